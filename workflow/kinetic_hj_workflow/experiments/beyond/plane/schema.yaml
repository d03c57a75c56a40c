shape: section
description: The schemes in two dimensions, as Remark 3 proposes them.
properties:
  random:
    shape: section
    description: >-
      Tests the lemmas and the convergence as ε → 0. The datum is v²/2 plus random values between 0 and 1.
    properties:
      box: {shape: grid, description: The grid along each axis.}
      dt: {shape: positive, description: The time step.}
      nt: {shape: count, description: The number of time steps.}
      eps: {shape: list, items: {shape: nonnegative}, description: "Values of ε at which the lemmas are tested, where 0 stands for the limit scheme."}
      limit_eps: {shape: positives, description: Values of ε at which the AP scheme is compared with the limit scheme.}
      seed: {type: integer, minimum: 0, description: The seed of the datum.}
  radial:
    shape: section
    description: >-
      Compares the limit scheme with the exact solution, for two data u₀ + v²/2 in which u₀ depends only on
      the distance from the origin.
    properties:
      bowl: {shape: formula, description: "The first u₀, as a formula in which x stands for the distance from the origin. It must be nondecreasing."}
      well: {shape: formula, description: "The second u₀, in the same form."}
      t: {shape: t}
      x_max: {shape: positive, description: "The period of each axis is [-x_max, x_max]."}
      v_max: {shape: positive, description: "Each component of v lies in [-v_max, v_max]."}
      radius: {shape: positive, description: Errors are measured within this distance of the origin.}
      exact: {shape: levels, description: "The grids with exact transport (Δx = Δt Δv), from coarse to fine, each given by `nv` and `nt`."}
      interpolated: {shape: levels, description: "The grids on which the scheme interpolates, in the same form."}
      stretch: {shape: positive, description: "The ratio Δx / (Δt Δv) on the grids with interpolation, before Nx is rounded down."}
      resolution: {type: integer, minimum: 8, description: The number of points in the search that gives the exact solution. Its error is estimated by doubling this number.}
  source:
    shape: section
    description: The limit scheme from a point source, and the cheapest paths that use only grid velocities.
    properties:
      t: {shape: positive, description: "The final time, which is rounded up to a whole number of time steps. By then the exact solution must be stationary within `radius`."}
      radius: {shape: positive, description: Errors are measured within this distance of the source.}
      barrier: {shape: barrier}
      dv: {shape: positives, description: "Values of Δv for the limit scheme, which takes Δt = Δv²/2 and Δx = Δt Δv."}
      lattice_dv: {shape: positives, description: Values of Δv for the cheapest paths in continuous time.}
      angles: {shape: samples, description: "The number of end points of those paths. They lie on the circle of that `radius`, between an axis and the diagonal."}
  outputs:
    shape: section
    description: >-
      Compares everything that the solver returns with a direct implementation of the formulas, from a random
      datum.
    properties:
      box: {shape: grid, description: The grid along each axis.}
      dt: {shape: dt}
      times: {shape: times, description: The output times besides t = 0. The defaults give some time steps that need interpolation and some that do not.}
      eps: {shape: list, items: {shape: nonnegative}, description: "Values of ε, where 0 stands for the limit scheme."}
      r: {shape: positive, description: The growth rate of the runs with growth.}
      seed: {type: integer, minimum: 0, description: The seed of the datum.}
  tilted:
    shape: section
    description: >-
      Compares the schemes with the exact solution, for a datum that is linear in x and has no symmetry
      between the axes.
    properties:
      t: {shape: t}
      nv: {shape: odd, description: The number of cells along each axis of v.}
      v_max: {shape: positive, description: "Each component of v lies in [-v_max, v_max]."}
      nt: {shape: counts, description: The numbers of time steps.}
      eps: {shape: list, items: {shape: nonnegative}, description: "Values of ε, where 0 stands for the limit scheme. At a positive ε below about 0.1, rounding error spoils the exact solution."}
