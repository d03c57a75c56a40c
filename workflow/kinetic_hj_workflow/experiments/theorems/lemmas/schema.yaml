shape: section
description: >-
  The lemmas of Sections 3 and 4, and checks of our solver. The lemmas are tested on random initial data.
properties:
  nx: {shape: count, description: The number of cells in x.}
  nv: {shape: odd, description: The number of cells in v.}
  dv: {shape: positive, description: The velocity step Δv. Each run draws a random Δt that satisfies (2.19).}
  nt: {shape: samples, description: The number of time steps of each run.}
  eps: {shape: positives, description: Values of ε for the AP scheme. The limit scheme always runs too.}
  samples: {shape: samples, description: "The number of random initial data for each ε, with exact transport and again with interpolation."}
  amplitude: {shape: positive, description: The bound M. Each datum is v²/2 plus values between -M and M.}
  seed: {type: integer, minimum: 0, description: The seed of the random data.}
  quadrature_nv: {shape: odds, description: "Values of Nv on [-10, 10] at which the quadrature (2.12) is tested."}
  outputs:
    shape: section
    description: >-
      Compares everything that the solver returns with a direct implementation of the formulas, from a random
      datum.
    properties:
      box: {shape: grid, description: The grid. The default has enough cells in x for the solver to use its optimised code for exact transport.}
      dt: {shape: dt}
      times: {shape: times, description: The output times besides t = 0. The defaults give some time steps that need interpolation and some that do not.}
      eps: {shape: list, items: {shape: nonnegative}, description: "Values of ε, where 0 stands for the limit scheme."}
      explicit_eps: {shape: explicit_eps}
      r: {shape: positive, description: The growth rate of the runs with growth.}
      seed: {type: integer, minimum: 0, description: The seed of the datum.}
