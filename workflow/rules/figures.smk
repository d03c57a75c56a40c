# One rule for each entry of workflow/figures.yaml, and for each case.
for name, entry in FIGURES.items():

    rule:
        name:
            f"draw_{name}"
        input:
            [table(stem) for stem in entry["tables"]],
        output:
            figure(name, "pdf"),
            report(
                figure(name, "png"),
                caption="../report/figure.rst",
                category=catalogue.CATEGORIES[entry["kind"]],
                labels={"figure": name},
            ),
        log:
            log(f"draw_{name}"),
        conda:
            ENVIRONMENT
        resources:
            **SMALL,
        params:
            job=drawing(name, entry),
            caption=entry["caption"],
        shell:
            RUN
