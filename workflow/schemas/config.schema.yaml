$schema: https://json-schema.org/draft/2020-12/schema
description: The config of the kinetic-hj workflow. config/README.md lists these descriptions.

# Shapes that recur. The formats `formula`, `odd` and `increasing` are checked in scripts/settings.
$defs:
  section: &section {type: object, additionalProperties: false}
  positive: &positive {type: number, exclusiveMinimum: 0}
  nonnegative: &nonnegative {type: number, minimum: 0}
  count: &count {type: integer, minimum: 1}
  samples: &samples {type: integer, minimum: 2, maximum: 100000}
  odd: &odd {type: integer, minimum: 3, format: odd}
  formula: &formula {type: string, format: formula}
  list: &list {type: array, minItems: 1, uniqueItems: true}
  reals: &reals {<<: *list, items: {type: number}}
  positives: &positives {<<: *list, items: *positive}
  times: &times {<<: *list, items: *nonnegative, format: increasing}
  counts: &counts {<<: *list, items: *count, format: increasing}
  odds: &odds {<<: *list, items: *odd, format: increasing}
  levels: &levels
    <<: *list
    items: {<<: *section, required: [nv, nt], properties: {nv: *odd, nt: *count}}
  datum: &datum {<<: *formula, description: "φ_in, a formula in x and v."}
  grid: &grid
    <<: *section
    properties:
      nx: {type: integer, minimum: 3, description: Cells in x.}
      nv: {<<: *odd, description: "Cells in v; odd, so that v = 0 is one."}
      x_max: {<<: *positive, description: "The period is [-x_max, x_max]."}
      v_max: {<<: *positive, description: "Velocities lie in [-v_max, v_max]."}
  dt: &dt {<<: *positive, description: The longest time step.}
  t: &t {<<: *positive, description: The final time.}
  explicit_eps: &explicit_eps
    <<: *positives
    description: Values of ε for the explicit scheme, whose step is cut to 0.9 of its limit.
  prepared: &prepared {<<: *formula, description: "The prepared datum u₀(x) + v²/2."}
  barrier: &barrier {<<: *positive, description: φ_in - v²/2 away from a point source.}

