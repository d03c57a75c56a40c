rule uniform_tables:
    """The AP scheme against the kinetic solution, for every ε."""
    output:
        tables("uniform.tables", "uniform", "uniform_worst"),
    log:
        "<logs>/uniform_tables-{key}.log",
    benchmark:
        "<benchmarks>/uniform_tables-{key}.tsv"
    conda:
        ENVIRONMENT
    resources:
        **needs("uniform"),
    params:
        section=section("uniform"),
    shell:
        PYTHON
        + "kinetic_hj_workflow.experiments.uniform.tables {output:q} --log {log:q} <<< {params.section:q}"


rule plane_tables:
    """Remark 3: two dimensions."""
    output:
        tables(
            "plane.tables",
            "plane",
            "plane_profile",
            "plane_lemmas",
            "plane_limit",
            "plane_source",
            "plane_cusp",
            "plane_lattice",
        ),
    log:
        "<logs>/plane_tables-{key}.log",
    benchmark:
        "<benchmarks>/plane_tables-{key}.tsv"
    conda:
        ENVIRONMENT
    resources:
        **needs("plane"),
    params:
        section=section("plane"),
    shell:
        PYTHON
        + "kinetic_hj_workflow.experiments.plane.tables {output:q} --log {log:q} <<< {params.section:q}"


rule fronts_tables:
    """Equation (1.3): growth, and its accelerating front."""
    output:
        tables("fronts.tables", "fronts", "fronts_paths", "growth", "growth_limit"),
    log:
        "<logs>/fronts_tables-{key}.log",
    benchmark:
        "<benchmarks>/fronts_tables-{key}.tsv"
    conda:
        ENVIRONMENT
    resources:
        **needs("fronts"),
    params:
        section=section("fronts"),
    shell:
        PYTHON
        + "kinetic_hj_workflow.experiments.fronts.tables {output:q} --log {log:q} <<< {params.section:q}"
