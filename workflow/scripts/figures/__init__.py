"""One module per experiment. A figure reads CSV tables and nothing else."""
