keys = resolving.changed(settings)
CHANGED = {"changed": {table: keys[script.partition(".")[0]] for table, script in SCRIPTS.items()}}
JUDGED = [build.files[f"{name}.csv"] for name in SCRIPTS]
JUDGEMENTS = ["claims.csv", "readings.csv", "measurements.csv"]
VERDICTS = build.add("verdicts", "audit.judge", CHANGED, JUDGEMENTS, JUDGED)


build.offer("verdicts", VERDICTS + JUDGED)


rule judge:
    """Judge the claims in each experiment's claims.yaml on its tables."""
    input:
        ancient(JUDGED),
    output:
        report(outputs("verdicts", *JUDGEMENTS), "../report/claims.rst", "Verdicts"),
    log:
        "<logs>/verdicts-{key}.log",
    conda:
        ENVIRONMENT
    resources:
        **SMALL,
    params:
        changed=parameters("verdicts"),
    shell:
        PYTHON
        + "kinetic_hj_workflow.audit.judge {output:q} --input {input:q} --log {log:q} <<< {params.changed:q}"


CASE_FILES = build.targets.setdefault("cases", {})
TABLES = JUDGED + VERDICTS + [path for path in CASE_FILES if path.suffix == ".csv"]
SHOWN = TABLES + [build.files[f"{name}.png"] for name in FIGURES]
REPORT = build.add("report", "audit.report", {}, ["report.html"], SHOWN)
build.offer("all", [path for paths in build.targets.values() for path in paths] + VERDICTS + REPORT)


# A list that grows with the cases reaches its script through a pipe, as arguments have a limit.
rule write_report:
    """One page: the summary, a map of the paper, and each figure with its verdicts."""
    input:
        ancient(SHOWN),
    output:
        outputs("report", "report.html"),
    log:
        "<logs>/report-{key}.log",
    conda:
        ENVIRONMENT
    resources:
        **SMALL,
    shell:
        PYTHON
        + "kinetic_hj_workflow.audit.report {output:q} --input @<(printf '%s\\n' {input:q}) --log {log:q} <<< {{}}"
