order_in_dx:
  source: Section 6.2, Fig. 8
  claim: The AP and limit schemes converge at an order of about 0.7 in Δx.
  evidence: convergence
  checks:
    ap: [order of the AP scheme, 0.6, 0.8]
    limit: [order of the limit scheme, 0.6, 0.8]
  reason: One unit in the only digit that the paper gives.
  readings: {nodal: 'The grids are compared at the coarse nodes, leaving out those with an error at
      rounding.'}

order_lost_to_kinks:
  source: Section 6.2
  claim: The order in Δx falls short of 1 because the solution is Lipschitz and not smooth.
  evidence: convergence_readings
  checks:
    smooth: [lower order of the two schemes on a smooth datum, 0.75, 1.25]
    gain: [least gain over datum (6.1) on the same grids, 0.1, null]
  reason: Smooth data should restore order 1 within 0.25, by more than the paper's last digit.
  readings: {nodal: 'The grids are compared at the coarse nodes, leaving out those with an error at
      rounding.'}

order_in_dv:
  source: Section 6.2, Fig. 8
  claim: All three schemes converge at order 1 in Δv.
  evidence: convergence
  checks:
    ap: [order of the AP scheme, 0.75, 1.25]
    limit: [order of the limit scheme, 0.75, 1.25]
    explicit: [order of the explicit scheme, 0.75, 1.25]
  reason: An order is accepted within 0.25, halfway to the next plausible order, 1/2.
  readings: {nodal: 'The grids are compared at the coarse nodes, leaving out those with an error at
      rounding.'}

superimposed_in_dv:
  source: Section 6.2, Fig. 8
  claim: In Δv the error curves of the three schemes are superimposed.
  evidence: convergence
  checks:
    ratio: [largest ratio between two schemes' errors, 1, 1.25]
  reason: On log axes of a few decades, curves within a factor of 1.25 overlap.
  readings: {nodal: 'The grids are compared at the coarse nodes, leaving out those with an error at
      rounding.'}

exact_transport:
  source: Section 6.2
  claim: With Nx = ⌊2 x⋆ / (Δt Δv)⌋, transport in the Δt study is exact.
  evidence: convergence
  checks:
    shift: [largest distance of Δt Δv / Δx from 1, 0, 1.0e-09]
  reason: The last digit that the table holds.

order_in_dt:
  source: Section 6.2, Fig. 8
  claim: The AP and limit schemes converge at order 1 in Δt.
  evidence: convergence
  checks:
    ap: [order of the AP scheme, 0.75, 1.25]
    limit: [order of the limit scheme, 0.75, 1.25]
  reason: An order is accepted within 0.25, halfway to the next plausible order, 1/2.
  readings: {nodal: 'The grids are compared at the coarse nodes, leaving out those with an error at
      rounding.'}

coincide_in_dt:
  source: Section 6.2, Fig. 8
  claim: In Δt the errors of the AP scheme at ε = 1 and of the limit scheme coincide.
  evidence: convergence
  also: [convergence_readings]
  checks:
    ratio: [largest ratio between the two errors, 1, 1.25]
  reason: On log axes of a few decades, curves within a factor of 1.25 overlap.
  readings: {nodal: 'The grids are compared at the coarse nodes, leaving out those with an error at
      rounding.', absolute: The error is not divided by the norm of the reference., control: The reference
      is the smaller one that the next two readings use., printed_weights: The interpolation has its
      weights as printed., small_eps: 'The AP scheme runs at a small ε, though the caption of Fig.
      8 has ε = 1.'}

explicit_order_in_dt:
  source: Section 6.2, Fig. 8
  claim: The explicit scheme fails to reach order 1 in Δt.
  evidence: convergence
  also: [convergence_readings]
  checks:
    explicit: [its order on a stable grid, null, 0.75]
    gain: [the AP scheme's order there less the explicit scheme's, 0.25, null]
  reason: Outside the band that we accept as order 1. On the printed grid the scheme diverges, and
    has no order at all.
  readings: {nodal: 'The grids are compared at the coarse nodes, leaving out those with an error at
      rounding.', same_grid: 'The sentence draws a contrast, so the AP scheme must do clearly better
      on that grid.', fixed_dx: 'Δx is held fixed, so that only the error in time is left.'}
