figures:
  paths:
    tables: [paths, paths_curves, paths_real]
    title: Lemma 5.2 and optimal paths
    caption: >-
      Counterexamples to Lemma 5.2. (a) Optimal paths that end with velocity 0, for a datum u₀(x) + v²/2
      where u₀ is a cosine. The lemma allows only paths at rest, which would be horizontal lines in this
      plot of position against time. (b) The largest speed along each optimal path, for three final
      velocities. It can exceed the lemma's bound, which is the final speed, but it stays below 2√M. The
      lemma also says that some optimal path has at most one moving segment between its first and its last
      segment. But we found a path that jumps at every time step, and is cheaper than every path that the
      lemma allows. Panel (c) shows the saving, which is of order Δt. In this panel u₀(x) = max(−2, min(x,
      2)), and the velocities may be any real numbers, as in the lemma.

tables:
  paths:
    row: The optimal path that ends at (x, v)
    columns: >-
      `datum` names the initial datum. `jumps` counts the path's jumps, and `flights` its intermediate moving
      segments. `speed` is its largest speed. Two bounds on that speed are `speed_repair`, which is max(\|v\|,
      2√M), and `speed_bound`, which is √(v² + 4M). Here 2M is the range of the datum minus v²/2. `cost` is
      the cost of the path, and `residual` its distance from φ. `cost_reduced` is the cost after merging the
      intermediate moving segments, and `cost_at_rest` the cost of never moving. `cost_shifted` is the cost
      with the intermediate segments in reverse order, and `shifts` is 1 if that reversal changes the path.
      `residual_jump` is the distance of φ from the formula of Remark 2, point 3.
  paths_curves:
    row: One vertex of such a path
    columns: >-
      `datum` names the initial datum. `position` is the position of the vertex, not reduced modulo the
      period.
  paths_real:
    row: One counterexample with real velocities, for paths that end with velocity 0
    columns: >-
      `datum` names the initial datum. `at_rest` is the cost of never moving, and `one_flight` the least cost
      with at most one intermediate moving segment. `many_flights` is the cost of a path that jumps at every
      time step, between velocities close to `speed`.
