rule viscosity_tables:
    """Ours: Theorem 2.2 against the exact solution."""
    output:
        tables("viscosity", "viscosity", "viscosity_profile", "viscosity_terms"),
    log:
        log("viscosity_tables"),
    priority: 2
    conda:
        ENVIRONMENT
    resources:
        **needs("viscosity"),
    params:
        job=experiment("viscosity"),
    shell:
        RUN
