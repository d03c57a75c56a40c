shape: section
description: Proposition 4.14, checked by listing all discrete paths on a small grid.
properties:
  nx: {shape: count, description: The number of cells in x. Their width is Δx = Δt Δv.}
  nv: {shape: odd, description: The number of cells in v.}
  dv: {shape: positive, description: The velocity step Δv.}
  nt: {type: integer, minimum: 1, maximum: 30, description: The number of time steps. The number of paths that end in each cell in x is nv to the power nt + 1.}
  ratios: {shape: positives, description: Values of Δt / (Δv²/2). Those up to 1 satisfy (2.19).}
  samples: {shape: samples, description: The number of random initial data for each of those ratios.}
  amplitude: {shape: positive, description: "Each datum is v²/2 plus random values, drawn uniformly between 0 and this number."}
  seed: {type: integer, minimum: 0, description: The seed of the random data.}
