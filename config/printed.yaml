# The time step that Section 6 prints, 0.9 Δv/2 with Δv = 20/61, laid over config.yaml. It breaks
# the paper's condition (2.19), and is probably a misprint. Fig. 8 states its own time steps.
# As in every run, the solver shortens its steps where it must land on an output time.
outdir: printed
ap_comparison: {dt: 0.14754098360655737}
equilibrium: {dt: 0.14754098360655737}
minimum: {dt: 0.14754098360655737}
persistence: {dt: 0.14754098360655737}
dirac: {dt: 0.14754098360655737}
