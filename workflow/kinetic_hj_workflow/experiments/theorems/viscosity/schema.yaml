shape: section
description: >-
  Theorem 2.2, tested against the exact viscosity solution. Of `grid`, only x_max and v_max are used.
properties:
  datum: {shape: datum}
  grid: {shape: grid}
  t: {shape: t}
  prepared: {shape: prepared}
  barrier: {shape: barrier}
  window: {shape: positive, description: "For the point source, the error is measured in every cell within this distance of the source."}
  probes: {shape: samples, description: "For the other data, the error is measured in this many evenly spaced cells in x."}
  velocities: {shape: reals, description: The error in φ is measured at v = 0 and at the grid velocities that are nearest to these values.}
  resolution: {type: integer, minimum: 12, maximum: 400, description: The number of points on each axis of the search that evaluates the Hopf-Lax formula.}
  levels: {shape: levels, description: "Grids that satisfy (2.19), from coarse to fine, each given by `nv` and `nt`."}
  stretch: {shape: positive, description: The ratio Δx / (Δt Δv) on the grids with interpolation.}
  fixed_ratio: {shape: positive, description: The ratio Δx / Δt on the grids that keep it fixed.}
  broken: {shape: levels, description: "Grids that violate (2.19), each given by `nv` and `nt`. Transport is exact on them."}
  terms:
    shape: section
    properties:
      dt:
        shape: section
        properties:
          nv: {shape: odd, description: The value of Nv while only Δt varies.}
          nt: {shape: counts, description: The values of Nt while only Δt varies.}
      dv:
        shape: section
        properties:
          nt: {shape: count, description: The value of Nt while only Δv varies.}
          nv: {shape: odds, description: The values of Nv while only Δv varies.}
      dx:
        shape: section
        properties:
          nv: {shape: odd, description: The value of Nv while only Δx varies.}
          nt: {shape: count, description: The value of Nt while only Δx varies.}
          nx: {shape: counts, description: The values of Nx while only Δx varies.}
          reference_cells: {shape: count, description: "The whole number Δt Δv / Δx of the reference run, whose transport is therefore exact."}
  sharp:
    shape: section
    properties:
      nt: {shape: counts, description: "Numbers of time steps up to T = 1, for two studies. One starts from a datum that is linear in x. The other keeps Δx/Δt fixed, and starts from a datum with a corner in x."}
      per_unit: {shape: counts, description: Values of 1/Δv for the datum with a kink in v.}
      dx_nt: {shape: count, description: "The number of time steps for the datum with a corner, while only Δx varies."}
      half_cells: {shape: counts, description: Values of 2 Δt Δv / Δx in those runs. An odd value puts the foot of the characteristic midway between two nodes.}
  bound:
    shape: section
    description: >-
      Tests our two bounds on the error of interpolation at several ε, for the datum with a corner in x.
    properties:
      eps: {shape: list, items: {shape: nonnegative}, description: "Values of ε, where 0 stands for the limit scheme."}
      nt: {shape: count, description: The number of time steps up to T = 1 in the runs that test the bound (L/2) Δx √(T/Δt).}
      half_cells: {shape: counts, description: Values of 2 Δt Δv / Δx in those runs. An odd value puts the foot of the characteristic midway between two nodes.}
      steps_per_cell: {shape: samples, description: The ratio Δx / (Δt Δv) in the runs that test the bound L √(V T Δx). Their largest speed V equals Δv. So this bound is smaller than (L/2) Δx √(T/Δt) if the ratio exceeds 4.}
      per_unit: {shape: counts, description: Values of 1/Δx in the runs that test the bound L √(V T Δx).}
