"""Turn the config into the jobs and targets that the rules in workflow/rules/ run."""
