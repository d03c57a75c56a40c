rule weights_tables:
    """The weights of (2.13), as printed and exchanged."""
    output:
        tables(
            "weights.tables", "weights_minimum", "weights_change", "weights_error", "weights_foot"
        ),
    log:
        "<logs>/weights_tables-{key}.log",
    benchmark:
        "<benchmarks>/weights_tables-{key}.tsv"
    conda:
        ENVIRONMENT
    resources:
        **needs("weights"),
    params:
        section=section("weights"),
    shell:
        PYTHON
        + "kinetic_hj_workflow.experiments.weights.tables {output:q} --log {log:q} <<< {params.section:q}"


rule time_step_tables:
    """The printed time step, and one that meets (2.19)."""
    output:
        tables("time_step.tables", "time_step", "time_step_profile"),
    log:
        "<logs>/time_step_tables-{key}.log",
    benchmark:
        "<benchmarks>/time_step_tables-{key}.tsv"
    conda:
        ENVIRONMENT
    resources:
        **needs("time_step"),
    params:
        section=section("time_step"),
    shell:
        PYTHON
        + "kinetic_hj_workflow.experiments.time_step.tables {output:q} --log {log:q} <<< {params.section:q}"


rule explicit_grid_tables:
    """Where the explicit scheme (6.2) is stable."""
    output:
        tables("explicit_grid.tables", "explicit_grid", "explicit_stability"),
    log:
        "<logs>/explicit_grid_tables-{key}.log",
    benchmark:
        "<benchmarks>/explicit_grid_tables-{key}.tsv"
    conda:
        ENVIRONMENT
    resources:
        **needs("explicit_grid"),
    params:
        section=section("explicit_grid"),
    shell:
        PYTHON
        + "kinetic_hj_workflow.experiments.explicit_grid.tables {output:q} --log {log:q} <<< {params.section:q}"


rule assumption_tables:
    """Whether datum (6.1) meets Assumption 1."""
    output:
        tables("assumption.tables", "assumption"),
    log:
        "<logs>/assumption_tables-{key}.log",
    benchmark:
        "<benchmarks>/assumption_tables-{key}.tsv"
    conda:
        ENVIRONMENT
    resources:
        **needs("assumption"),
    params:
        section=section("assumption"),
    shell:
        PYTHON
        + "kinetic_hj_workflow.experiments.assumption.tables {output:q} --log {log:q} <<< {params.section:q}"
