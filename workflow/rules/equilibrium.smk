rule equilibrium_tables:
    """Remark 4."""
    output:
        tables("equilibrium", "equilibrium"),
    log:
        log("equilibrium_tables"),
    conda:
        ENVIRONMENT
    resources:
        **needs("equilibrium"),
    params:
        job=experiment("equilibrium"),
    shell:
        RUN
