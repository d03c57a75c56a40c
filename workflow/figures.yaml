# Every figure: its tables, and its words in the reports. The function that draws it has its name,
# less any figNN_, in scripts/figures/<experiment>.py. `kind` is paper, departure or ours.
fig05_ap_in_x:
  experiment: ap_comparison
  kind: paper
  tables: [ap_in_x]
  title: Fig. 5. The schemes in x
  caption: Profiles at v = 0 from the explicit scheme (top) and the AP scheme (bottom), with the
    limit scheme in black.
fig06_ap_in_v:
  experiment: ap_comparison
  kind: paper
  tables: [ap_in_v]
  title: Fig. 6. The schemes in v
  caption: Profiles at x = 0 from the AP scheme (lines), the explicit scheme (markers) and the limit
    scheme (black). Grey ticks mark velocities where an explicit run has underflowed.
fig07_ap_error:
  experiment: ap_comparison
  kind: paper
  tables: [ap_error]
  title: Fig. 7. Convergence in ε
  caption: The largest difference between the AP and limit schemes, in φ (left, as in the paper) and
    in μ (right). The range of ε goes on to where the error in φ leaves rate 1 and reaches rounding.
fig08_convergence:
  experiment: convergence
  kind: paper
  tables: [convergence]
  title: Fig. 8. Convergence in Δt, Δv and Δx
  caption: The relative error of each scheme against a finer run of itself, each fine point against
    the coarse cell that holds it. In Δt the explicit scheme runs on a stable grid of our choice.
equilibrium:
  experiment: equilibrium
  kind: paper
  tables: [equilibrium]
  title: Remark 4. The equilibrium
  caption: The distance from v²/2 after each step. The paper states this result without a figure.
fig09_minimum:
  experiment: minimum
  kind: paper
  tables: [minimum]
  title: Fig. 9. Decay of the minimum
  caption: The minimum over v at several times, from the limit scheme (left) and the AP scheme.
fig10_amplitude:
  experiment: persistence
  kind: paper
  tables: [amplitude_long, amplitude_short]
  title: Fig. 10. The amplitude in time
  caption: The amplitude in x at v = 0 from the AP scheme (lines), the limit scheme (black) and the
    explicit scheme (markers). The left panel also stands for the sketch in Fig. 1; curves that
    leave its bottom edge go on in the table.
fig11_persistence:
  experiment: persistence
  kind: paper
  tables: [persistence_profile]
  title: Fig. 11. Persistence of the datum
  caption: Profiles at v = 0 up to long times, from the AP scheme and the limit scheme.
fig12_dirac:
  experiment: dirac
  kind: paper
  tables: [dirac]
  title: Fig. 12. Dirac cusps
  caption: The limit scheme from point sources, with the kernel (6.4) at the last time drawn over
    it. Early curves leave the top edge, towards the barrier.
fig13_phase_space:
  experiment: persistence
  kind: paper
  tables: [persistence_phase]
  title: Fig. 13. The limit scheme in phase space
  caption: φ in the (x, v) plane. The levels crowd towards the minimum to show the structure in x.

weights:
  experiment: weights
  kind: departure
  tables: [weights_minimum, weights_change, weights_error]
  title: The interpolation weights
  caption: The limit scheme with the weights of (2.13) corrected and as printed. Below, the rise of
    the minimum from the second step on, which Lemma 4.5 rules out, and the error against ε.
time_step:
  experiment: time_step
  kind: departure
  tables: [time_step, time_step_profile]
  title: The time step
  caption: The final profile and the amplitude of the limit scheme, with the printed step and with
    one that meets (2.19).
error_measures:
  experiment: convergence
  kind: departure
  tables: [convergence]
  title: The two error measures
  caption: Fig. 8 (top), and the same runs compared at the coarse nodes only (bottom). There
    the orders in Δv at ε > 0 are raised by the first point, where the Gaussian is not yet resolved.
explicit_grid:
  experiment: explicit_grid
  kind: departure
  tables: [explicit_grid]
  title: The explicit scheme in the Δt study
  caption: The largest value of f on the printed grid and on ours. Note the two vertical scales.
dirac_parity:
  experiment: dirac
  kind: departure
  tables: [dirac_parity]
  title: The source on an odd and an even grid
  caption: The last profile and its distance from (6.4). On the even grid the source takes the two
    cells next to x = 0.

viscosity_solution:
  experiment: viscosity
  kind: ours
  tables: [viscosity_profile]
  title: The exact viscosity solution
  caption: μ from the limit scheme with exact transport, against the kernel (6.4) and the Hopf-Lax
    formula of Theorem 4.9.
viscosity_error:
  experiment: viscosity
  kind: ours
  tables: [viscosity]
  title: Theorem 2.2 under refinement
  caption: The error against the exact solution along four refinements. The theorem covers the top
    two, for Lipschitz data. In the last, Δt is proportional to Δv.
viscosity_terms:
  experiment: viscosity
  kind: ours
  tables: [viscosity_terms]
  title: The terms of (2.20)
  caption: The error when one of Δt, Δx and Δv varies alone. Δt can only lead the error where
    (2.19) is broken, as it is in the left panel.
action:
  experiment: action
  kind: ours
  tables: [action]
  title: Proposition 4.14 by enumeration
  caption: The limit scheme against the least discrete action over all paths, for random data.
paths:
  experiment: paths
  kind: ours
  tables: [paths, paths_curves]
  title: Lemma 5.2 and optimal paths
  caption: Some optimal paths for the lowest and highest final velocity (top), and the jumps and top
    speed of all that were traced. The lemma would keep each speed within the final velocity.
kinetic:
  experiment: kinetic
  kind: ours
  tables: [kinetic, mass]
  title: Convergence to the kinetic equation
  caption: The error in φ against the Fourier solution on smooth data, and the AP scheme's change of
    mass from datum (6.1).
