rule time_step_tables:
    """The printed time step and ours."""
    output:
        tables("time_step", "time_step", "time_step_profile"),
    log:
        log("time_step_tables"),
    conda:
        ENVIRONMENT
    resources:
        **needs("time_step"),
    params:
        job=experiment("time_step"),
    shell:
        RUN
