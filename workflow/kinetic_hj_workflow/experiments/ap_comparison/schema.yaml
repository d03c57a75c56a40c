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
