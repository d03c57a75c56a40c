plane_moves:
  precondition: [the largest change of φ from the random datum, 0.01, null]
  evidence: plane_limit

radial_is_accurate:
  precondition: [the exact solution's own error over the error measured, 0, 0.1]
  evidence: plane

plane_lemmas:
  source: Remark 3
  kind: observed
  ours: true
  claim: In two dimensions, linear interpolation along each axis keeps the stability lemmas and the
    AP property.
  evidence: plane_lemmas
  also: [plane_limit]
  figure: plane_cusp
  requires: [plane_moves]
  checks:
    lemmas: [largest defect in a lemma, 0, 1.0e-12]
    reduction: [largest distance from the one-dimensional scheme, 0, 1.0e-12]
    order: ["order in ε of the distance from the limit scheme, from the first ε to the last", 0.75, null]
  reason: The lemmas and the reduction are exact, up to rounding. The order is that of Fig. 7, by
    rule 1.
  catches: [frozen, overshoot, printed_weights, eps_floor]
  finding: On a random datum the lemmas and the reduction to one dimension hold to rounding, and at
    ε = {eps} the AP scheme is within {last} of its limit.

plane_convergence:
  source: Remark 3
  kind: observed
  ours: true
  claim: In two dimensions the error of the limit scheme falls as in Theorem 2.2, and to zero on the
    one curve that our grids can extrapolate.
  evidence: plane
  figure: plane_cusp
  requires: [radial_is_accurate]
  checks:
    order: ["lowest order in Δv over both data, with and without interpolation", 0.75, null]
    left: ["share of the last error left at a step of zero, for the bowl with exact transport", 0, 0.25]
  reason: Rule 1. Only for the bowl with exact transport is the error proportional to one step, on
    the grids that two dimensions allow. The other curves mix several orders.
  readings:
    all_curves: The other three curves are extrapolated too, as if their errors were proportional
      to Δt.
  catches: [frozen, flight_2_percent, flight_doubled, maxwellian]
  fails: [all_curves]
  finding: On two radial data the error in μ falls with order {order} or more in Δv, but the grids
    are coarse, so that it is still up to {last} and only one curve can be extrapolated to zero.

plane_point_source:
  source: Remark 3
  covers: []
  kind: ours
  claim: From a point source in the plane, the error is of order Δt on the axes. Elsewhere it is that
    of paths with lattice velocities, which has only order 2/3 in Δv.
  evidence: plane_source
  also: [plane_lattice]
  figure: plane_cusp
  checks:
    gap: [distance of μ from the least cost with lattice velocities, 0, 1.0e-12]
    axis: [largest error on an axis over Δt, 0, 1.25]
    order: [order in Δv of that cost's largest excess over the cusp as Δt vanishes, 0.42, 0.92]
    left: [share of the last excess left at Δv = 0, 0, 0.25]
  reason: The first is rounding. A flight's first step is free, which saves Δt (rule 3). The order
    is 2/3 within 0.25 on either side, since the claim is that it is slow.
  catches: [frozen, flight_2_percent, flight_1_percent_less, jump_1_percent, speed_1_percent]
  finding: The error is {first} on our coarsest grid and {last} on our finest, because the scheme finds the
    cheapest path with lattice velocities, whose excess has order {order} in Δv between two rays.
