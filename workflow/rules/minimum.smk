rule minimum_tables:
    """Section 6.3: Fig. 9."""
    output:
        tables("minimum", "minimum", "minimum_change"),
    log:
        log("minimum_tables"),
    conda:
        ENVIRONMENT
    resources:
        **needs("minimum"),
    params:
        job=experiment("minimum"),
    shell:
        RUN
