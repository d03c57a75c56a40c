shape: section
description: "The stability lemmas of Sections 3 and 4 on random data, and (2.12)."
properties:
  nx: {shape: count, description: Cells in x.}
  nv: {shape: odd, description: Cells in v.}
  dv: {shape: positive, description: Δv. Each sample draws a Δt that meets (2.19).}
  nt: {shape: samples, description: Steps of each run.}
  eps: {shape: positives, description: "Values of ε, beside the limit."}
  samples: {shape: samples, description: Random data for each ε and kind of transport.}
  amplitude: {shape: positive, description: "M: φ_in - v²/2 lies between -M and M."}
  seed: {type: integer, minimum: 0, description: Seed of the random data.}
  quadrature_nv: {shape: odds, description: "Values of Nv on [-10, 10] at which (2.12) is tried."}
