minimum_decays:
  source: Section 6.3, Fig. 9
  claim: In the limit scheme the minimum over v never rises.
  evidence: minimum_change
  checks:
    rise: [largest rise in a step from step 1 on, 0, 1.0e-12]
  reason: Rounding. Lemma 4.4 makes the minimum equal to μ only from step 1 on.
  readings: {first_step: 'The step from the datum, which is not prepared, counts too.'}

minimum_settles:
  source: Section 6.3, Fig. 9
  claim: In the limit scheme the minimum reaches a stationary state that is not constant.
  evidence: minimum
  checks:
    change: [change between the last two times over the first range, 0, 0.05]
    range: [last range over the first, 0.05, null]
  reason: The paper judges by eye, and 5% of a curve's range is about what a plot shows.

minimum_rises:
  source: Section 6.3, Fig. 9
  claim: At ε = 1 the minimum over v can rise.
  evidence: minimum_change
  checks:
    rise: [largest rise in a step from step 1 on, 1.0e-06, null]
  reason: Any rise far above rounding shows it.
