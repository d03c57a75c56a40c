shape: section
description: >-
  The error against the exact solution of the kinetic equation, for every ε. All keys outside `periodic`
  concern data that are linear in x.
properties:
  t: {shape: t}
  v_max: {shape: positive, description: "The velocities lie in [-v_max, v_max]. This value must exceed p t by several times √ε."}
  slopes: {shape: positives, description: Values of the slope p in the datum p x + v²/2.}
  eps: {shape: list, items: {shape: nonnegative}, description: "Values of ε, where 0 stands for the limit scheme."}
  explicit_eps: {shape: explicit_eps}
  levels: {shape: levels, description: "The grids, from coarse to fine, each given by `nv` and `nt`."}
  resolution: {shape: count, description: "The number of quadrature steps that the exact solution takes in a time ε / (1 + p² t). It then halves the step three times, and extrapolates."}
  kink_in_v: {type: number, description: "The position w of the kink in the datum x + v²/2 + 2 min(abs(v - w), 1). The limit scheme runs from this datum on the same grids."}
  periodic:
    shape: section
    description: The error for every ε, for two periodic data u₀(x) + v²/2.
    properties:
      smooth: {shape: formula, description: "A smooth u₀, as a formula in x."}
      kink: {shape: formula, description: "A u₀ with a kink at its minimum, as a formula in x."}
      t: {shape: t}
      x_max: {shape: positive, description: "The period is [-x_max, x_max]."}
      top_speed: {shape: positive, description: "The largest velocity of each grid, so that Δv = 2 top_speed / (nv - 1)."}
      eps: {shape: list, items: {shape: nonnegative}, description: "Values of ε, where 0 stands for the limit scheme."}
      levels: {shape: levels, description: "The grids, from coarse to fine, each given by `nv` and `nt`. The period must be a whole multiple of Δt Δv."}
      ratio: {shape: positive, description: The ratio Δx / Δt in the runs with interpolation.}
      resolution: {shape: count, description: "The number of quadrature steps in Duhamel's formula, divided by √(t/ε). The exact solution then halves the step twice, and extrapolates."}
      points: {type: integer, minimum: 16, maximum: 1000000, multipleOf: 2, description: The number of points in x at which the exact solution is computed. It must be even.}
