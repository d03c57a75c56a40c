# Snakemake reads this on every run. A job that was killed is simply run again.
rerun-incomplete: true
scheduler: greedy
# A change of code or config changes the paths in build/, so Snakemake need not look for changes.
rerun-triggers: [mtime, software-env]
quiet: [host, reason]
