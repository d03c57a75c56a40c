shape: section
description: The error against the kinetic solution for every ε, on the datum p x + v²/2.
properties:
  t: {shape: t}
  v_max: {shape: positive, description: "Velocities lie in [-v_max, v_max]. It must exceed p t by several √ε."}
  slopes: {shape: positives, description: Values of p.}
  eps: {shape: list, items: {shape: nonnegative}, description: Values of ε; 0 is the limit scheme.}
  explicit_eps: {shape: explicit_eps}
  levels: {shape: levels, description: "Grids, coarse to fine, each with `nv` and `nt`."}
  resolution: {shape: count, description: "Steps of the renewal equation in a time ε / (1 + p² t), before three halvings."}
