figures:
  uniform_error:
    kind: ours
    tables: [uniform, uniform_worst]
    title: Accuracy for every ε
    caption: The error in μ at x = 0 against the exact kinetic solution, for data p x + v²/2. Left,
      the exact μ, and the AP scheme on the coarsest grid. Middle, the AP scheme's largest error
      over p. It levels off at Δt as ε falls, and the detached points are the limit scheme. The
      explicit scheme is shown there on its finest grid. Right, the worst error over ε and p, with
      Δv² proportional to Δt. The explicit scheme runs only at the larger ε, with Δx = v_max Δt and
      a step cut to stay stable.

tables:
  uniform:
    row: A run
    columns: '`study`, what is refined: `both` Δt and Δv, or `dt` or `dv` alone; the slope `p`; the
      `exact` μ at x = 0, and the `error` against it. The explicit scheme takes more steps than `nt`'
  uniform_worst:
    row: A grid
    columns: '`study` as above; the largest `error` over ε and p, where `ap` includes its limit; the
      `step` of the order, Δv in the study `dv` and t / `nt` otherwise'
