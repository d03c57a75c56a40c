figures:
  fig12_dirac:
    kind: paper
    tables: [dirac]
    title: Fig. 12. Dirac cusps
    caption: The limit scheme from point sources, with the kernel (6.4) at the last time drawn over
      it. Early curves leave the top edge, towards the barrier.

  dirac_parity:
    kind: departure
    tables: [dirac_parity]
    title: The source on an odd and an even grid
    caption: The last profile and its distance from (6.4). On the even grid the source takes the two
      cells next to x = 0.

tables:
  dirac:
    row: A point of Fig. 12
    columns: '`panel`; its number of `sources`; `kernel`, the lower envelope of (6.4)'
  dirac_parity:
    row: A point of the last profile
    columns: '`kernel`'
