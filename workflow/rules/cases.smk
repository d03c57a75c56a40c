from kinetic_hj_workflow.shared.names import slug

CASES = {slug(name): name for name in settings["cases"]}
CASE_NEEDS = {}

# A case that asks for its whole field has one more output, and so a rule of its own.
for kind, extra in ("case", []), ("case_with_field", ["field_{case}.npz"]):
    job = f"{kind}.{{case}}"
    files = ["case_x_{case}.csv", "case_v_{case}.csv", "case_summary_{case}.csv", *extra]
    for stem, name in CASES.items():
        case = settings["cases"][name]
        if case.get("field", False) == bool(extra):
            CASE_NEEDS[stem] = resolving.resources(resolving.plan("cases", case))
            arguments = {"section": case, "name": name}
            names = expand(files, case=stem)
            build.add(job.format(case=stem), "experiments.cases.tables", arguments, names)

    rule:
        name:
            f"tabulate_{kind}"
        output:
            outputs(job, *files),
        log:
            f"<logs>/{job}-{{key}}.log",
        conda:
            ENVIRONMENT
        resources:
            mem_mb=lambda wildcards: CASE_NEEDS[wildcards.case]["mem_mb"],
            runtime=lambda wildcards: CASE_NEEDS[wildcards.case]["runtime"],
        params:
            section=parameters(job),
        shell:
            PYTHON
            + "kinetic_hj_workflow.experiments.cases.tables {output:q} --log {log:q} <<< {params.section:q}"
