renewal_is_accurate:
  precondition: [the exact solution's own error over the error measured, 0, 0.1]
  evidence: uniform

uniform_accuracy:
  source: Theorem 2.1
  covers: []
  kind: ours
  claim: On data p x + v²/2 the AP scheme converges to the kinetic solution with order 1 in Δt,
    uniformly in ε.
  evidence: uniform_worst
  figure: uniform_error
  requires: [renewal_is_accurate]
  checks:
    order: [order in Δt of the worst error over ε and p, 0.75, null]
    order_alone: [the same with Δv held at its finest, 0.75, null]
    left: [share of the last error left at a step of zero, 0, 0.25]
  reason: Rule 1, for the order in Δt that Theorem 2.2 gives at ε = 0.
  catches: [frozen, flight_2_percent, flight_1_percent_less, speed_1_percent, eps_floor, no_mixing]
  finding: The worst error in μ over all the ε tried has order {order:4} in Δt, and is at most
    {constant:4} times Δt.

uniform_second_order:
  source: Section 2.1
  covers: []
  kind: ours
  claim: On the same data, μ has order 2 in Δt while Δt is far below ε.
  evidence: uniform
  figure: uniform_error
  requires: [renewal_is_accurate]
  checks:
    order: ["lowest order in Δt over p, at the largest ε and the finest Δv", 1.75, null]
    left: [share of the last error left at a step of zero, 0, 0.25]
  reason: Rule 1. Relaxation leaves ρ as it is, so from equilibrium in v the splitting gives the ρ
    of a symmetric one.
  catches: [frozen, flight_2_percent, flight_1_percent_less, jump_1_percent, speed_1_percent,
            no_mixing]
  finding: At ε = {eps} the error in μ has order {order:3} in Δt.
