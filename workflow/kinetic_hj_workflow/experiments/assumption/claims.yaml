datum_assumption:
  source: Section 6, (6.1)
  covers: [Section 6 set-up]
  kind: misprint
  claim: The datum meets Assumption 1, and φ_in − v²/2 is Lipschitz in v.
  evidence: assumption
  checks:
    wider: [largest growth of its constants on a wider box of velocities, 0, 1.25]
    finer: [largest growth of its constants on a finer grid of the same box, 0, 1.25]
  reason: The bound and the two Lipschitz constants are assumed on all of ℝ, so they must survive
    a wider box. A quarter allows for the sampling of a maximum.
  readings:
    box: The claim is about the truncated box alone.
  catches: []
  fails: [wider]
  finding: The datum meets the assumption on the box, but its bound M grows from {bound} to
    {bound_wider} when the box is {factor} times wider in v.
  theorems: No. The runs never leave the box.
