rule fetch:
    """Download a suite into the shared cache, unless it is there already."""
    localrule: True
    output:
        touch("{work}/{suite}.fetched"),
    shell:
        "{STEP} fetch {wildcards.work} {wildcards.suite:q}"


checkpoint plan:
    """Find the instances, and batch the runs that the store lacks."""
    localrule: True
    input:
        expand("{{work}}/{suite}.fetched", suite=coordinator.suites),
    output:
        "{work}/schedule.json",
    shell:
        "{STEP} plan {wildcards.work}"
