# NAME stands for each case of the config.
figures:
  case_NAME:
    kind: case
    tables: [case_x_NAME, case_v_NAME, case_summary_NAME]
    title: Case NAME
    caption: Profiles in x at v = 0 and in v at x = 0, for each scheme and ε.

  phase_NAME:
    kind: case
    tables: [field_NAME]
    title: Case NAME in phase space
    caption: φ in the (x, v) plane, at four times at most. Blank cells have underflowed.

tables:
  case_x_NAME:
    row: A point at v = 0, or at x = 0
  case_v_NAME:
    row: A point at v = 0, or at x = 0
  case_summary_NAME:
    row: A run at a time
    columns: The `minimum` of φ; the `case` and its `datum`, behind an apostrophe if a spreadsheet
      would take them for a formula
