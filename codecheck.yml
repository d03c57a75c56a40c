---
version: https://codecheck.org.uk/spec/config/1.0/

paper:
  title: Numerical analysis of the large deviation regime of a kinetic equation with a nonlocal
    Hamilton-Jacobi limit
  authors:
    - name: Hélène Hivert
    - name: Tino Laidin
  reference: https://arxiv.org/abs/2509.10323

# In a clone, `./run snakemake --cores 8` makes every file of the manifest.

# begin generated: ./run python -m kinetic_hj_workflow.docs
manifest:
- file: figures/fig05_ap_in_x.pdf
  comment: Fig. 5. The schemes in x
- file: figures/fig06_ap_in_v.pdf
  comment: Fig. 6. The schemes in v
- file: figures/fig07_ap_error.pdf
  comment: Fig. 7. Convergence in ε
- file: figures/fig08_convergence.pdf
  comment: Fig. 8. Convergence in Δt, Δv and Δx
- file: figures/error_measures.pdf
  comment: Beside Fig. 8. Where its orders come from
- file: figures/equilibrium.pdf
  comment: Remark 4. The equilibrium
- file: figures/fig09_minimum.pdf
  comment: Fig. 9. Decay of the minimum
- file: figures/fig10_amplitude.pdf
  comment: Fig. 10. The amplitude in time
- file: figures/fig11_persistence.pdf
  comment: Fig. 11. Persistence of the datum
- file: figures/fig13_phase_space.pdf
  comment: Fig. 13. The limit scheme in phase space
- file: figures/fig12_dirac.pdf
  comment: Fig. 12. Dirac cusps
- file: figures/dirac_parity.pdf
  comment: The source on an odd and an even grid
- file: figures/viscosity_error.pdf
  comment: 'Theorem 2.2: convergence to the viscosity solution'
- file: figures/viscosity_terms.pdf
  comment: The three terms of the bound (2.20), one at a time
- file: figures/viscosity_solution.pdf
  comment: The exact viscosity solution
- file: figures/action.pdf
  comment: Proposition 4.14, checked by listing all paths
- file: figures/paths.pdf
  comment: Lemma 5.2 and optimal paths
- file: figures/kinetic.pdf
  comment: Convergence to the kinetic equation
- file: figures/weights.pdf
  comment: The interpolation weights of (2.13)
- file: figures/time_step.pdf
  comment: The time step of Section 6
- file: figures/explicit_grid.pdf
  comment: The explicit scheme in the study in Δt
- file: figures/uniform_error.pdf
  comment: Accuracy for every ε, for the initial data p x + v²/2
- file: figures/periodic_error.pdf
  comment: Accuracy for every ε, for periodic data and for a kink in v
- file: figures/continuum.pdf
  comment: The experiments of Section 6 against exact solutions
- file: figures/plane_cusp.pdf
  comment: Two dimensions
- file: figures/front_law.pdf
  comment: Accelerating fronts
- file: results/action.csv
  comment: Table; see results/README.md
- file: results/action_formula.csv
  comment: Table; see results/README.md
- file: results/amplitude_explicit.csv
  comment: Table; see results/README.md
- file: results/amplitude_far.csv
  comment: Table; see results/README.md
- file: results/amplitude_long.csv
  comment: Table; see results/README.md
- file: results/amplitude_short.csv
  comment: Table; see results/README.md
- file: results/ap_cost.csv
  comment: Table; see results/README.md
- file: results/ap_error.csv
  comment: Table; see results/README.md
- file: results/ap_in_v.csv
  comment: Table; see results/README.md
- file: results/ap_in_x.csv
  comment: Table; see results/README.md
- file: results/ap_underflow.csv
  comment: Table; see results/README.md
- file: results/assumption.csv
  comment: Table; see results/README.md
- file: results/claims.csv
  comment: Table; see results/README.md
- file: results/continuum_error.csv
  comment: Table; see results/README.md
- file: results/continuum_limit.csv
  comment: Table; see results/README.md
- file: results/continuum_mixing.csv
  comment: Table; see results/README.md
