# Snakemake reads this on every run. A job that was killed is simply run again.
rerun-incomplete: true
scheduler: greedy
# Jobs print their own progress; Snakemake's account of each would bury it.
quiet: [rules, host, reason]
