# Start reading in workflow/rules/paper.smk. It leads from the config to each of the paper's figures.
# `include:` would forget that the default target is `all`.
workflow.include("workflow/Snakefile", overwrite_default_target=True)
