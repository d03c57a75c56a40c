shape: section
description: "Fig. 8. Of `grid`, only x_max and v_max are used. The runs that move the ends of the periodic box take their grids from the blocks `convergence.dx` and `convergence.dt`, and always start from the datum (6.1)."
properties:
  datum: {shape: datum}
  grid: {shape: grid}
  eps: {shape: positive, description: ε of the AP and explicit schemes.}
  dx:
    shape: section
    properties:
      t: {shape: t}
      dt: {shape: dt}
      nv: {shape: odd, description: Nv of the study in Δx.}
      reference: {shape: count, description: Nx of the reference.}
      coarse: {shape: counts, description: Nx of the coarse runs.}
  dv:
    shape: section
    properties:
      t: {shape: t}
      dt: {shape: dt}
      nx: {shape: count, description: Nx of the study in Δv.}
      reference: {shape: odd, description: Nv of the reference.}
      coarse: {shape: odds, description: Nv of the coarse runs.}
  dt:
    shape: section
    properties:
      t: {shape: t}
      nv: {shape: odd, description: "Nv of the study in Δt, where Δx = Δt Δv."}
      reference: {shape: count, description: Nt of the reference.}
      coarse: {shape: counts, description: Nt of the coarse runs.}
      explicit_nx_per_step: {shape: count, description: Nx / Nt on the stable grid of the explicit scheme.}
  readings:
    shape: section
    properties:
      dt:
        shape: section
        properties:
          reference: {shape: count, description: Nt of the reference in the variations on the study in Δt.}
          coarse: {shape: counts, description: Nt of the coarse runs in those variations.}
          small_eps: {shape: positive, description: The small ε at which the AP scheme repeats the study in Δt.}
      explicit:
        shape: section
        properties:
          reference: {shape: count, description: Nt of the reference in the variations on the explicit scheme's study in Δt.}
          coarse: {shape: counts, description: Nt of the coarse runs in those variations.}
      dx:
        shape: section
        properties:
          reference: {shape: count, description: Nx of the reference when the Δx study is repeated on smooth data.}
          coarse: {shape: counts, description: Nx of the coarse runs on smooth data.}
          smooth: {shape: formula, description: The smooth periodic datum.}
  timing:
    shape: section
    description: Two more variations on the study in Δt. They always use the datum (6.1).
    properties:
      box: {shape: grid, description: "The explicit scheme's grid. The other two schemes have Δx = Δt Δv."}
      t: {shape: t}
      eps: {shape: positive, description: ε of the AP and explicit schemes.}
      nt: {shape: counts, description: "T/Δt of the runs that end one time step after or before T. The last value is the reference."}
      explicit_nt: {shape: counts, description: "Nt of the explicit scheme. The last value is the reference."}
