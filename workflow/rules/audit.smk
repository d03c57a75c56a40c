rule verdicts:
    """Judge each claim of workflow/claims/claims.yaml on the tables."""
    input:
        [table(stem) for owner, stems in TABLES.items() if owner != "cases" for stem in stems],
    output:
        [
            report(
                table(stem),
                caption="../report/claims.rst",
                category="Verdicts",
                labels={"table": stem},
            )
            for stem in ("claims", "readings")
        ],
    log:
        log("verdicts"),
    conda:
        ENVIRONMENT
    resources:
        **SMALL,
    params:
        job=job(
            "claims.judge:tables",
            claims=catalogue.CLAIMS,
            changed=catalogue.changed_parameters(config, TABLES),
        ),
    shell:
        RUN


rule record_provenance:
    """The resolved config, the source hash, package versions and the platform."""
    output:
        BUILD / "results/provenance.json",
    log:
        log("provenance"),
    conda:
        ENVIRONMENT
    resources:
        **SMALL,
    params:
        job=job("provenance:write", record=provenance.facts(config)),
    shell:
        RUN


rule write_report:
    """One page: verdicts, figures, departures."""
    input:
        rules.verdicts.output,
        [figure(name, "png") for name in FIGURES],
        PAGES,
    output:
        BUILD / "results/report.html",
    log:
        log("report"),
    conda:
        ENVIRONMENT
    resources:
        **SMALL,
    params:
        job=job(
            "report:page",
            config=provenance.facts(config)["config"],
            figures=FIGURES,
            categories=catalogue.CATEGORIES,
        ),
        # Their content, since an edited file may carry an old time.
        pages=digest(PAGES),
    shell:
        RUN
