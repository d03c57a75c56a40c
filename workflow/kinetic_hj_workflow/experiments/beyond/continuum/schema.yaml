shape: section
description: >-
  Exact solutions for the experiments of Figs. 5, 10, 11 and 13. Of `grid`, only x_max and v_max are used.
properties:
  datum: {shape: datum}
  grid: {shape: grid}
  times: {shape: positives, format: increasing, description: The times at which the limit equation is solved exactly. The solution at the last time is taken as the stationary one.}
  points: {shape: count, description: The number of points in x of that exact solution. It must be an odd multiple of the first `nx` in `levels`.}
  resolution: {type: integer, minimum: 12, maximum: 400, description: The number of points on each axis of the search that evaluates the Hopf-Lax formula.}
  levels:
    shape: list
    items: {shape: section, required: [nx, nv, dt], properties: {nx: {shape: count}, nv: {shape: odd}, dt: {shape: positive}}}
    description: >-
      The grids of the limit scheme, from coarse to fine, each given by `nx`, `nv` and `dt`. Each `nx` must be
      an odd multiple of the first.
  eps: {shape: positives, description: "Values of ε for the AP scheme, which runs on the second of those grids."}
  mixing:
    shape: section
    properties:
      eps: {shape: positives, description: "Values of ε for the Fourier solution. Where that solution is not accurate enough, its table has empty cells."}
      t: {shape: t}
      samples: {shape: samples, description: The number of evenly spaced output times up to the final time.}
      step: {shape: positive, description: The Fourier solution advances exactly by this much time at once. Every output time must be a multiple of it.}
      early: {shape: times, description: "Further output times, for the panel of Fig. 10 that shows short times."}
      modes: {shape: samples, description: The number of Fourier modes in x.}
      fourier_nv: {shape: odd, description: The number of velocities of the Fourier solution. Its error is estimated from a second solution with two thirds of the modes and velocities.}
      nx: {shape: counts, description: Values of Nx for the runs of the AP scheme that are compared with the Fourier solution.}
      nv: {shape: odd, description: The value of Nv in those runs.}
      dt: {shape: dt}
