step_condition:
  source: Section 6
  claim: The time step Δt = 0.9 Δv/2 satisfies (2.19).
  evidence: time_step
  checks:
    condition: [Δt over Δv²/2, 0, 1]
  reason: This is the inequality (2.19) itself.
  readings: {corrected: 'The step is 0.9 Δv²/2, and the square is missing in print.'}
