# The grids of the target `controls`, laid over config.yaml. The true solver must give each claim
# its verdict on these too, which the fault `none` checks.

uniform:
  slopes: [1, 2]
  eps: [1, 0.1, 0.02, 0.005, 0]
  explicit_eps: [1]

plane:
  radial:
    interpolated: [{nv: 9, nt: 8}, {nv: 11, nt: 12}, {nv: 13, nt: 17}]
  source:
    dv: [0.5, 0.35]
    lattice_dv: [0.25, 0.125, 0.0625]
    angles: 46

fronts:
  smooth: {eps: [0.3]}
  front: {nt: [64, 128, 256], eps: [0.1, 0.003], eps_nt: [128]}
