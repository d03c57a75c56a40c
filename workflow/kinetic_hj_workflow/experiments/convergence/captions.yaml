figures:
  fig08_convergence:
    kind: paper
    tables: [convergence]
    title: Fig. 8. Convergence in Δt, Δv and Δx
    caption: The relative error of each scheme against a finer run of itself, each fine point against
      the coarse cell that holds it. In Δt the explicit scheme runs on a stable grid of our choice.

  error_measures:
    kind: departure
    tables: [convergence]
    title: The two error measures
    caption: Fig. 8 (top), and the same runs compared at the coarse nodes only (bottom). There the orders
      in Δv at ε > 0 are raised by the first point, where the Gaussian is not yet resolved.

tables:
  convergence:
    row: A coarse run of Fig. 8
    columns: '`study`, `dt`, `dv` or `dx`; `n`, its Nt, Nv or Nx; its `step`; `error` and `error_nodal`,
      the [two measures](departures/03-error-measure.md), divided by the reference''s max `norm`;
      `n_reference`; `shift`, Δt Δv / Δx'
  convergence_readings:
    row: The same, against a smaller reference
    columns: '`reading`: `control`, `printed_weights`, `small_eps`, `smooth`, `same_grid` or `fixed_dx`;
      then `study`, `n`, `step`, `error`, `error_nodal`, `norm`, `n_reference` and `shift` as above'
