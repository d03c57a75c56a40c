figures:
  fig09_minimum:
    tables: [minimum]
    title: Fig. 9. Decay of the minimum
    caption: >-
      Each curve is the minimum of φ over v, against x, and the grey dots are that minimum for the
      datum. In the limit scheme (a), the first time step shifts the datum's minimum along x. After
      that step the minimum never rises, and it ends as a stationary sawtooth. At ε = 1 (b), the
      minimum rises and falls, and it ends flat.

tables:
  minimum:
    row: A point of Fig. 9
    columns: >-
      `minimum` is the minimum of φ over v.
  minimum_change:
    row: One time step of a run
    columns: >-
      `step` is the number of the time step. `rise` and `fall` are the largest rise and the largest
      fall of the minimum during that step, over all x.
