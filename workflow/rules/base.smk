# The rules of paper.smk inherit their log, resources and command from these two. This file is a
# module, so that the names `tabulate` and `plot` stay free for a user's own rules.
hj = config["hj"]
_jobs = hj.jobs("{job}")


rule tabulate:
    """The base of the rules that write the paper's tables. It writes none itself."""
    input:
        ancient(_jobs.inputs),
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
    message:
        "tabulate {wildcards.job}"
    shell:
        hj.command("{params.script}")


_jobs = hj.jobs("figure.{figure}")


rule plot:
    """The base of the rules that draw figures. It draws none itself."""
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
        caption=hj.caption,
    message:
        "draw {wildcards.figure}"
    shell:
        hj.command("{params.script}")
