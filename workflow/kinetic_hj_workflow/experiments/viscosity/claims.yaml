viscosity_exact_transport:
  source: Theorem 2.2
  claim: With exact transport, the error against the viscosity solution is within C (Δt + Δv).
  ours: true
  evidence: viscosity
  checks:
    prepared: [order against the bound for prepared data, 0.75, null]
    general: [for datum (6.1), 0.75, null]
    formula: [largest error of the formula over the error measured, 0, 0.1]
  reason: The theorem is an upper bound, so a higher order agrees with it. The order may fall 0.25
    short, halfway to 1/2. The exact solution must be ten times more accurate than the error it measures.

viscosity_interpolation:
  source: Theorem 2.2
  claim: With interpolation, the error is within C (Δt + Δx/Δt + Δv).
  ours: true
  evidence: viscosity
  checks:
    prepared: [order against the bound for prepared data, 0.75, null]
    general: [for datum (6.1), 0.75, null]
    formula: [largest error of the formula over the error measured, 0, 0.1]
  reason: The theorem is an upper bound, so a higher order agrees with it. The order may fall 0.25
    short, halfway to 1/2. The exact solution must be ten times more accurate than the error it measures.

viscosity_point_source:
  source: Theorem 2.2
  claim: The same bound holds from a point source, on both branches of (6.4). This datum is not Lipschitz,
    so the theorem does not promise it.
  ours: true
  evidence: viscosity
  checks:
    exact_inner: [order with exact transport on the inner branch, 0.75, null]
    exact_outer: [on the outer, 0.75, null]
    interpolated_inner: [with interpolation on the inner, 0.75, null]
    interpolated_outer: [on the outer, 0.75, null]
  reason: The theorem is an upper bound, so a higher order agrees with it. The order may fall 0.25
    short, halfway to 1/2. The exact solution must be ten times more accurate than the error it measures.
  statement: ours

viscosity_terms:
  source: Theorem 2.2
  claim: The error falls at least as fast as each term of (2.20). An order of 1 shows a sharp term.
    Δt can only lead the error where (2.19) is broken, so that is where it is measured.
  ours: true
  evidence: viscosity_terms
  checks:
    dt: [lower order of the two data in Δt, 0.75, null]
    dx: [in Δx/Δt, 0.75, null]
    dv: [in Δv, 0.75, null]
    formula: [largest error of the formula over the error measured, 0, 0.1]
  reason: The theorem is an upper bound, so a higher order agrees with it. The order may fall 0.25
    short, halfway to 1/2. The exact solution must be ten times more accurate than the error it measures.

viscosity_beyond_conditions:
  source: Theorem 2.2
  claim: Our question, which the paper leaves open. On Lipschitz data the scheme still converges at
    order 1 or more when (2.19) is broken, or when Δx/Δt does not tend to 0.
  ours: true
  evidence: viscosity
  checks:
    broken: [lower order in Δv of the two data with (2.19) broken, 0.75, null]
    fixed_ratio: [with Δx/Δt fixed, 0.75, null]
  reason: The order may fall 0.25 short, halfway to 1/2.
  statement: ours
