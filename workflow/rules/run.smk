rule run_solvers:
    """Make a batch of runs, one at a time, and check their proofs.

    Each goes into the store as it ends. As an output, the store would be deleted when a job fails.
    """
    input:
        schedule="{work}/schedule.json",
        cores_freed=earlier_batches,
    output:
        touch("{work}/{batch}.finished"),
    params:
        step=step,
        store=layout.RUNS,
    threads: batch_resource("threads")
    resources:
        runtime=batch_resource("runtime"),
        mem_mb=batch_resource("mem_mb"),
        # Snakemake would lower `threads` to --cores, even on a cluster.
        cpus_per_task=batch_resource("threads"),
    shell:
        "{params.step} run_solvers {wildcards.batch} {params.store:q}"
