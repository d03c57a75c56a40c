relaxation:
  source: Section 6.4, Figs. 10 and 11
  claim: At ε = 1 the solution tends to a constant times the Maxwellian.
  evidence: amplitude_long
  checks:
    spread: [range of φ − v²/2 at the last time, 0, 1.0e-06]
  reason: The decay is exponential, so a long run should end far below what a plot shows.

mixing_remains:
  source: Section 6.4, Fig. 11
  claim: Mixing stays active at ε = 0.1, and the profile relaxes towards a constant.
  evidence: amplitude_long
  checks:
    fall: [relative fall of the amplitude over the second half of the run, 0.05, 1]
    left: [last amplitude over the limit's, 0, 0.05]
  reason: The paper judges by eye, and 5% of a curve's range is about what a plot shows.

mixing_weakens:
  source: Section 6.4, Figs. 1, 10 and 11
  claim: The smaller ε is, the longer the amplitude takes to decay.
  evidence: amplitude_long
  given: {start: 0.05}
  checks:
    ordered: [share of times at which the amplitudes are ordered by ε, 1, 1]
  reason: The order must hold at every time after the first twentieth of the run.

persistence:
  source: Section 6.4, Figs. 1, 10 and 11
  claim: In the limit the datum's oscillations persist, so ε → 0 and t → ∞ do not commute.
  evidence: amplitude_long
  also: [persistence_profile]
  checks:
    fall: [relative fall of the amplitude over the second half of the run, -0.05, 0.05]
    wells: [local minima in x at the last time, 2, null]
  reason: A fall under 5% does not show on a plot, and an oscillation has two wells at least.

ap_amplitude:
  source: Section 6.4, Fig. 10
  claim: The AP scheme's amplitude approaches the limit scheme's as ε falls.
  evidence: amplitude_long
  checks:
    distance: [largest distance at the smallest ε over the limit's last amplitude, 0, 0.05]
  reason: The paper judges by eye, and 5% of a curve's range is about what a plot shows.

explicit_settles:
  source: Section 6.4, Fig. 10
  claim: The explicit scheme converges to a stationary profile, not flat and not the limit's.
  evidence: amplitude_long
  also: [amplitude_explicit]
  checks:
    fall: [relative fall of its amplitude over the second half of the run, -0.05, 0.05]
    ratio: [its last amplitude over the limit's, 0.05, 0.95]
  reason: The paper judges by eye, which shows about 5%. It names no ε; we judge the smallest of our
    Fig. 10, and the readings try smaller ones.
  readings: {each: The explicit scheme runs at another ε or for longer.}

curves_meet:
  source: Section 6.4, Fig. 10
  claim: The short-time amplitude appears to have an inflexion between t = 1 and 1.5, where the curves
    intersect.
  evidence: amplitude_short
  given: {start: 1, end: 1.5, flat: 0.05}
  checks:
    inflexions: [inflexion points there of the curve at the largest ε, 1, null]
    gap: [narrowest spread of the curves there over their range, 0, 0.05]
    crossings: [pairs of curves that cross there, 1, null]
    bend: [time at which the limit curve turns flat, 1, 1.5]
  reason: The window is the paper's. As on a plot, curves meet, and a curve is flat, within 5% of
    the range.
  readings: {each: Other weights or another time step., any_pair: It is enough that two curves cross
      in the window., bend: The point meant is the bend at which the limit curve turns flat.}

parabola:
  source: Section 6.4, Fig. 13
  claim: The limit profile converges to the parabola v²/2 in v, and stays structured in x.
  evidence: persistence_phase
  checks:
    shape: [last gap to min φ + v²/2 over the parabola's height, 0, 0.05]
    closing: [last gap over the gap at the time before, 0, 0.95]
    structure: [last range in x of the minimum over its first, 0.05, null]
  reason: A plot shows about 5%. To converge, a gap that is not yet zero must still be closing.
  readings: {by_eye: '"Converges to the parabolic shape" describes the picture, and is not a limit.'}