<<: *section
properties:
  outdir: {type: string, minLength: 1, description: "The folder that holds results/, figures/ and build/."}
  datum: *datum
  grid: *grid

  limits:
    <<: *section
    description: A config past these limits is refused before any job.
    properties:
      max_cells: {<<: *positive, description: Most cells that one run may hold.}
      max_updates: {<<: *positive, description: Most cell updates in one experiment or case.}

  check:
    <<: *section
    description: The drift check.
    properties:
      reference: {type: string, minLength: 1, description: "The project's folder of tables to compare with, when git tracks none in outdir/results."}

  ap_comparison:
    <<: *section
    description: "Figs. 5, 6 and 7."
    properties:
      datum: *datum
      grid: *grid
      dt: *dt
      eps: {<<: *positives, description: Values of ε for the AP scheme in Figs. 5 and 6.}
      explicit_eps: *explicit_eps
      times_in_x: {<<: *times, description: Times of Fig. 5.}
      times_in_v: {<<: *times, description: Times of Fig. 6. Fig. 7 shows the times of both.}
      error_eps: {<<: *positives, description: Values of ε in Fig. 7.}

  convergence:
    <<: *section
    description: "Fig. 8. Of `grid`, only x_max and v_max are used."
    properties:
      datum: *datum
      grid: *grid
      eps: {<<: *positive, description: ε of the AP and explicit schemes.}
      dx:
        <<: *section
        properties:
          t: *t
          dt: *dt
          nv: {<<: *odd, description: Nv of the study in Δx.}
          reference: {<<: *count, description: Nx of the reference.}
          coarse: {<<: *counts, description: Nx of the coarse runs.}
      dv:
        <<: *section
        properties:
          t: *t
          dt: *dt
          nx: {<<: *count, description: Nx of the study in Δv.}
          reference: {<<: *odd, description: Nv of the reference.}
          coarse: {<<: *odds, description: Nv of the coarse runs.}
      dt:
        <<: *section
        properties:
          t: *t
          nv: {<<: *odd, description: "Nv of the study in Δt, where Δx = Δt Δv."}
          reference: {<<: *count, description: Nt of the reference.}
          coarse: {<<: *counts, description: Nt of the coarse runs.}
          explicit_nx_per_step: {<<: *count, description: Nx / Nt on the stable grid of the explicit scheme.}
      readings:
        <<: *section
        properties:
          dt:
            <<: *section
            properties:
              reference: {<<: *count, description: Nt of the reference when other readings of the Δt study are tried.}
              coarse: {<<: *counts, description: Nt of their coarse runs.}
              small_eps: {<<: *positive, description: The ε of the reading that lowers it.}
          explicit:
            <<: *section
            properties:
              reference: {<<: *count, description: Nt of the reference for other readings of the explicit scheme's order in Δt.}
              coarse: {<<: *counts, description: Nt of their coarse runs.}
          dx:
            <<: *section
            properties:
              reference: {<<: *count, description: Nx of the reference when the Δx study is repeated on smooth data.}
              coarse: {<<: *counts, description: Nx of its coarse runs.}
              smooth: {<<: *formula, description: The smooth periodic datum.}

  equilibrium:
    <<: *section
    description: Remark 4.
    properties:
      datum: *datum
      grid: *grid
      dt: *dt
      t: *t
      eps: {<<: *positives, description: "Values of ε, beside the limit."}

  minimum:
    <<: *section
    description: Fig. 9.
    properties:
      datum: *datum
      grid: *grid
      dt: *dt
      eps: {<<: *positive, description: ε of the right panel.}
      times: {<<: *times, description: Plotted times. Every step up to the last is measured.}

  persistence:
    <<: *section
    description: "Figs. 10, 11 and 13."
    properties:
      datum: *datum
      grid: *grid
      dt: *dt
      eps: {<<: *positives, description: Values of ε for the AP scheme in Fig. 10.}
      explicit_eps: *explicit_eps
      t_long: {<<: *positive, description: End of the long-time panel.}
      samples: {<<: *samples, description: Evenly spaced times in it.}
      t_short: {<<: *positive, description: "End of the short-time panel, which shows every step."}
      profile_eps: {<<: *positives, description: "Values of ε in Fig. 11, beside the limit."}
      profile_times: {<<: *times, description: Times of Fig. 11.}
      phase_times: {<<: *times, description: Times of Fig. 13.}
      readings:
        <<: *section
        properties:
          dt: {<<: *positives, description: "Other time steps at which the short-time curves are run, with both weights."}
          explicit: {<<: *list, items: {<<: *section, required: [eps, t], properties: {eps: *positive, t: *positive}}, description: "Other long runs of the explicit scheme, each with `eps` and `t`."}

  dirac:
    <<: *section
    description: Fig. 12.
    properties:
      grid: *grid
      even_nx: {<<: *count, description: "Nx of the run shown beside grid.nx, to compare even and odd grids."}
      dt: *dt
      barrier: *barrier
      sources: {<<: *list, items: *reals, description: "For each panel, the positions of its sources; each takes the nearest cell."}
      times: {<<: *times, description: Plotted times.}

  weights:
    <<: *section
    description: The printed and the corrected weights of (2.13).
    properties:
      datum: *datum
      grid: *grid
      dt: *dt
      times: {<<: *times, description: Times of the profiles. The error in ε is taken at the last.}
      eps: {<<: *positives, description: Values of ε for that error.}

  time_step:
    <<: *section
    description: The printed time step and ours.
    properties:
      datum: *datum
      grid: *grid
      factor: {<<: *positive, description: The steps are factor Δv/2 (printed) and factor Δv²/2 (ours).}
      t: *t
      samples: {<<: *samples, description: Evenly spaced times at which the amplitude is taken.}

  explicit_grid:
    <<: *section
    description: The stability of the explicit scheme.
    properties:
      datum: *datum
      grid: *grid
      t: *t
      nv: {<<: *odd, description: Nv on the grids of the Δt study.}
      nt: {<<: *counts, description: "Values of Nt, each on the printed and the stable grid."}
      eps: {<<: *positive, description: ε on those grids.}
      nx_per_step: {<<: *count, description: Nx / Nt on the stable grid.}
      stability_eps: {<<: *positives, description: "Values of ε at which the stability limit is tried on `grid`."}

  assumption:
    <<: *section
    description: Whether the datum meets Assumption 1.
    properties:
      datum: *datum
      grid: *grid
      factor: {type: integer, minimum: 2, description: How many times finer the grid is made and how many times wider the velocity box.}

  viscosity:
    <<: *section
    description: "Theorem 2.2 against the exact solution. Of `grid`, only x_max and v_max are used."
    properties:
      datum: *datum
      grid: *grid
      t: *t
      prepared: *prepared
      barrier: *barrier
      window: {<<: *positive, description: The point source is measured at every cell this near to it.}
      probes: {<<: *samples, description: Evenly spaced cells in x at which other data are measured.}
      velocities: {<<: *reals, description: φ is measured at the grid velocities nearest to these.}
      resolution: {type: integer, minimum: 12, maximum: 400, description: Scan points of the Hopf-Lax search.}
      levels: {<<: *levels, description: "Grids that meet (2.19), coarse to fine, each with `nv` and `nt`."}
      stretch: {<<: *positive, description: Δx / (Δt Δv) in the refinement with interpolation.}
      fixed_ratio: {<<: *positive, description: Δx / Δt in the refinement that keeps it fixed.}
      broken: {<<: *levels, description: "Grids that break (2.19), with exact transport."}
      terms:
        <<: *section
        properties:
          dt:
            <<: *section
            properties:
              nv: {<<: *odd, description: Nv while Δt alone varies.}
              nt: {<<: *counts, description: Its values of Nt.}
          dv:
            <<: *section
            properties:
              nt: {<<: *count, description: Nt while Δv alone varies.}
              nv: {<<: *odds, description: Its values of Nv.}
          dx:
            <<: *section
            properties:
              nv: {<<: *odd, description: Nv while Δx alone varies.}
              nt: {<<: *count, description: Nt while Δx alone varies.}
              nx: {<<: *counts, description: Its values of Nx.}
              reference_cells: {<<: *count, description: "Δt Δv / Δx of its reference, whose transport is exact."}

  action:
    <<: *section
    description: "Proposition 4.14, by enumeration of all paths."
    properties:
      nx: {<<: *count, description: "Cells in x, with Δx = Δt Δv."}
      nv: {<<: *odd, description: Cells in v.}
      dv: {<<: *positive, description: Δv.}
      nt: {type: integer, minimum: 1, maximum: 30, description: "Steps; each cell has nv^(nt + 1) paths."}
      ratios: {<<: *positives, description: Values of Δt / (Δv²/2). Up to 1 they meet (2.19).}
      samples: {<<: *samples, description: Random data for each ratio.}
      amplitude: {<<: *positive, description: φ_in - v²/2 is uniform between 0 and this.}
      seed: {type: integer, minimum: 0, description: Seed of the random data.}

  paths:
    <<: *section
    description: "Lemma 5.2. Of `grid`, only x_max and v_max are used."
    properties:
      datum: *datum
      grid: *grid
      t: *t
      nv: {<<: *odd, description: Cells in v.}
      nt: {<<: *count, description: "Steps, with Δx = Δt Δv."}
      prepared: *prepared
      barrier: *barrier
      window: {<<: *positive, description: "Paths end at |x| up to this."}
      probes: {<<: *samples, description: Evenly spaced end points in x.}
      velocities: {<<: *reals, description: Paths end at the grid velocities nearest to these.}

  kinetic:
    <<: *section
    description: "The schemes at ε > 0 against the Fourier solution; `datum` serves the mass defect."
    properties:
      datum: *datum
      grid: *grid
      smooth: {<<: *formula, description: The smooth periodic datum of the comparison.}
      t: *t
      eps: {<<: *positives, description: Values of ε. Below about 0.05 rounding spoils the Fourier solution.}
      levels: {<<: *list, items: {<<: *section, required: [nx, nt], properties: {nx: *count, nt: *count}}, description: "Grids, coarse to fine, each with `nx` and `nt`."}
      modes: {<<: *samples, description: Sample points in x of the Fourier solution; twice as many give its error.}
      mass:
        <<: *section
        properties:
          eps: {<<: *positive, description: ε of the mass defect.}
          t: *t
          samples: {<<: *samples, description: Evenly spaced times at which the mass is taken.}
          dt: *dt
          nx: {<<: *counts, description: Nx of the runs with interpolation.}
          exact_dt: {<<: *positive, description: Δt of the run with Δx = Δt Δv.}

  cases:
    type: object
    description: Your own cases, each under a name of your choice.
    additionalProperties:
      <<: *section
      required: [eps, times]
      properties:
        datum: *datum
        grid: *grid
        eps: {<<: *list, items: *nonnegative, description: Values of ε; 0 is the limit scheme.}
        times: {<<: *times, description: Output times.}
        dt: {<<: *positive, description: The longest time step; 0.9 Δv²/2 if left out.}
        explicit_eps: *explicit_eps
