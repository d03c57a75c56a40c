one_cusp:
  source: Section 6.4, Fig. 12
  claim: From one Dirac mass the profile converges to the cusp 1.5 |x|^(2/3).
  evidence: dirac
  also: [dirac_parity]
  checks:
    distance: [distance from (6.4) at the last time over its height, 0, 0.05]
  reason: The paper judges by eye, and 5% of a curve's range is about what a plot shows.
  readings: {even: The source takes the two middle cells of an even grid.}

two_cusps:
  source: Section 6.4, Fig. 12
  claim: From two Dirac masses the profile converges to the superposition of two cusps.
  evidence: dirac
  checks:
    distance: [distance from (6.4) at the last time over its height, 0, 0.05]
  reason: The paper judges by eye, and 5% of a curve's range is about what a plot shows.
