# Shorter lists and shorter runs, laid over config/quick.yaml.
ap_comparison:
  eps: [1, 0.1]
  times_in_x: [0.15]
  times_in_v: [0.15]
  error_eps: [1, 0.1, 0.01, 0.001, 1.0e-4, 1.0e-5]
  cost: {nt: [8, 16]}
convergence:
  dx: {coarse: [16, 32]}
  dv: {coarse: [9, 27]}
  dt: {coarse: [4, 8]}
equilibrium: {t: 0.075, eps: [1, 0.1]}
minimum: {times: [0, 0.15]}
persistence: {t_long: 5, profile_times: [0.3, 5], phase_times: [0, 5], t_short: 1}
dirac: {times: [1, 3]}
viscosity: {sharp: {nt: [4, 16], per_unit: [1, 4]}}
lemmas: {nt: 3, eps: [1], quadrature_nv: [5, 11, 21]}
action: {nt: 2, amplitude: 0.1, ratios: [0.5, 1]}
paths: {t: 1, real: {nt: [4, 8]}}
kinetic: {t: 0.25, eps: [1]}
weights: {times: [0.075], eps: [1, 0.1]}
time_step: {t: 0.5}
explicit_grid: {t: 0.25}
uniform: {slopes: [1], eps: [1, 0.1, 0]}
continuum: {times: [0.15], mixing: {t: 4}}
plane: {random: {nt: 1, limit_eps: [1, 0.1]}, tilted: {nt: [4, 8]}}
fronts: {smooth: {limit_eps: [1, 0.1]}, front: {t: 1, r: [1]}}
