rule ap_comparison_tables:
    """Section 6.1: Figs. 5, 6 and 7."""
    output:
        tables("ap_comparison", "ap_in_x", "ap_in_v", "ap_underflow", "ap_error"),
    log:
        log("ap_comparison_tables"),
    conda:
        ENVIRONMENT
    resources:
        **needs("ap_comparison"),
    params:
        job=experiment("ap_comparison"),
    shell:
        RUN