- file: results/continuum_mixing_profile.csv
  comment: Table; see results/README.md
- file: results/continuum_phase.csv
  comment: Table; see results/README.md
- file: results/continuum_profile.csv
  comment: Table; see results/README.md
- file: results/continuum_stationary.csv
  comment: Table; see results/README.md
- file: results/convergence.csv
  comment: Table; see results/README.md
- file: results/convergence_in_x.csv
  comment: Table; see results/README.md
- file: results/convergence_orders.csv
  comment: Table; see results/README.md
- file: results/convergence_readings.csv
  comment: Table; see results/README.md
- file: results/convergence_timing.csv
  comment: Table; see results/README.md
- file: results/dirac.csv
  comment: Table; see results/README.md
- file: results/dirac_early.csv
  comment: Table; see results/README.md
- file: results/dirac_parity.csv
  comment: Table; see results/README.md
- file: results/equilibrium.csv
  comment: Table; see results/README.md
- file: results/equilibrium_return.csv
  comment: Table; see results/README.md
- file: results/explicit_grid.csv
  comment: Table; see results/README.md
- file: results/explicit_stability.csv
  comment: Table; see results/README.md
- file: results/fronts.csv
  comment: Table; see results/README.md
- file: results/fronts_paths.csv
  comment: Table; see results/README.md
- file: results/growth.csv
  comment: Table; see results/README.md
- file: results/growth_limit.csv
  comment: Table; see results/README.md
- file: results/kinetic.csv
  comment: Table; see results/README.md
- file: results/lemmas.csv
  comment: Table; see results/README.md
- file: results/mass.csv
  comment: Table; see results/README.md
- file: results/measurements.csv
  comment: Table; see results/README.md
- file: results/minimum.csv
  comment: Table; see results/README.md
- file: results/minimum_change.csv
  comment: Table; see results/README.md
- file: results/outputs.csv
  comment: Table; see results/README.md
- file: results/paths.csv
  comment: Table; see results/README.md
- file: results/paths_curves.csv
  comment: Table; see results/README.md
- file: results/paths_real.csv
  comment: Table; see results/README.md
- file: results/persistence_phase.csv
  comment: Table; see results/README.md
- file: results/persistence_profile.csv
  comment: Table; see results/README.md
- file: results/plane.csv
  comment: Table; see results/README.md
- file: results/plane_cusp.csv
  comment: Table; see results/README.md
- file: results/plane_lattice.csv
  comment: Table; see results/README.md
- file: results/plane_lemmas.csv
  comment: Table; see results/README.md
- file: results/plane_limit.csv
  comment: Table; see results/README.md
- file: results/plane_outputs.csv
  comment: Table; see results/README.md
- file: results/plane_profile.csv
  comment: Table; see results/README.md
- file: results/plane_source.csv
  comment: Table; see results/README.md
- file: results/plane_tilted.csv
  comment: Table; see results/README.md
- file: results/quadrature.csv
  comment: Table; see results/README.md
- file: results/readings.csv
  comment: Table; see results/README.md
- file: results/time_step.csv
  comment: Table; see results/README.md
- file: results/time_step_profile.csv
  comment: Table; see results/README.md
- file: results/uniform.csv
  comment: Table; see results/README.md
- file: results/uniform_kink_in_v.csv
  comment: Table; see results/README.md
- file: results/uniform_periodic.csv
  comment: Table; see results/README.md
- file: results/uniform_worst.csv
  comment: Table; see results/README.md
- file: results/viscosity.csv
  comment: Table; see results/README.md
- file: results/viscosity_bound.csv
  comment: Table; see results/README.md
- file: results/viscosity_profile.csv
  comment: Table; see results/README.md
- file: results/viscosity_sharpness.csv
  comment: Table; see results/README.md
- file: results/viscosity_terms.csv
  comment: Table; see results/README.md
- file: results/weights_change.csv
  comment: Table; see results/README.md
- file: results/weights_error.csv
  comment: Table; see results/README.md
- file: results/weights_foot.csv
  comment: Table; see results/README.md
- file: results/weights_minimum.csv
  comment: Table; see results/README.md
# end generated
