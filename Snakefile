# `include:` would forget that the default target is `all`.
workflow.include("workflow/Snakefile", overwrite_default_target=True)
