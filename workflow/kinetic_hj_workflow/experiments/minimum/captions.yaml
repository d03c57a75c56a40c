figures:
  fig09_minimum:
    kind: paper
    tables: [minimum]
    title: Fig. 9. Decay of the minimum
    caption: The minimum over v at several times, from the limit scheme (left) and the AP scheme.

tables:
  minimum:
    row: A point of Fig. 9
    columns: '`minimum` of φ over v'
  minimum_change:
    row: A step
    columns: Its number, `step`; the largest `rise` and `fall` of that minimum over x
