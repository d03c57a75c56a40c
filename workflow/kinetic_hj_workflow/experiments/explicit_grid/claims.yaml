explicit_restriction:
  source: Section 6, (6.2)
  claim: The explicit scheme is stable only under a step restriction that tightens as ε → 0.
  evidence: explicit_stability
  checks:
    adapted: [share of runs that keep f positive at their own limit, 1, 1]
    fixed: [share that do at the smallest ε with the step of the largest, 0, 0]
  reason: A negative f has no Hopf-Cole transform, so there is nothing to tolerate.
