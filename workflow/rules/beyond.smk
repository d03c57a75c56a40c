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


rule viscosity_sharpness:
    """The terms of (2.20), each on a datum where it leads."""
    output:
        tables("viscosity.sharpness", "viscosity_sharpness"),
    log:
        "<logs>/viscosity_sharpness-{key}.log",
    benchmark:
        "<benchmarks>/viscosity_sharpness-{key}.tsv"
    conda:
        ENVIRONMENT
    resources:
        **needs("viscosity"),
    params:
        section=section("viscosity"),
    shell:
        PYTHON
        + "kinetic_hj_workflow.experiments.viscosity.sharpness {output:q} --log {log:q} <<< {params.section:q}"


rule lemmas_tables:
    """The stability lemmas on random data, and (2.12)."""
    output:
        tables("lemmas.tables", "lemmas", "quadrature"),
    log:
        "<logs>/lemmas_tables-{key}.log",
    benchmark:
        "<benchmarks>/lemmas_tables-{key}.tsv"
    conda:
        ENVIRONMENT
    resources:
        **needs("lemmas"),
    params:
        section=section("lemmas"),
    shell:
        PYTHON
        + "kinetic_hj_workflow.experiments.lemmas.tables {output:q} --log {log:q} <<< {params.section:q}"


rule action_tables:
    """Proposition 4.14, by listing every path, and Lemma 4.13."""
    output:
        tables("action.tables", "action", "action_formula"),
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
        tables("paths.tables", "paths", "paths_curves", "paths_real"),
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


rule continuum_tables:
    """The exact limit by the Hopf-Lax formula, and the grids against it."""
    output:
        tables(
            "continuum.tables",
            "continuum_limit",
            "continuum_error",
            "continuum_profile",
            "continuum_phase",
            "continuum_stationary",
        ),
    log:
        "<logs>/continuum_tables-{key}.log",
    benchmark:
        "<benchmarks>/continuum_tables-{key}.tsv"
    priority: 2
    conda:
        ENVIRONMENT
    resources:
        **needs("continuum"),
    params:
        section=section("continuum"),
    shell:
        PYTHON
        + "kinetic_hj_workflow.experiments.continuum.tables {output:q} --log {log:q} <<< {params.section:q}"


rule continuum_mixing:
    """The exact decay of the amplitude, by Fourier modes."""
    output:
        tables("continuum.mixing", "continuum_mixing", "continuum_mixing_profile"),
    log:
        "<logs>/continuum_mixing-{key}.log",
    benchmark:
        "<benchmarks>/continuum_mixing-{key}.tsv"
    priority: 2
    conda:
        ENVIRONMENT
    resources:
        **needs("continuum"),
    params:
        section=section("continuum"),
    shell:
        PYTHON
        + "kinetic_hj_workflow.experiments.continuum.mixing {output:q} --log {log:q} <<< {params.section:q}"
