# NAME stands for each case of the config.
figures:
  case_NAME:
    tables: [case_x_NAME, case_v_NAME, case_summary_NAME]
    title: Case NAME
    caption: >-
      You can add your own initial datum to the workflow's configuration file, and run the schemes on it. We
      call such an entry a case. Each row of this figure is one scheme at one ε. The first column shows φ
      against x at v = 0, and the second column shows φ against v at x = 0. If the case solves the
      Fisher-KPP equation (1.3), further panels show the density ρ and the position of its front.

  phase_NAME:
    tables: [field_NAME]
    title: Case NAME in phase space
    caption: >-
      Each panel shows φ in the (x, v) plane, for at most six runs and four times. A cell is blank
      if its f has underflowed to zero.

tables:
  case_x_NAME:
    row: A point at v = 0
    columns: >-
      If the case has a growth rate, `rho` is the density. At ε = 0, `rho` is 1 where μ = 0, and 0
      elsewhere.
  case_v_NAME:
    row: A point at x = 0
  case_summary_NAME:
    row: A run at one time
    columns: >-
      `minimum` is the minimum of φ, and `r` is the growth rate. `case` and `datum` are the name and
      the formula, with a leading apostrophe if a spreadsheet would otherwise evaluate them.
