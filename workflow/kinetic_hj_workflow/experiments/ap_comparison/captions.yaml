figures:
  fig05_ap_in_x:
    kind: paper
    tables: [ap_in_x]
    title: Fig. 5. The schemes in x
    caption: Profiles at v = 0 from the explicit scheme (top) and the AP scheme (bottom), with the limit
      scheme in black.

  fig06_ap_in_v:
    kind: paper
    tables: [ap_in_v]
    title: Fig. 6. The schemes in v
    caption: Profiles at x = 0 from the AP scheme (lines), the explicit scheme (markers) and the limit
      scheme (black). Grey ticks mark velocities where an explicit run has underflowed.

  fig07_ap_error:
    kind: paper
    tables: [ap_error]
    title: Fig. 7. Convergence in ε
    caption: The largest difference between the AP and limit schemes, in φ (left, as in the paper) and
      in μ (right). The range of ε goes on to where the error in φ leaves rate 1 and reaches rounding.

tables:
  ap_in_x:
    row: A point of Fig. 5, or of Fig. 6
  ap_in_v:
    row: A point of Fig. 5, or of Fig. 6
  ap_underflow:
    row: A run of those figures at a time
  ap_error:
    row: A point of Fig. 7
    columns: '`error` and `error_mu`, max-norm distances of φ and μ from the limit scheme; `overshoot`
      of φ − v²/2 beyond its first bounds'
