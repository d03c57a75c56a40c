figures:
  action:
    tables: [action]
    title: Proposition 4.14, checked by listing all paths
    caption: >-
      The largest difference between φ from the limit scheme and the least cost over all discrete paths, for
      random initial data on a small grid. The difference is zero to the left of the vertical line, where
      (2.19) holds. To the right of the line, the difference is zero only if we give a path
      one more option. The path may keep its velocity v for a time step by paying the jump cost v²/2
      instead of Δt.

tables:
  action:
    row: One random initial datum at one time step Δt
    columns: >-
      `sample` numbers the datum, and `paths` counts the paths listed. `gap` is the largest difference between
      φ and the least action. `gap_in_place` is that difference if a path may also jump to the velocity that
      it already has.
  action_formula:
    row: All the random paths that have a given number of `jumps`
    columns: >-
      `paths` counts them. `printed_wrong` counts those on which (4.7) differs from Definition 4.12, and
      `repaired_wrong` those on which our corrected formula does. `discrepancy` is the largest difference
      between the discrete and the continuous action, divided by Δt.
