rule assumption_tables:
    """Assumption 1 for the datum."""
    output:
        tables("assumption", "assumption"),
    log:
        log("assumption_tables"),
    conda:
        ENVIRONMENT
    resources:
        **needs("assumption"),
    params:
        job=experiment("assumption"),
    shell:
        RUN
