shape: section
description: The limit scheme with the time step printed in Section 6, and with our corrected time step.
properties:
  datum: {shape: datum}
  grid: {shape: grid}
  factor: {shape: positive, description: "The printed time step is this factor times Δv/2, and the corrected one is this factor times Δv²/2."}
  t: {shape: t}
  samples: {shape: samples, description: The number of evenly spaced times at which the amplitude is recorded.}
