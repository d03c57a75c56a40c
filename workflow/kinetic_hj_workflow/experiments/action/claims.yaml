least_action:
  source: Proposition 4.14
  claim: Under (2.19) the limit scheme with exact transport is the least action over all paths.
  ours: true
  evidence: action
  checks:
    gap: [largest gap under (2.19), 0, 1.0e-12]
  reason: Exact up to rounding, for values near 50 in float64 over the steps taken.

least_action_needs_condition:
  statement: ours
  source: Proposition 4.14
  claim: Without (2.19) the representation formula can fail.
  ours: true
  evidence: action
  checks:
    gap: [largest gap without (2.19), 1.0e-06, null]
  reason: Any gap far above rounding shows it.
