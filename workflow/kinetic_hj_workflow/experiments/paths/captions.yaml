figures:
  paths:
    kind: ours
    tables: [paths, paths_curves]
    title: Lemma 5.2 and optimal paths
    caption: Some optimal paths for the lowest and highest final velocity (top), and the jumps and top
      speed of all that were traced. The lemma would keep each speed within the final velocity.

tables:
  paths:
    row: The path that ends at (x, v)
    columns: '`datum`; `jumps`; intermediate `flights`; top `speed`; `speed_bound`, (v² + 2 osc(φ_in
      − v²/2))^(1/2); its `cost`, and the `residual` of that against φ; `cost_reduced`, with the flights
      merged; `cost_at_rest`, of not moving'
  paths_curves:
    row: A corner of that path
    columns: '`datum`; `position`, not wrapped into the period'
