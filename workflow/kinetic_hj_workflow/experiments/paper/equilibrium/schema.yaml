shape: section
description: Remark 4.
properties:
  datum: {shape: datum}
  grid: {shape: grid}
  dt: {shape: dt}
  t: {shape: t}
  eps: {shape: positives, description: "Values of ε. The limit scheme runs too."}
  disturbed: {shape: formula, description: "A datum near the equilibrium, which should relax to it."}
