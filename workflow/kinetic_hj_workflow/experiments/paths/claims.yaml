one_flight:
  source: Lemma 5.2
  claim: With real velocities, some optimal path has at most one intermediate flight.
  ours: true
  evidence: paths
  checks:
    traced: [largest gap between a traced path's cost and φ, 0, 1.0e-08]
    merged: [largest loss from merging its flights at their mean velocity, null, 1.0e-08]
    flights: [most intermediate flights on the grid, 0, 1]
  reason: Ties in the tracing are settled to 1e-9. By Remark 2 a path on the grid may need more flights,
    so we test the lemma's reduction on it.
  readings: {on_grid: 'Velocities stay on the grid, which Remark 2 says the lemma does not cover.'}

bounded_velocities:
  source: Lemma 5.2
  claim: The initial and intermediate velocities of an optimal path are bounded by the final one.
  ours: true
  evidence: paths
  checks:
    excess: [largest excess of speed over the bound in units of Δv, null, 1]
    saving: [largest saving at v = 0 over the only path within the bound, null, 1.0e-08]
  reason: We judge the prepared datum, which meets the lemma's assumptions. One Δv allows for the
    grid. At v = 0 the bound leaves only the path at rest, so any cheaper path is a counterexample
    for real velocities too.
  readings: {moving: The claim is only about a final velocity other than 0., point: The datum is a
      point source., constant: 'The bound is a constant that depends on the final velocity and the
      datum, here (v² + 2 osc(φ_in − v²/2))^(1/2).'}
