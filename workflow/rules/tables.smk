from kinetic_hj_workflow.wiring import plan as _plan
from kinetic_hj_workflow.config import catalogue as _catalogue

# A rule for each script that paper.smk does not name, such as kinetic_tables. These belong to our
# further experiments and to yours. Each experiment's outputs.yaml lists its scripts and tables.
for _name, _its_tables in hj.plan.scripts.items():
    if _name in hj.paper.scripts:
        continue
    _jobs = hj.jobs(_name)
    _rule_name = _name.replace(".", "_")

    rule:
        name:
            _rule_name
        input:
            ancient(_jobs.inputs),
        output:
            _jobs.outputs(*expand("{table}.csv", table=_its_tables)),
        log:
            _jobs.log,
        benchmark:
            _jobs.benchmark
        priority: _jobs.priority
        conda:
            hj.environment
        resources:
            mem_mb=_jobs.mem_mb,
            runtime=_jobs.runtime,
        params:
            json=_jobs.parameters,
            script=_jobs.script,
        message:
            f"tabulate {_name}"
        shell:
            hj.command("{params.script}")

    hj.host.describe(_rule_name, _catalogue.summary_of(_name))


# A case that asks for its whole field has one more output, and so a rule of its own.
for _kind, _files in {
    "case": _plan.CASE_FILES,
    "case_with_field": [*_plan.CASE_FILES, _plan.FIELD_FILE],
}.items():
    _jobs = hj.jobs(f"{_kind}.{{name}}")

    rule:
        name:
            f"tabulate_{_kind}"
        output:
            _jobs.outputs(*_files),
        log:
            _jobs.log,
        benchmark:
            _jobs.benchmark
        priority: _jobs.priority
        conda:
            hj.environment
        resources:
            mem_mb=_jobs.mem_mb,
            runtime=_jobs.runtime,
        params:
            json=_jobs.parameters,
        message:
            "tabulate the case {wildcards.name}"
        shell:
            hj.command("experiments.cases.tables")
