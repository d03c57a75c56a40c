figures:
  weights:
    tables: [weights_minimum, weights_error]
    title: The interpolation weights of (2.13)
    caption: >-
      (a, b) The minimum of φ over v in the limit scheme, at three times. With the two weights of (2.13)
      exchanged, the profile becomes stationary (a). With the weights as printed, it drifts by one cell in
      each time step (b). (c) With either choice of weights, the AP scheme tends to the corresponding limit
      scheme as ε → 0. With the weights exchanged, the distance between these two schemes drops suddenly at
      small ε,
      for the reason given under our Fig. 7.

tables:
  weights_minimum:
    row: One point of a profile of the limit scheme
    columns: >-
      `minimum` is the minimum of φ over v.
  weights_change:
    row: One time step of the limit scheme
    columns: >-
      `step` is its number. `rise` and `fall` are the largest increase and the largest decrease, over x, of
      the minimum of φ over v.
  weights_error:
    row: One time of a run of the AP scheme
    columns: >-
      `error` is the largest difference in φ from the limit scheme with the same weights.
  weights_foot:
    row: One velocity of the grid
    columns: >-
      `miss` is the signed distance, in cells, from the foot of the characteristic to the point at which
      (2.13) interpolates.
