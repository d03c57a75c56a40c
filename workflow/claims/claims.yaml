# What the paper claims, and what we accept as agreement. The function of the same name in
# scripts/claims/ measures each check on the CSV tables.
#
#   verdict     reproduced when all checks pass, partly when some do, not reproduced when none does
#   checks      name: [what is measured, lowest, highest]; null leaves that side open
#   readings    other reasonable ways to read the claim, judged alike in results/readings.csv
#   given       ranges and the like that the measurement takes
#   evidence    the table that is measured; `also` lists further ones
#   ours        marks an experiment that is not in the paper
#   statement   `ours` marks a statement that the paper does not make

reasons:
  - &rounding Exact up to rounding, for values near 50 in float64 over the steps taken.
  - &order An order is accepted within 0.25, halfway to the next plausible order, 1/2.
  - &rate >-
    The theorem is an upper bound, so a higher order agrees with it. The order may fall 0.25 short,
    halfway to 1/2. The exact solution must be ten times more accurate than the error it measures.
  - &visible The paper judges by eye, and 5% of a curve's range is about what a plot shows.
  - &same_curve On log axes of a few decades, curves within a factor of 1.25 overlap.

claims:
  ap_limit:
    source: Theorem 2.1
    claim: As ε → 0 on a fixed grid, the AP scheme's φ and μ converge to those of the limit scheme.
    evidence: ap_error
    checks:
      phi: [error in φ at the smallest ε, 0, 1.0e-9]
      mu: [error in μ at the smallest ε, 0, 1.0e-9]
    reason: At ε = 1e-12, any rate of 3/4 or more gives less than 1e-9.

  uniform_cost:
    source: Theorem 2.1
    claim: The cost of the AP scheme does not depend on ε.
    evidence: ap_error
    checks:
      steps: [most over fewest steps across ε, 1, 1]
      stable: [largest overshoot of the maximum principle with those steps, 0, 1.0e-10]
    reason: Cost is counted in steps, which must stay stable; docs/performance.md times a step.

  step_condition:
    source: Section 6
    claim: The time step Δt = 0.9 Δv/2 satisfies (2.19).
    evidence: time_step
    checks:
      condition: [Δt over Δv²/2, 0, 1]
    reason: This is the inequality (2.19) itself.
    readings:
      corrected: The step is 0.9 Δv²/2, and the square is missing in print.

  datum_assumption:
    source: Section 6, (6.1)
    claim: The datum meets Assumption 1, and φ_in − v²/2 is Lipschitz in v.
    evidence: assumption
    checks:
      finer: [largest growth of its constants on a finer grid of the same box, 0, 1.25]
      wider: [on a wider box of velocities, 0, 1.25]
    reason: The bound and the two Lipschitz constants are assumed on all of ℝ, so they must survive
      both changes. A quarter allows for the sampling of a maximum.
    readings:
      box: The claim is about the truncated box alone.

  explicit_restriction:
    source: Section 6, (6.2)
    claim: The explicit scheme is stable only under a step restriction that tightens as ε → 0.
    evidence: explicit_stability
    checks:
      adapted: [share of runs that keep f positive at their own limit, 1, 1]
      fixed: [share that do at the smallest ε with the step of the largest, 0, 0]
    reason: A negative f has no Hopf-Cole transform, so there is nothing to tolerate.

  explicit_accuracy:
    source: Section 6, (6.2)
    claim: The explicit scheme is accurate near ε = 1 and loses accuracy as ε falls.
    evidence: kinetic
    checks:
      near_one: [its error over the AP scheme's at the largest ε, 0, 2]
      loss: [its error at the smallest ε over that at the largest, 2, null]
    reason: The paper gives no figure. We call errors within a factor of 2 alike, on the coarsest grid.

  equilibrium:
    source: Remark 4
    claim: The AP and limit schemes keep the equilibrium v²/2 exactly.
    evidence: equilibrium
    checks:
      limit: [largest deviation of the limit scheme, 0, 0]
      ap: [largest deviation of the AP scheme, 0, 1.0e-12]
    reason: The limit scheme only adds and compares, so it can be exact. The AP scheme takes exp and
      log, and is allowed their rounding.

  ap_aligns_in_x:
    source: Section 6.1, Fig. 5
    claim: At v = 0 the AP scheme aligns with the limit scheme as ε falls.
    evidence: ap_in_x
    checks:
      distance: [distance at the smallest ε over the range of the limit, 0, 0.05]
    reason: *visible

  explicit_misses_in_x:
    source: Section 6.1, Fig. 5
    claim: At v = 0 the explicit scheme fails to capture the limit as ε falls.
    evidence: ap_in_x
    checks:
      distance: [distance at the smallest ε over the range of the limit, 0.05, null]
    reason: *visible

  peaks:
    source: Section 6.1, Fig. 5
    claim: Sharp peaks emerge in x as ε falls, and the profile stays Lipschitz.
    evidence: ap_in_x
    checks:
      sharpening: [largest second difference at the smallest ε over that at the largest, 1.25, null]
      slope: [steepest slope of the limit at the last time over that at the first, 0, 1.05]
    reason: A peak a quarter sharper shows on a plot. Slopes may grow by the 5% that it would hide.

  ap_aligns_in_v:
    source: Section 6.1, Fig. 6
    claim: At x = 0 the AP scheme approximates the limit well.
    evidence: ap_in_v
    checks:
      distance: [distance at the smallest ε over the range of the limit, 0, 0.05]
    reason: *visible

  explicit_fails_in_v:
    source: Section 6.1, Fig. 6
    claim: The explicit scheme does poorly at large velocities, where f nears machine precision.
    evidence: ap_in_v
    checks:
      fast: [share of the faster half of velocities that underflow at the smallest ε, 0.5, 1]
    reason: We take "poorly" to mean that most of these values are lost.

  rate_in_eps:
    source: Section 6.1, Fig. 7
    claim: The AP scheme converges to the limit scheme at rate 1 in ε.
    evidence: ap_error
    also: [weights_error]
    given: {smallest_eps: 0.001}
    checks:
      lowest: [lowest rate over the times, 0.75, 1.25]
      highest: [highest, 0.75, 1.25]
      at_least: [lowest rate, 0.75, null]
    reason: The paper gives no range of ε; we fit from 1 to 1e-3. An order is accepted within
      0.25, halfway to the next plausible order, 1/2.
    readings:
      bound: Rate 1 means an error within C ε, so a faster fall agrees with it.
      all_eps: The fit takes every ε whose error is above rounding.
      mu: The error is that of μ, at every ε where it is above rounding.
      printed_weights: The interpolation has its weights as printed, at every ε.

  order_in_dx:
    source: Section 6.2, Fig. 8
    claim: The AP and limit schemes converge at an order of about 0.7 in Δx.
    evidence: convergence
    checks:
      ap: [order of the AP scheme, 0.6, 0.8]
      limit: [order of the limit scheme, 0.6, 0.8]
    reason: One unit in the only digit that the paper gives.
    readings: &nodal
      nodal: The grids are compared at the coarse nodes, leaving out those with an error at rounding.

  order_lost_to_kinks:
    source: Section 6.2
    claim: The order in Δx falls short of 1 because the solution is Lipschitz and not smooth.
    evidence: convergence_readings
    checks:
      smooth: [lower order of the two schemes on a smooth datum, 0.75, 1.25]
      gain: [least gain over datum (6.1) on the same grids, 0.1, null]
    reason: Smooth data should restore order 1 within 0.25, by more than the paper's last digit.
    readings: *nodal

  order_in_dv:
    source: Section 6.2, Fig. 8
    claim: All three schemes converge at order 1 in Δv.
    evidence: convergence
    checks:
      ap: [order of the AP scheme, 0.75, 1.25]
      limit: [order of the limit scheme, 0.75, 1.25]
      explicit: [order of the explicit scheme, 0.75, 1.25]
    reason: *order
    readings: *nodal

  superimposed_in_dv:
    source: Section 6.2, Fig. 8
    claim: In Δv the error curves of the three schemes are superimposed.
    evidence: convergence
    checks:
      ratio: [largest ratio between two schemes' errors, 1, 1.25]
    reason: *same_curve
    readings: *nodal

  exact_transport:
    source: Section 6.2
    claim: With Nx = ⌊2 x⋆ / (Δt Δv)⌋, transport in the Δt study is exact.
    evidence: convergence
    checks:
      shift: [largest distance of Δt Δv / Δx from 1, 0, 1.0e-9]
    reason: The last digit that the table holds.

  order_in_dt:
    source: Section 6.2, Fig. 8
    claim: The AP and limit schemes converge at order 1 in Δt.
    evidence: convergence
    checks:
      ap: [order of the AP scheme, 0.75, 1.25]
      limit: [order of the limit scheme, 0.75, 1.25]
    reason: *order
    readings: *nodal

  coincide_in_dt:
    source: Section 6.2, Fig. 8
    claim: In Δt the errors of the AP scheme at ε = 1 and of the limit scheme coincide.
    evidence: convergence
    also: [convergence_readings]
    checks:
      ratio: [largest ratio between the two errors, 1, 1.25]
    reason: *same_curve
    readings:
      <<: *nodal
      absolute: The error is not divided by the norm of the reference.
      control: The reference is the smaller one that the next two readings use.
      printed_weights: The interpolation has its weights as printed.
      small_eps: The AP scheme runs at a small ε, though the caption of Fig. 8 has ε = 1.

  explicit_order_in_dt:
    source: Section 6.2, Fig. 8
    claim: The explicit scheme fails to reach order 1 in Δt.
    evidence: convergence
    also: [convergence_readings]
    checks:
      explicit: [its order on a stable grid, null, 0.75]
      gain: [the AP scheme's order there less the explicit scheme's, 0.25, null]
    reason: Outside the band that we accept as order 1. On the printed grid the scheme diverges, and
      has no order at all.
    readings:
      <<: *nodal
      same_grid: The sentence draws a contrast, so the AP scheme must do clearly better on that grid.
      fixed_dx: Δx is held fixed, so that only the error in time is left.

  minimum_decays:
    source: Section 6.3, Fig. 9
    claim: In the limit scheme the minimum over v never rises.
    evidence: minimum_change
    checks:
      rise: [largest rise in a step from step 1 on, 0, 1.0e-12]
    reason: Rounding. Lemma 4.4 makes the minimum equal to μ only from step 1 on.
    readings:
      first_step: The step from the datum, which is not prepared, counts too.

  minimum_settles:
    source: Section 6.3, Fig. 9
    claim: In the limit scheme the minimum reaches a stationary state that is not constant.
    evidence: minimum
    checks:
      change: [change between the last two times over the first range, 0, 0.05]
      range: [last range over the first, 0.05, null]
    reason: *visible

  minimum_rises:
    source: Section 6.3, Fig. 9
    claim: At ε = 1 the minimum over v can rise.
    evidence: minimum_change
    checks:
      rise: [largest rise in a step from step 1 on, 1.0e-6, null]
    reason: Any rise far above rounding shows it.

  relaxation:
    source: Section 6.4, Figs. 10 and 11
    claim: At ε = 1 the solution tends to a constant times the Maxwellian.
    evidence: amplitude_long
    checks:
      spread: [range of φ − v²/2 at the last time, 0, 1.0e-6]
    reason: The decay is exponential, so a long run should end far below what a plot shows.

  limit_density:
    source: Section 6.4
    claim: At ε = 1 that constant is set by the initial mass and the length of the period.
    evidence: mass
    checks:
      defect: [last relative change of mass on the coarsest grid, -0.05, 0.05]
    reason: The paper says this of the equation, and shows the scheme on a plot, good to about 5%.

  mixing_remains:
    source: Section 6.4, Fig. 11
    claim: Mixing stays active at ε = 0.1, and the profile relaxes towards a constant.
    evidence: amplitude_long
    checks:
      fall: [relative fall of the amplitude over the second half of the run, 0.05, 1]
      left: [last amplitude over the limit's, 0, 0.05]
    reason: *visible

  mixing_weakens:
    source: Section 6.4, Figs. 1, 10 and 11
    claim: The smaller ε is, the longer the amplitude takes to decay.
    evidence: amplitude_long
    given: {start: 0.05}
    checks:
      ordered: [share of times at which the amplitudes are ordered by ε, 1, 1]
    reason: The order must hold at every time after the first twentieth of the run.

  persistence:
    source: Section 6.4, Figs. 1, 10 and 11
    claim: In the limit the datum's oscillations persist, so ε → 0 and t → ∞ do not commute.
    evidence: amplitude_long
    also: [persistence_profile]
    checks:
      fall: [relative fall of the amplitude over the second half of the run, -0.05, 0.05]
      wells: [local minima in x at the last time, 2, null]
    reason: A fall under 5% does not show on a plot, and an oscillation has two wells at least.

  ap_amplitude:
    source: Section 6.4, Fig. 10
    claim: The AP scheme's amplitude approaches the limit scheme's as ε falls.
    evidence: amplitude_long
    checks:
      distance: [largest distance at the smallest ε over the limit's last amplitude, 0, 0.05]
    reason: *visible

  explicit_settles:
    source: Section 6.4, Fig. 10
    claim: The explicit scheme converges to a stationary profile, not flat and not the limit's.
    evidence: amplitude_long
    also: [amplitude_explicit]
    checks:
      fall: [relative fall of its amplitude over the second half of the run, -0.05, 0.05]
      ratio: [its last amplitude over the limit's, 0.05, 0.95]
    reason: The paper judges by eye, which shows about 5%. It names no ε; we judge the smallest of
      our Fig. 10, and the readings try smaller ones.
    readings:
      each: The explicit scheme runs at another ε or for longer.

  curves_meet:
    source: Section 6.4, Fig. 10
    claim: The short-time amplitude appears to have an inflexion between t = 1 and 1.5, where the
      curves intersect.
    evidence: amplitude_short
    given: {start: 1, end: 1.5, flat: 0.05}
    checks:
      inflexions: [inflexion points there of the curve at the largest ε, 1, null]
      gap: [narrowest spread of the curves there over their range, 0, 0.05]
      crossings: [pairs of curves that cross there, 1, null]
      bend: [time at which the limit curve turns flat, 1, 1.5]
    reason: The window is the paper's. As on a plot, curves meet, and a curve is flat, within 5% of
      the range.
    readings:
      each: Other weights or another time step.
      any_pair: It is enough that two curves cross in the window.
      bend: The point meant is the bend at which the limit curve turns flat.

  one_cusp:
    source: Section 6.4, Fig. 12
    claim: From one Dirac mass the profile converges to the cusp 1.5 |x|^(2/3).
    evidence: dirac
    also: [dirac_parity]
    checks: &cusp
      distance: [distance from (6.4) at the last time over its height, 0, 0.05]
    reason: *visible
    readings:
      even: The source takes the two middle cells of an even grid.

  two_cusps:
    source: Section 6.4, Fig. 12
    claim: From two Dirac masses the profile converges to the superposition of two cusps.
    evidence: dirac
    checks: *cusp
    reason: *visible

  parabola:
    source: Section 6.4, Fig. 13
    claim: The limit profile converges to the parabola v²/2 in v, and stays structured in x.
    evidence: persistence_phase
    checks:
      shape: [last gap to min φ + v²/2 over the parabola's height, 0, 0.05]
      closing: [last gap over the gap at the time before, 0, 0.95]
      structure: [last range in x of the minimum over its first, 0.05, null]
    reason: A plot shows about 5%. To converge, a gap that is not yet zero must still be closing.
    readings:
      by_eye: '"Converges to the parabolic shape" describes the picture, and is not a limit.'

  viscosity_exact_transport: &theorem
    source: Theorem 2.2
    claim: With exact transport, the error against the viscosity solution is within C (Δt + Δv).
    ours: true
    evidence: viscosity
    checks:
      prepared: [order against the bound for prepared data, 0.75, null]
      general: [for datum (6.1), 0.75, null]
      formula: [largest error of the formula over the error measured, 0, 0.1]
    reason: *rate

  viscosity_interpolation:
    <<: *theorem
    claim: With interpolation, the error is within C (Δt + Δx/Δt + Δv).

  viscosity_point_source:
    statement: ours
    <<: *theorem
    claim: The same bound holds from a point source, on both branches of (6.4). This datum is not
      Lipschitz, so the theorem does not promise it.
    checks:
      exact_inner: [order with exact transport on the inner branch, 0.75, null]
      exact_outer: [on the outer, 0.75, null]
      interpolated_inner: [with interpolation on the inner, 0.75, null]
      interpolated_outer: [on the outer, 0.75, null]

  viscosity_terms:
    <<: *theorem
    claim: The error falls at least as fast as each term of (2.20). An order of 1 shows a sharp term.
      Δt can only lead the error where (2.19) is broken, so that is where it is measured.
    evidence: viscosity_terms
    checks:
      dt: [lower order of the two data in Δt, 0.75, null]
      dx: [in Δx/Δt, 0.75, null]
      dv: [in Δv, 0.75, null]
      formula: [largest error of the formula over the error measured, 0, 0.1]

  viscosity_beyond_conditions:
    statement: ours
    <<: *theorem
    claim: Our question, which the paper leaves open. On Lipschitz data the scheme still converges
      at order 1 or more when (2.19) is broken, or when Δx/Δt does not tend to 0.
    checks:
      broken: [lower order in Δv of the two data with (2.19) broken, 0.75, null]
      fixed_ratio: [with Δx/Δt fixed, 0.75, null]
    reason: The order may fall 0.25 short, halfway to 1/2.

  least_action:
    source: Proposition 4.14
    claim: Under (2.19) the limit scheme with exact transport is the least action over all paths.
    ours: true
    evidence: action
    checks:
      gap: [largest gap under (2.19), 0, 1.0e-12]
    reason: *rounding

  least_action_needs_condition:
    statement: ours
    source: Proposition 4.14
    claim: Without (2.19) the representation formula can fail.
    ours: true
    evidence: action
    checks:
      gap: [largest gap without (2.19), 1.0e-6, null]
    reason: Any gap far above rounding shows it.

  one_flight:
    source: Lemma 5.2
    claim: With real velocities, some optimal path has at most one intermediate flight.
    ours: true
    evidence: paths
    checks:
      traced: [largest gap between a traced path's cost and φ, 0, 1.0e-8]
      merged: [largest loss from merging its flights at their mean velocity, null, 1.0e-8]
      flights: [most intermediate flights on the grid, 0, 1]
    reason: Ties in the tracing are settled to 1e-9. By Remark 2 a path on the grid may need more
      flights, so we test the lemma's reduction on it.
    readings:
      on_grid: Velocities stay on the grid, which Remark 2 says the lemma does not cover.

  bounded_velocities:
    source: Lemma 5.2
    claim: The initial and intermediate velocities of an optimal path are bounded by the final one.
    ours: true
    evidence: paths
    checks:
      excess: [largest excess of speed over the bound in units of Δv, null, 1]
      saving: [largest saving at v = 0 over the only path within the bound, null, 1.0e-8]
    reason: We judge the prepared datum, which meets the lemma's assumptions. One Δv allows for the
      grid. At v = 0 the bound leaves only the path at rest, so any cheaper path is a counterexample
      for real velocities too.
    readings:
      moving: The claim is only about a final velocity other than 0.
      point: The datum is a point source.
      constant: The bound is a constant that depends on the final velocity and the datum, here
        (v² + 2 osc(φ_in − v²/2))^(1/2).

  kinetic_convergence:
    source: Section 2.2, Fig. 2
    claim: At ε > 0 the schemes converge to the kinetic equation on smooth data, as the paper expects.
    ours: true
    evidence: kinetic
    checks:
      ap: [lowest order over ε of the AP scheme, 0.75, null]
      explicit: [of the explicit scheme, 0.75, null]
      formula: [largest error of the Fourier solution over the error measured, 0, 0.1]
    reason: Both schemes are first order by construction; we allow 0.25 less, halfway to 1/2.

  mass:
    statement: ours
    source: Section 2.1, (2.5)
    claim: Our statement; the paper makes no discrete one. The AP scheme keeps mass with exact
      transport, and not with interpolation.
    ours: true
    evidence: mass
    checks:
      exact: [largest relative defect with exact transport, 0, 1.0e-11]
      interpolated: [with interpolation, 1.0e-6, null]
    reason: *rounding
