rule run_solvers:
    """Make a shard of runs, one at a time, check their proofs, and list their keys.

    Each goes into the store as it ends. As an output, the store would be deleted when a job fails.
    """
    input:
        layout.SCHEDULE,
    output:
        layout.SHARD,
    log:
        layout.SHARD_LOG,
    params:
        step=graph.step,
    threads: graph.of_shard("threads")
    resources:
        runtime=graph.of_shard("runtime"),
        mem_mb=graph.of_shard("mem_mb"),
        machine=graph.of_shard("share"),
        # Snakemake would lower `threads` to --cores, even on a cluster.
        cpus_per_task=graph.of_shard("threads"),
    shell:
        "{params.step} run_solvers {wildcards.study} {wildcards.shard}"
