$schema: https://json-schema.org/draft/2020-12/schema
description: The config of the kinetic-hj workflow. config/README.md lists these descriptions.

# Named types. Here and in each experiment's schema.yaml, `shape: NAME` stands for one of them.
# checking.py checks the formats `formula`, `odd` and `increasing`.
shapes:
  section: {type: object, additionalProperties: false}
  positive: {type: number, exclusiveMinimum: 0}
  nonnegative: {type: number, minimum: 0}
  count: {type: integer, minimum: 1}
  samples: {type: integer, minimum: 2, maximum: 100000}
  odd: {type: integer, minimum: 3, format: odd}
  formula: {type: string, format: formula}
  list: {type: array, minItems: 1, uniqueItems: true}
  reals: {shape: list, items: {type: number}}
  positives: {shape: list, items: {shape: positive}}
  times: {shape: list, items: {shape: nonnegative}, format: increasing}
  counts: {shape: list, items: {shape: count}, format: increasing}
  odds: {shape: list, items: {shape: odd}, format: increasing}
  levels:
    shape: list
    items: {shape: section, required: [nv, nt], properties: {nv: {shape: odd}, nt: {shape: count}}}
  datum: {shape: formula, description: "The initial datum for φ, as a formula in x and v."}
  grid:
    shape: section
    properties:
      nx: {type: integer, minimum: 3, description: The number of cells in x.}
      nv: {shape: odd, description: "The number of cells in v. It must be odd, so that v = 0 is on the grid."}
      x_max: {shape: positive, description: "The periodic interval in x is [-x_max, x_max]."}
      v_max: {shape: positive, description: "Velocities lie in [-v_max, v_max]."}
  dt: {shape: positive, description: The longest time step.}
  t: {shape: positive, description: The final time.}
  explicit_eps:
    shape: positives
    description: The values of ε for the explicit scheme (6.2). Its time step is at most 0.9 times its longest stable time step.
  prepared: {shape: formula, description: "A well-prepared initial datum, which is a formula of the form u₀(x) + v²/2."}
  barrier: {shape: positive, description: "The height that stands in for infinity around a point source. The initial datum is v²/2 at the source, and v²/2 plus this height elsewhere."}

shape: section
properties:
  outdir: {type: string, minLength: 1, description: "The folder in which the workflow writes results/, figures/ and build/."}
  datum: {shape: datum}
  grid: {shape: grid}

  limits:
    shape: section
    description: Bounds on the size of the computation. A config that exceeds them is refused before any job starts.
    properties:
      max_cells: {shape: positive, description: The largest number of grid cells in one run of the solver.}
      max_updates: {shape: positive, description: "The largest number of cell updates (cells times time steps) in one experiment or case."}

  check:
    shape: section
    description: Settings of the target `check`, which compares newly computed tables with stored ones.
    properties:
      reference: {type: string, minLength: 1, description: "The folder of stored tables, relative to the project's folder. It is used when git tracks no tables in outdir/results."}

  solvers:
    type: object
    description: Your own solvers, for the target `compare`. The workflow runs the Python files named here, so name only files that you trust.
    additionalProperties: {type: string, minLength: 1, description: "The path of a Python file that defines your function `step`, relative to the working folder."}
