wildcard_constraints:
    case="[A-Za-z0-9_-]+",


rule tabulate_case:
    """A case from the config's `cases`."""
    output:
        [table(name) for name in catalogue.case_tables("{case}")],
    log:
        log("tabulate_case_{case}"),
    conda:
        ENVIRONMENT
    resources:
        mem_mb=lambda wildcards: case_needs(wildcards)["mem_mb"],
        runtime=lambda wildcards: case_needs(wildcards)["runtime"],
    params:
        job=lambda wildcards: describe(
            "experiments.cases:tables",
            section=config["cases"][case_name(wildcards)],
            name=case_name(wildcards),
        ),
    shell:
        RUN


for name, entry in catalogue.case_figures(config).items():
    tables("cases", *entry["tables"])
