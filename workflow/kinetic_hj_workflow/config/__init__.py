"""From what a user writes to a config that every job can trust."""
