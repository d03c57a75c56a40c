from kinetic_hj_workflow.audit import controls, faults

FAULTY = []
for fault in faults.FAULTS:
    scripts = sorted({SCRIPTS[table] for table in controls.needed(fault)})
    arguments = {"fault": fault, "scripts": scripts}
    FAULTY += build.add(f"fault.{fault}", "audit.faulty_run", arguments, [f"{fault}.json"])
build.offer("controls", build.add("controls", "audit.controls", {}, ["controls.csv"], FAULTY))


rule faulty_run:
    """The experiments again, with one faulty solver."""
    output:
        outputs("fault.{fault}", "{fault}.json"),
    log:
        "<logs>/fault_{fault}-{key}.log",
    benchmark:
        "<benchmarks>/fault_{fault}-{key}.tsv"
    conda:
        ENVIRONMENT
    resources:
        **SMALL,
    params:
        fault=parameters("fault.{fault}"),
    shell:
        PYTHON
        + "kinetic_hj_workflow.audit.faulty_run {output:q} --log {log:q} <<< {params.fault:q}"


rule judge_controls:
    """The verdict of each claim under each fault."""
    input:
        ancient(FAULTY),
    output:
        outputs("controls", "controls.csv"),
    log:
        "<logs>/controls-{key}.log",
    conda:
        ENVIRONMENT
    resources:
        **SMALL,
    shell:
        PYTHON
        + "kinetic_hj_workflow.audit.controls {output:q} --input {input:q} --log {log:q} <<< {{}}"
