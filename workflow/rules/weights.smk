rule weights_tables:
    """The weights of (2.13), printed and corrected."""
    output:
        tables("weights", "weights_minimum", "weights_change", "weights_error"),
    log:
        log("weights_tables"),
    conda:
        ENVIRONMENT
    resources:
        **needs("weights"),
    params:
        job=experiment("weights"),
    shell:
        RUN
