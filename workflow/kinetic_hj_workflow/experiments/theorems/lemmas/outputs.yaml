tables:
  lemmas:
    row: One run from a random initial datum
    columns: >-
      `transport` is `exact` or `interpolated`, `sample` numbers the datum, and `moved` is the distance of the
      last φ from the datum. A statement fails if its margin is negative or its defect is positive, beyond
      rounding error. `margin_monotone`, `defect_translation` and `defect_constant` test Lemmas 3.2 and 4.2.
      `margin_bound` and `margin_lipschitz` test Corollaries 3.3 and 4.3. `margin_mu` tests (H1.b) from the
      first time step on, and `margin_mu_in` tests it at t = 0. `speed_share` is the largest minimising speed
      of Lemma 3.4, divided by 2√M. `defect_minimum` tests Lemma 4.4, `margin_decay` Lemma 4.5, and
      `defect_one_step` Lemma 4.15. `defect_plus` tests Lemma 4.6 as printed, and `defect_minus` tests it with
      the sign corrected.
  quadrature:
    row: One grid of velocities at one ε
    columns: >-
      `error` is the distance between the scheme's constant c and √(2πε).
  outputs:
    script: outputs
    row: A group of snapshots of one run from a random initial datum
    columns: >-
      `r` is the growth rate. `call` says how the solver was called: `solve`, `evolve`, or `evolve` with
      `every_step`. `when` is `start` for t = 0 and `later` otherwise. `states` counts the snapshots, and
      `lost` the values that underflow. `error_phi`, `error_mu`, `error_t`, `error_step` and `error_underflow`
      are the largest differences from a direct implementation of the formulas, in φ, μ, the time, the number
      of time steps and the flags of underflow.
