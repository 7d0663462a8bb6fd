rule fetch:
    """Download a suite into the shared cache, unless it is there already."""
    localrule: True
    output:
        touch("{work}/{suite}.fetched"),
    params:
        step=step,
    shell:
        "{params.step} fetch {wildcards.suite:q}"


checkpoint plan:
    """Find the instances, and batch the runs that the store lacks.

    It also renews an experiment's plan and style, but only when they have changed. As outputs,
    Snakemake would delete them first, and so judge and draw everything again.
    """
    localrule: True
    input:
        suites=expand("{{work}}/{suite}.fetched", suite=hooks.suites),
    output:
        schedule="{work}/schedule.json",
    params:
        step=step,
        store=layout.RUNS,
    shell:
        "{params.step} plan {params.store:q}"
