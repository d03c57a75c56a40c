datum_assumption:
  source: Section 6, (6.1)
  covers: [Section 6 set-up]
  kind: observed
  claim: The datum (6.1) satisfies Assumption 1, and the datum minus v²/2 is Lipschitz in v.
  evidence: assumption
  requires_settings:
    assumption.datum: unchanged
  checks: &datum_assumption
    finer: [largest factor by which the bound M or a Lipschitz constant grows on a finer grid of the same box, 0, 1.25]
  reason: >-
    Section 6 restricts x and v to a box before it gives the datum, so we judge the claim on that box. We
    allow the constants to grow by a quarter, because a coarse grid can miss a maximum.
  readings:
    box: We test the constants only on the bounded box of Section 6, as the verdict does.
    stricter: >-
      We test the assumption on the bounded box of Section 6. We ask that M and the Lipschitz constants do not grow when the grid is refined.
      A stricter test asks the same when the range of velocities is widened, since Assumption 1 is stated for all real v.
  reading_checks:
    stricter:
      <<: *datum_assumption
      wider: [largest factor by which one of these constants grows on a wider range of velocities, 0, 1.25]
  stricter: stricter
  catches: []
  fails: [stricter]
  finding: >-
    The datum satisfies the assumption on the bounded box that the runs use, but not for all real v. When the
    range of velocities is made {factor} times as wide, the bound M on the grid grows from {bound} to
    {stricter.bound_wider}.
