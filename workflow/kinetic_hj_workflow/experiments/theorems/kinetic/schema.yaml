shape: section
description: >-
  The schemes at ε > 0 against an exact Fourier solution, and the conservation of mass. Only the runs on mass
  use `datum`.
properties:
  datum: {shape: datum}
  grid: {shape: grid}
  smooth: {shape: formula, description: The smooth periodic initial datum from which the schemes are compared with the Fourier solution.}
  t: {shape: t}
  eps: {shape: positives, description: "Values of ε. Below about 0.05, rounding error spoils the Fourier solution."}
  levels: {shape: list, items: {shape: section, required: [nx, nt], properties: {nx: {shape: count}, nt: {shape: count}}}, description: "The grids, from coarse to fine, each given by `nx` and `nt`."}
  modes: {shape: samples, description: The number of points in x at which the Fourier solution samples the datum. Its error is estimated by doubling this number.}
  mass:
    shape: section
    properties:
      eps: {shape: positive, description: The value of ε in the runs on mass.}
      t: {shape: t}
      samples: {shape: samples, description: The number of evenly spaced times at which the mass is recorded.}
      dt: {shape: dt}
      nx: {shape: counts, description: Values of Nx for the runs with interpolation.}
      exact_dt: {shape: positive, description: "The time step of the run with exact transport, which has Δx = Δt Δv."}
