"""The plumbing: how a job runs, where its files are kept, and how they are published."""
