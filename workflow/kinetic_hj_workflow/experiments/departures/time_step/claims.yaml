step_condition:
  source: Section 6
  covers: [Section 6 set-up]
  kind: misprint
  claim: The time step Δt = 0.9 Δv/2 of Section 6 satisfies (2.19), which is Δt ≤ Δv²/2.
  evidence: time_step
  figure: time_step
  requires_settings:
    time_step.factor: {equals: 0.9}
  checks:
    condition: [Δt divided by Δv²/2, 0, 1]
  reason: We test the inequality (2.19) itself, with no tolerance.
  readings:
    corrected: We take the time step to be 0.9 Δv²/2, on the view that a square is missing in print.
  catches: []
  fails: [condition]
  finding: >-
    On the paper's grid the printed time step is {dt:3}, which is {condition} times the largest that (2.19)
    allows. A square is probably missing, since 0.9 Δv²/2 = {corrected.dt:3} does satisfy (2.19).
  theorems: No. The misprint concerns only the numerical experiments.
