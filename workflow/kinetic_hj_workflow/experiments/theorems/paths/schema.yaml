shape: section
description: Optimal paths, and the counterexamples to Lemma 5.2. Of `grid`, only x_max and v_max are used.
properties:
  datum: {shape: datum}
  grid: {shape: grid}
  t: {shape: t}
  nv: {shape: odd, description: The number of cells in v.}
  nt: {shape: count, description: The number of time steps. The cells in x have the width Δx = Δt Δv.}
  prepared: {shape: prepared}
  barrier: {shape: barrier}
  window: {shape: positive, description: The paths end at points x with abs(x) at most this value.}
  probes: {shape: samples, description: The number of evenly spaced end points in x.}
  velocities: {shape: reals, description: The paths end at the grid velocities that are nearest to these values.}
  real:
    shape: section
    properties:
      nt: {shape: counts, description: "Numbers of time steps up to T = 1 in the counterexample with real velocities, whose datum is max(-2, min(x, 2)) + v²/2."}
      x: {type: number, description: "The end point of the second counterexample with real velocities, which starts from the datum `prepared`."}
