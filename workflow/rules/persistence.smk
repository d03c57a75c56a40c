rule persistence_tables:
    """Section 6.4: Figs. 10, 11 and 13."""
    output:
        tables(
            "persistence",
            "amplitude_long",
            "amplitude_short",
            "persistence_profile",
            "persistence_phase",
        ),
    log:
        log("persistence_tables"),
    priority: 1
    conda:
        ENVIRONMENT
    resources:
        **needs("persistence"),
    params:
        job=experiment("persistence"),
    shell:
        RUN


rule persistence_readings:
    """Other long runs of the explicit scheme."""
    output:
        tables("persistence", "amplitude_explicit"),
    log:
        log("persistence_readings"),
    priority: 1
    conda:
        ENVIRONMENT
    resources:
        **needs("persistence"),
    params:
        job=experiment("persistence", "readings"),
    shell:
        RUN
