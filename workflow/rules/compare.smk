from kinetic_hj_workflow.wiring import plan as _plan

_jobs = hj.jobs("verify.{name}")


rule try_solver:
    """Verify a user's step before any long job, and print the answers at once."""
    output:
        _jobs.outputs("verify.json"),
    log:
        _jobs.log,
    benchmark:
        _jobs.benchmark
    conda:
        hj.environment
    resources:
        mem_mb=_jobs.mem_mb,
        runtime=_jobs.runtime,
    params:
        json=_jobs.parameters,
    message:
        "verify the solver {wildcards.name}"
    shell:
        hj.command("compare.verification")


_jobs = hj.jobs("solver.{name}.{script}")


rule side_by_side:
    """One script of an experiment, with a user's solver and with our own."""
    input:
        ancient(_jobs.inputs),
    output:
        _jobs.outputs("{script}.json"),
    log:
        _jobs.log,
    benchmark:
        _jobs.benchmark
    wildcard_constraints:
        name=r"[\w-]+",
    priority: _jobs.priority
    conda:
        hj.environment
    resources:
        mem_mb=_jobs.mem_mb,
        runtime=_jobs.runtime,
    params:
        json=_jobs.parameters,
    message:
        "run {wildcards.script} with the solver {wildcards.name}"
    shell:
        hj.command("compare.side_by_side")


_jobs = hj.jobs("comparison.{name}")


rule judge_solver:
    """The verdicts and errors of a user's solver, beside those of our own."""
    input:
        ancient(_jobs.inputs),
    output:
        _jobs.outputs(*_plan.COMPARISON_FILES),
    log:
        _jobs.log,
    benchmark:
        _jobs.benchmark
    conda:
        hj.environment
    resources:
        mem_mb=_jobs.mem_mb,
        runtime=_jobs.runtime,
    params:
        json=_jobs.parameters,
    message:
        "judge the solver {wildcards.name}"
    shell:
        hj.command("compare.tables")


_jobs = hj.jobs("comparison_figure.{name}")


rule draw_comparison:
    """Draw the errors of a user's solver against the exact solutions."""
    input:
        ancient(_jobs.inputs),
    output:
        _jobs.outputs("compare_{name}.pdf", "compare_{name}.png"),
    log:
        _jobs.log,
    benchmark:
        _jobs.benchmark
    conda:
        hj.environment
    resources:
        mem_mb=_jobs.mem_mb,
        runtime=_jobs.runtime,
    params:
        json=_jobs.parameters,
    message:
        "draw compare_{wildcards.name}"
    shell:
        hj.command("compare.figures")
