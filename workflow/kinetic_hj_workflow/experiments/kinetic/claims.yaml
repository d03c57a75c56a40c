explicit_accuracy:
  source: Section 6, (6.2)
  claim: The explicit scheme is accurate near ε = 1 and loses accuracy as ε falls.
  evidence: kinetic
  checks:
    near_one: [its error over the AP scheme's at the largest ε, 0, 2]
    loss: [its error at the smallest ε over that at the largest, 2, null]
  reason: The paper gives no figure. We call errors within a factor of 2 alike, on the coarsest grid.

limit_density:
  source: Section 6.4
  claim: At ε = 1 that constant is set by the initial mass and the length of the period.
  evidence: mass
  checks:
    defect: [last relative change of mass on the coarsest grid, -0.05, 0.05]
  reason: The paper says this of the equation, and shows the scheme on a plot, good to about 5%.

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
  claim: Our statement; the paper makes no discrete one. The AP scheme keeps mass with exact transport,
    and not with interpolation.
  ours: true
  evidence: mass
  checks:
    exact: [largest relative defect with exact transport, 0, 1.0e-11]
    interpolated: [with interpolation, 1.0e-06, null]
  reason: Exact up to rounding, for values near 50 in float64 over the steps taken.
