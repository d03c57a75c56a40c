shape: section
description: The interpolation (2.13) with its weights as printed, and with them exchanged.
properties:
  datum: {shape: datum}
  grid: {shape: grid}
  dt: {shape: dt}
  times: {shape: times, description: The times of the profiles. The figure compares the AP scheme with the limit scheme at the last of them.}
  eps: {shape: positives, description: The values of ε at which the AP scheme is compared with the limit scheme.}
