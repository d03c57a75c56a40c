equilibrium:
  source: Remark 4
  claim: The AP and limit schemes keep the equilibrium v²/2 exactly.
  evidence: equilibrium
  checks:
    limit: [largest deviation of the limit scheme, 0, 0]
    ap: [largest deviation of the AP scheme, 0, 1.0e-12]
  reason: The limit scheme only adds and compares, so it can be exact. The AP scheme takes exp and
    log, and is allowed their rounding.
