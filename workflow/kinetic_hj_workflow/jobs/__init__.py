"""How a job runs, and where its files are kept."""
