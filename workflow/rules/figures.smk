# Each experiment's captions.yaml names its figures, and the tables that they are drawn from.
FIGURES = catalogue.figures(settings)
for name, entry in FIGURES.items():
    if unmade := set(entry["files"]) - build.files.keys():
        sys.exit(f"The figure {name} needs {min(unmade)}, which no rule before figures.smk makes.")
    entry["inputs"] = [build.files[file] for file in entry["files"]]
    script, files = f"experiments.{entry['experiment']}.figures", [f"{name}.pdf", f"{name}.png"]
    drawn = build.add(f"figure.{name}", script, entry["arguments"], files, entry["inputs"])
    # The other tables of the same job go with them, so that results/ never holds half a run.
    siblings = [path for table in entry["inputs"] for path in build.together[table.parent]]
    for target in (name, entry["experiment"], *entry.get("targets", [])):
        build.offer(target, drawn + siblings)


rule draw:
    """One figure, from tables alone."""
    input:
        lambda wildcards: ancient(FIGURES[wildcards.figure]["inputs"]),
    output:
        outputs("figure.{figure}", "{figure}.pdf"),
        report(
            outputs("figure.{figure}", "{figure}.png")[0],
            caption="../report/figure.rst",
            category=lambda wildcards: catalogue.CATEGORIES[FIGURES[wildcards.figure]["kind"]],
            labels={"figure": "{figure}"},
        ),
    log:
        "<logs>/draw_{figure}-{key}.log",
    benchmark:
        "<benchmarks>/draw_{figure}-{key}.tsv"
    conda:
        ENVIRONMENT
    resources:
        **SMALL,
    params:
        experiment=lambda wildcards: FIGURES[wildcards.figure]["experiment"],
        figure=parameters("figure.{figure}"),
        caption=lambda wildcards: FIGURES[wildcards.figure]["caption"],
    shell:
        PYTHON
        + "kinetic_hj_workflow.experiments.{params.experiment}.figures {output:q} --input {input:q} --log {log:q} <<< {params.figure:q}"
