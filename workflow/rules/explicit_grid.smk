rule explicit_grid_tables:
    """The stability of the explicit scheme."""
    output:
        tables("explicit_grid", "explicit_grid", "explicit_stability"),
    log:
        log("explicit_grid_tables"),
    conda:
        ENVIRONMENT
    resources:
        **needs("explicit_grid"),
    params:
        job=experiment("explicit_grid"),
    shell:
        RUN
