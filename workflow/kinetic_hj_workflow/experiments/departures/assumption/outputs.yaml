tables:
  assumption:
    row: One grid on which the datum is sampled
    columns: >-
      `grid` is `default`, `finer` or `wider`, and `v_max` is the edge of its range of velocities. `bound` is
      the largest absolute value of the datum minus v²/2. `lipschitz_x` and `lipschitz_v` are the Lipschitz
      constants of that difference.
