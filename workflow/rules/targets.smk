# A target for each experiment, figure and case: `convergence`, `fig08`, `case_two_beams`.
for name, files in named_targets().items():

    rule:
        name:
            name
        input:
            files,
        log:
            log(name),
        localrule: True
        conda:
            ENVIRONMENT
        resources:
            **SMALL,
        params:
            job=job("publish:publish", config=config, target=name),
        shell:
            RUN
