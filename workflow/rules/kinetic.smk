rule kinetic_tables:
    """Ours: the Fourier solution at ε > 0, and the mass defect."""
    output:
        tables("kinetic", "kinetic", "mass"),
    log:
        log("kinetic_tables"),
    conda:
        ENVIRONMENT
    resources:
        **needs("kinetic"),
    params:
        job=experiment("kinetic"),
    shell:
        RUN
