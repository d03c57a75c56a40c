from snakemake.utils import min_version

min_version("9.27")


report: "workflow/report/workflow.rst"


# Reads and checks config/config.yaml and what is laid over it.
include: "workflow/rules/common.smk"


for name in (*resolving.EXPERIMENTS, "cases", "figures", "audit", "targets"):

    include: f"workflow/rules/{name}.smk"


# Targets have no outputs, so they run every time: that is what restores an edited file.
rule all:
    """Every table, figure and verdict, and the report."""
    default_target: True
    input:
        all_tables(),
        figure_files(FIGURES),
        rules.record_provenance.output,
        rules.write_report.output,
    log:
        log("all"),
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        **SMALL,
    params:
        job=job("publish:publish", config=config, target="all"),
    shell:
        RUN


use rule all as check with:
    default_target: False
    input:
        all_tables(),
    log:
        log("check"),
    params:
        job=job("drift:check", config=config),
