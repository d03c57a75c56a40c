shape: section
description: Whether the datum satisfies Assumption 1.
properties:
  datum: {shape: datum}
  grid: {shape: grid}
  factor: {type: integer, minimum: 2, description: "The factor by which one test refines the grid, and another widens the range of velocities."}
