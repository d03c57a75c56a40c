# Fig. 8 is most of the cost, so its jobs start first, the longest of them before the others.
for study in convergence.STUDIES:
    for scheme in convergence.SCHEMES:

        rule:
            name:
                f"convergence_{study}_{scheme}"
            output:
                BUILD / "parts" / f"convergence_{study}_{scheme}.csv",
            log:
                log(f"convergence_{study}_{scheme}"),
            priority: convergence_priority(study, scheme)
            conda:
                ENVIRONMENT
            resources:
                **convergence_needs(study, scheme),
            params:
                job=job(
                    "experiments.convergence:part",
                    section=convergence_section(study),
                    study=study,
                    scheme=scheme,
                ),
            shell:
                RUN


rule convergence_tables:
    """Section 6.2: Fig. 8."""
    input:
        [
            BUILD / "parts" / f"convergence_{study}_{scheme}.csv"
            for study in convergence.STUDIES
            for scheme in convergence.SCHEMES
        ],
    output:
        tables("convergence", "convergence"),
    log:
        log("convergence_tables"),
    conda:
        ENVIRONMENT
    resources:
        **SMALL,
    params:
        job=job("experiments.convergence:gather"),
    shell:
        RUN


rule convergence_readings:
    """Variations on Fig. 8, with smaller references."""
    output:
        tables("convergence", "convergence_readings"),
    log:
        log("convergence_readings"),
    priority: 1
    conda:
        ENVIRONMENT
    resources:
        **convergence_readings_needs(),
    params:
        job=experiment("convergence", "readings"),
    shell:
        RUN
