rule paths_tables:
    """Ours: Lemma 5.2 on optimal paths."""
    output:
        tables("paths", "paths", "paths_curves"),
    log:
        log("paths_tables"),
    conda:
        ENVIRONMENT
    resources:
        **needs("paths"),
    params:
        job=experiment("paths"),
    shell:
        RUN
