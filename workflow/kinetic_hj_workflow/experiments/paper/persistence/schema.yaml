shape: section
description: "Figs. 10, 11 and 13."
properties:
  datum: {shape: datum}
  grid: {shape: grid}
  dt: {shape: dt}
  eps: {shape: positives, description: Values of ε for the AP scheme in Fig. 10.}
  explicit_eps: {shape: explicit_eps}
  t_long: {shape: positive, description: End of the long-time panel.}
  samples: {shape: samples, description: The number of evenly spaced times in the long-time panel.}
  t_short: {shape: positive, description: "End of the short-time panel, which shows every time step."}
  profile_eps: {shape: positives, description: "Values of ε in Fig. 11. The limit scheme runs too."}
  profile_times: {shape: times, description: Times of Fig. 11.}
  phase_times: {shape: times, description: Times of Fig. 13.}
  readings:
    shape: section
    properties:
      dt: {shape: positives, description: "Other time steps at which the short-time curves are run, with the printed and the corrected weights of (2.13)."}
      explicit: {shape: list, items: {shape: section, required: [eps, t], properties: {eps: {shape: positive}, t: {shape: positive}}}, description: "Other long runs of the explicit scheme, each with `eps` and `t`."}
  plateau:
    shape: section
    description: The explicit scheme over very long times. This test always uses the datum (6.1).
    properties:
      box: {shape: grid, description: The grid.}
      eps: {shape: explicit_eps}
      doublings: {type: integer, minimum: 8, maximum: 60, description: How often the matrix of one step is squared.}
