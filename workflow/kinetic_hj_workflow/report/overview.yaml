# The table that opens "What we found". Its verdicts come from claims.csv, and its words from here.
#   figure    the figure beside which the evidence stands
#   stricter  why the verdict differs under our stricter tests
#   printed   what the checks do with config/printed.yaml, which a slow test runs and compares
Theorem 2.1: {figure: fig07_ap_error, printed: pass}
Theorem 2.2: {figure: viscosity_error, printed: "not run: it assumes (2.19)"}
Fig. 5: {figure: fig05_ap_in_x, printed: pass}
Fig. 6: {figure: fig06_ap_in_v, printed: pass}
Fig. 7: {figure: fig07_ap_error, printed: pass, stricter: the rate is higher than stated}
Fig. 8: {figure: fig08_convergence, printed: "not run: it has its own Δt"}
Fig. 9: {figure: fig09_minimum, printed: pass, stricter: "the minimum rises in the first step, which Lemma 4.4 leaves out"}
Fig. 10: {figure: fig10_amplitude, printed: the same ones fail}
Fig. 11: {figure: fig11_persistence, printed: pass, stricter: "not yet flat at ε = 0.1, but the paper's text names no time"}
Fig. 12: {figure: fig12_dirac, printed: "**fail**: the cusps are 5.8% and 8.2% off, and we accept 5%"}
Fig. 13: {figure: fig13_phase_space, printed: the same ones fail}
