shape: section
description: The kinetic Fisher-KPP equation (1.3).
properties:
  smooth:
    shape: section
    description: Tests the scheme with growth on a smooth datum, in one and two dimensions, with Δx = Δt Δv.
    properties:
      formula: {shape: formula, description: "A smooth periodic initial datum. In two dimensions, the datum is the sum of this formula over the two axes."}
      r: {shape: positive, description: The growth rate.}
      t: {shape: t}
      x_max: {shape: positive, description: "The period is [-x_max, x_max]."}
      v_max: {shape: positive, description: "Velocities lie in [-v_max, v_max]."}
      nv: {shape: odd, description: The number of cells in v. The spectral solver uses the same velocities.}
      nt_line: {shape: counts, description: Numbers of time steps in one dimension. The tests of ε → 0 and of the logistic equation use the first of them.}
      nt_plane: {shape: counts, description: "Numbers of time steps in two dimensions, used in the same way."}
      eps: {shape: positives, description: Values of ε at which the scheme is compared with the spectral solver. They must not be much smaller than 1.}
      modes: {shape: samples, description: The number of points of the spectral solver along each axis.}
      steps: {shape: count, description: "The number of time steps of the spectral solver. The reference doubles both the points and the time steps, and the change estimates its error."}
      limit_eps: {shape: positives, description: Values of ε for the tests of ε → 0 and of the logistic equation.}
  front:
    shape: section
    description: >-
      The front that spreads from a datum concentrated near x = 0, with (1 + r) Δt = Δv²/2 and Δx = Δt Δv.
    properties:
      r: {shape: positives, description: The growth rates.}
      t: {shape: t}
      nt: {shape: counts, description: Numbers of time steps for the limit scheme.}
      eps: {shape: positives, description: Values of ε for the AP scheme.}
      eps_nt: {shape: counts, description: Numbers of time steps for the AP scheme.}
      margin: {type: number, exclusiveMinimum: 1, description: "Sets the size of the box. x_max is this factor times the final position of the exact front, and v_max is this factor times the speed of the optimal path to that position."}
      barrier: {shape: barrier}
      samples: {shape: samples, description: The number of times at which the front's position is tabulated. The fits use every time step.}
