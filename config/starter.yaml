# A case of your own. Save this as mine.yaml, edit it, and run
#   kinetic-hj case_tilted --cores 2 --configfile mine.yaml
outdir: mine
cases:
  tilted:
    datum: (v - 1)**2/2 + 2*sin(pi*x/x_max)
    grid: {nx: 128, nv: 41}
    eps: [1, 1e-2, 0]      # 0 is the limit scheme
    times: [0.5, 4]
    explicit_eps: [1]      # optional: the explicit scheme too
    field: true            # optional: the whole field, and a plot of phase space
