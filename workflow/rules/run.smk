rule run_solvers:
    """Make a batch of runs, one at a time. Each is stored as soon as it ends."""
    input:
        "{work}/schedule.json",
    output:
        touch("{work}/{batch}.finished"),
    threads: 1
    resources:
        runtime=batch_resource("runtime"),
        mem_mb=batch_resource("mem_mb"),
    shell:
        "{STEP} run {wildcards.work} {wildcards.batch}"
