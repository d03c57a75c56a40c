# Coarser grids, laid over config/quick.yaml.
grid: {nx: 8, nv: 15}
convergence:
  dx: {nv: 11, reference: 128, coarse: [4, 8, 16]}
  dv: {nx: 8, reference: 243, coarse: [3, 9, 27]}
  dt: {nv: 11, reference: 32, coarse: [2, 4, 8]}
dirac: {grid: {nx: 9}, even_nx: 8}
viscosity:
  probes: 6
  levels: [{nv: 7, nt: 2}, {nv: 13, nt: 4}]
lemmas: {nx: 8, nv: 7}
action: {nx: 6, nv: 3}
paths: {nv: 13, nt: 4, probes: 5}
kinetic:
  levels: [{nx: 4, nt: 5}, {nx: 8, nt: 10}]
explicit_grid: {nv: 11, nt: [4, 8]}
uniform:
  levels: [{nv: 19, nt: 4}, {nv: 37, nt: 16}]
continuum:
  points: 8
  levels: [{nx: 8, nv: 15, dt: 0.075}, {nx: 24, nv: 31, dt: 0.075}]
plane: {tilted: {nt: [2, 4, 8]}}
fronts: {smooth: {nt_line: [2, 4]}, front: {nt: [8, 16], eps_nt: [16]}}
