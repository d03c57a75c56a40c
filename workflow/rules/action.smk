rule action_tables:
    """Ours: Proposition 4.14 by enumeration."""
    output:
        tables("action", "action"),
    log:
        log("action_tables"),
    conda:
        ENVIRONMENT
    resources:
        **needs("action"),
    params:
        job=experiment("action"),
    shell:
        RUN
