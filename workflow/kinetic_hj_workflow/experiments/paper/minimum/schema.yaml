shape: section
description: Fig. 9.
properties:
  datum: {shape: datum}
  grid: {shape: grid}
  dt: {shape: dt}
  eps: {shape: positive, description: ε of panel (b).}
  times: {shape: times, description: Plotted times. The minimum is checked at every time step up to the last of these times.}
