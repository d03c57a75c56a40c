figures:
  action:
    kind: ours
    tables: [action]
    title: Proposition 4.14 by enumeration
    caption: The limit scheme against the least discrete action over all paths, for random data.

tables:
  action:
    row: A random datum
    columns: '`sample`; the number of `paths` listed; the largest `gap` between scheme and least action'
