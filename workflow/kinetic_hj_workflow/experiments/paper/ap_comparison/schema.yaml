shape: section
description: "Figs. 5, 6 and 7."
properties:
  datum: {shape: datum}
  grid: {shape: grid}
  dt: {shape: dt}
  eps: {shape: positives, description: Values of ε for the AP scheme in Figs. 5 and 6.}
  explicit_eps: {shape: explicit_eps}
  times_in_x: {shape: times, description: Times of Fig. 5.}
  times_in_v: {shape: times, description: Times of Fig. 6. Fig. 7 shows the times of both.}
  error_eps: {shape: positives, description: Values of ε in Fig. 7.}
  cost:
    shape: section
    description: How many time steps a fixed accuracy takes. This test always uses the datum (6.1).
    properties:
      box: {shape: grid, description: The grid.}
      t: {shape: t}
      eps: {shape: positives, description: "Values of ε. The limit scheme runs too."}
      tolerance: {shape: positive, description: The accuracy asked of φ and of μ.}
      nt: {shape: counts, description: The numbers of steps that are tried.}
      reference: {shape: count, description: Nt of the run with which the other runs are compared.}
