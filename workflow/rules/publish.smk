# Jobs write to build/, and a target copies to results/ and figures/. Were the committed files the
# jobs' outputs, a fresh clone would compute nothing. A target has no outputs, so it always runs.
from kinetic_hj_workflow.config import targets

GENERAL = {key: settings[key] for key in ("outdir", "datum", "grid", "limits", "check")}


# A target for each experiment, figure and case (`convergence`, `fig08`, `case_two_beams`), and for
# each file that was asked for by its path.
named = {name: list(files) for name, files in build.targets.items() if name != "all"}
if MAIN and Path(workflow.main_snakefile).resolve().parent in (ROOT, ROOT / "workflow"):
    named |= targets.by_path(targets.typed(), build)
for name, files in named.items():

    rule:
        name:
            name
        input:
            files,
        log:
            f"<logs>/{slug(name)}.log",
        localrule: True
        conda:
            ENVIRONMENT
        params:
            run=as_json({"target": name, "general": GENERAL}),
        shell:
            PYTHON
            + "kinetic_hj_workflow.jobs.publish --input @<(printf '%s\\n' {input:q}) --log {log:q} <<< {params.run:q}"
