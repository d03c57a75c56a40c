ap_limit:
  source: Theorem 2.1
  claim: As ε → 0 on a fixed grid, the AP scheme's φ and μ converge to those of the limit scheme.
  evidence: ap_error
  checks:
    phi: [error in φ at the smallest ε, 0, 1.0e-09]
    mu: [error in μ at the smallest ε, 0, 1.0e-09]
  reason: At ε = 1e-12, any rate of 3/4 or more gives less than 1e-9.

uniform_cost:
  source: Theorem 2.1
  claim: The cost of the AP scheme does not depend on ε.
  evidence: ap_error
  checks:
    steps: [most over fewest steps across ε, 1, 1]
    stable: [largest overshoot of the maximum principle with those steps, 0, 1.0e-10]
  reason: Cost is counted in steps, which must stay stable; docs/performance.md times a step.

ap_aligns_in_x:
  source: Section 6.1, Fig. 5
  claim: At v = 0 the AP scheme aligns with the limit scheme as ε falls.
  evidence: ap_in_x
  checks:
    distance: [distance at the smallest ε over the range of the limit, 0, 0.05]
  reason: The paper judges by eye, and 5% of a curve's range is about what a plot shows.

explicit_misses_in_x:
  source: Section 6.1, Fig. 5
  claim: At v = 0 the explicit scheme fails to capture the limit as ε falls.
  evidence: ap_in_x
  checks:
    distance: [distance at the smallest ε over the range of the limit, 0.05, null]
  reason: The paper judges by eye, and 5% of a curve's range is about what a plot shows.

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
  reason: The paper judges by eye, and 5% of a curve's range is about what a plot shows.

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
  reason: The paper gives no range of ε; we fit from 1 to 1e-3. An order is accepted within 0.25,
    halfway to the next plausible order, 1/2.
  readings: {bound: 'Rate 1 means an error within C ε, so a faster fall agrees with it.', all_eps: The
      fit takes every ε whose error is above rounding., mu: 'The error is that of μ, at every ε where
      it is above rounding.', printed_weights: 'The interpolation has its weights as printed, at every
      ε.'}
