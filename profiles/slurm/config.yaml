# See docs/cluster.md. Each rule declares its own memory and runtime.
executor: slurm
jobs: 50
latency-wait: 60
