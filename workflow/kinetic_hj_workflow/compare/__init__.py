"""Repeat the paper's experiments with a user's solver and ours. See docs/your-own-solver.md."""
