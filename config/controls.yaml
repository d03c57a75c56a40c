# The grids of the target `controls`, laid over config.yaml. The true solver must give each claim
# its verdict on these too, which the fault `none` checks.
