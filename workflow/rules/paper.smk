from kinetic_hj_workflow.experiments.convergence import tables as convergence


rule equilibrium_tables:
    """Remark 4: the schemes keep v²/2."""
    output:
        tables("equilibrium.tables", "equilibrium", "equilibrium_return"),
    log:
        "<logs>/equilibrium_tables-{key}.log",
    benchmark:
        "<benchmarks>/equilibrium_tables-{key}.tsv"
    conda:
        ENVIRONMENT
    resources:
        **needs("equilibrium"),
    params:
        section=section("equilibrium"),
    shell:
        PYTHON
        + "kinetic_hj_workflow.experiments.equilibrium.tables {output:q} --log {log:q} <<< {params.section:q}"


rule ap_comparison_tables:
    """Section 6.1, Figs. 5 to 7: the three schemes as ε falls."""
    output:
        tables("ap_comparison.tables", "ap_in_x", "ap_in_v", "ap_underflow", "ap_error"),
    log:
        "<logs>/ap_comparison_tables-{key}.log",
    benchmark:
        "<benchmarks>/ap_comparison_tables-{key}.tsv"
    conda:
        ENVIRONMENT
    resources:
        **needs("ap_comparison"),
    params:
        section=section("ap_comparison"),
    shell:
        PYTHON
        + "kinetic_hj_workflow.experiments.ap_comparison.tables {output:q} --log {log:q} <<< {params.section:q}"


# Fig. 8 is most of the cost, so each of its nine curves is a job, and the longest start first.
CURVES, CURVE_NEEDS = [], {}
for study in convergence.STUDIES:
    for scheme in convergence.SCHEMES:
        part = {key: settings["convergence"][key] for key in ("datum", "grid", "eps", study)}
        CURVES += build.add(
            f"convergence.{study}_{scheme}",
            "experiments.convergence.part",
            {"section": part, "study": study, "scheme": scheme},
            ["curve.csv"],
        )
        runs = convergence.series(part, study, scheme)
        CURVE_NEEDS[study, scheme] = resolving.resources(list(runs.values()))


rule convergence_part:
    """Section 6.2, Fig. 8: one scheme against a finer run of itself."""
    output:
        outputs("convergence.{study}_{scheme}", "curve.csv"),
    log:
        "<logs>/convergence_{study}_{scheme}-{key}.log",
    benchmark:
        "<benchmarks>/convergence_{study}_{scheme}-{key}.tsv"
    wildcard_constraints:
        study="d[txv]",
    priority: lambda wildcards: CURVE_NEEDS[wildcards.study, wildcards.scheme]["runtime"]
    conda:
        ENVIRONMENT
    resources:
        mem_mb=lambda wildcards: CURVE_NEEDS[wildcards.study, wildcards.scheme]["mem_mb"],
        runtime=lambda wildcards: CURVE_NEEDS[wildcards.study, wildcards.scheme]["runtime"],
    params:
        section=parameters("convergence.{study}_{scheme}"),
    shell:
        PYTHON
        + "kinetic_hj_workflow.experiments.convergence.part {output:q} --log {log:q} <<< {params.section:q}"


rule convergence_tables:
    """The nine curves in one table."""
    input:
        ancient(CURVES),
    output:
        tables("convergence.tables", "convergence", "convergence_orders", inputs=CURVES),
    log:
        "<logs>/convergence_tables-{key}.log",
    conda:
        ENVIRONMENT
    resources:
        **SMALL,
    params:
        section=section("convergence"),
    shell:
        PYTHON
        + "kinetic_hj_workflow.experiments.convergence.tables {output:q} --input {input:q} --log {log:q} <<< {params.section:q}"


rule convergence_readings:
    """Variations on Fig. 8, with smaller references."""
    output:
        tables("convergence.readings", "convergence_readings"),
    log:
        "<logs>/convergence_readings-{key}.log",
    benchmark:
        "<benchmarks>/convergence_readings-{key}.tsv"
    priority: 2
    conda:
        ENVIRONMENT
    resources:
        **needs("convergence"),
    params:
        section=section("convergence"),
    shell:
        PYTHON
        + "kinetic_hj_workflow.experiments.convergence.readings {output:q} --log {log:q} <<< {params.section:q}"


rule minimum_tables:
    """Section 6.3, Fig. 9: the decay of the minimum."""
    output:
        tables("minimum.tables", "minimum", "minimum_change"),
    log:
        "<logs>/minimum_tables-{key}.log",
    benchmark:
        "<benchmarks>/minimum_tables-{key}.tsv"
    conda:
        ENVIRONMENT
    resources:
        **needs("minimum"),
    params:
        section=section("minimum"),
    shell:
        PYTHON
        + "kinetic_hj_workflow.experiments.minimum.tables {output:q} --log {log:q} <<< {params.section:q}"


rule persistence_tables:
    """Section 6.4, Figs. 10, 11 and 13: long times."""
    output:
        tables(
            "persistence.tables",
            "amplitude_long",
            "amplitude_short",
            "amplitude_explicit",
            "persistence_profile",
            "persistence_phase",
        ),
    log:
        "<logs>/persistence_tables-{key}.log",
    benchmark:
        "<benchmarks>/persistence_tables-{key}.tsv"
    priority: 2
    conda:
        ENVIRONMENT
    resources:
        **needs("persistence"),
    params:
        section=section("persistence"),
    shell:
        PYTHON
        + "kinetic_hj_workflow.experiments.persistence.tables {output:q} --log {log:q} <<< {params.section:q}"


rule dirac_tables:
    """Section 6.4, Fig. 12: cusps from point sources."""
    output:
        tables("dirac.tables", "dirac", "dirac_parity", "dirac_early"),
    log:
        "<logs>/dirac_tables-{key}.log",
    benchmark:
        "<benchmarks>/dirac_tables-{key}.tsv"
    conda:
        ENVIRONMENT
    resources:
        **needs("dirac"),
    params:
        section=section("dirac"),
    shell:
        PYTHON
        + "kinetic_hj_workflow.experiments.dirac.tables {output:q} --log {log:q} <<< {params.section:q}"
