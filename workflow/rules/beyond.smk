rule viscosity_tables:
    """Theorem 2.2 against the exact solution."""
    output:
        tables("viscosity.tables", "viscosity", "viscosity_profile", "viscosity_terms"),
    log:
        "<logs>/viscosity_tables-{key}.log",
    benchmark:
        "<benchmarks>/viscosity_tables-{key}.tsv"
    priority: 3
    conda:
        ENVIRONMENT
    resources:
        **needs("viscosity"),
    params:
        section=section("viscosity"),
    shell:
        PYTHON
        + "kinetic_hj_workflow.experiments.viscosity.tables {output:q} --log {log:q} <<< {params.section:q}"


rule action_tables:
    """Proposition 4.14, by listing every path."""
    output:
        tables("action.tables", "action"),
    log:
        "<logs>/action_tables-{key}.log",
    benchmark:
        "<benchmarks>/action_tables-{key}.tsv"
    conda:
        ENVIRONMENT
    resources:
        **needs("action"),
    params:
        section=section("action"),
    shell:
        PYTHON
        + "kinetic_hj_workflow.experiments.action.tables {output:q} --log {log:q} <<< {params.section:q}"


rule paths_tables:
    """Lemma 5.2: optimal paths."""
    output:
        tables("paths.tables", "paths", "paths_curves"),
    log:
        "<logs>/paths_tables-{key}.log",
    benchmark:
        "<benchmarks>/paths_tables-{key}.tsv"
    conda:
        ENVIRONMENT
    resources:
        **needs("paths"),
    params:
        section=section("paths"),
    shell:
        PYTHON
        + "kinetic_hj_workflow.experiments.paths.tables {output:q} --log {log:q} <<< {params.section:q}"


rule kinetic_tables:
    """The schemes at ε > 0 against the Fourier solution, and the mass."""
    output:
        tables("kinetic.tables", "kinetic", "mass"),
    log:
        "<logs>/kinetic_tables-{key}.log",
    benchmark:
        "<benchmarks>/kinetic_tables-{key}.tsv"
    conda:
        ENVIRONMENT
    resources:
        **needs("kinetic"),
    params:
        section=section("kinetic"),
    shell:
        PYTHON
        + "kinetic_hj_workflow.experiments.kinetic.tables {output:q} --log {log:q} <<< {params.section:q}"
