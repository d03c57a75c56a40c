figures:
  viscosity_solution:
    kind: ours
    tables: [viscosity_profile]
    title: The exact viscosity solution
    caption: μ from the limit scheme with exact transport, against the kernel (6.4) and the Hopf-Lax
      formula of Theorem 4.9.

  viscosity_error:
    kind: ours
    tables: [viscosity]
    title: Theorem 2.2 under refinement
    caption: The error against the exact solution along four refinements. The theorem covers the top
      two, for Lipschitz data. In the last, Δt is proportional to Δv.

  viscosity_terms:
    kind: ours
    tables: [viscosity_terms]
    title: The terms of (2.20)
    caption: The error when one of Δt, Δx and Δv varies alone. Δt can only lead the error where (2.19)
      is broken, as it is in the left panel.

tables:
  viscosity:
    row: A run
    columns: '`study`, `exact`, `interpolated`, `fixed_ratio` or `broken`; `datum`, `prepared`, `general`,
      or the branch `point_inner` or `point_outer`; `bound`, Δt + Δx/Δt + Δv, without the middle term
      when transport is exact; `error_mu` and `error_phi`. The order is that of μ in Δv.'
  viscosity_profile:
    row: A point, with exact transport
    columns: '`datum`; the `exact` μ. For the point source, x counts from its cell.'
  viscosity_terms:
    row: A run
    columns: The `term` that varies, and its `size`, Δt, Δx/Δt or Δv; `datum`; `error_mu`
