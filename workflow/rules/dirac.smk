rule dirac_tables:
    """Section 6.4: Fig. 12, and its source on an even grid."""
    output:
        tables("dirac", "dirac", "dirac_parity"),
    log:
        log("dirac_tables"),
    conda:
        ENVIRONMENT
    resources:
        **needs("dirac"),
    params:
        job=experiment("dirac"),
    shell:
        RUN
