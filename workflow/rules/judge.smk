rule examine:
    """Check the stored models. This waits for every batch, so that it never slows a solver."""
    localrule: True
    input:
        batches=finished_batches,
    output:
        touch("{work}/examined"),
    params:
        step=step,
        store=layout.RUNS,
    shell:
        "{params.step} examine {params.store:q}"


rule judge:
    """Hold the answers against each other, the proofs and the references, and gather runs.csv."""
    localrule: True
    input:
        plan=planned("json"),
        examined=examined_runs,
    output:
        runs=layout.RESULTS / "{experiment}" / "runs.csv",
        bounds=layout.RESULTS / "{experiment}" / "bounds.csv",
        description=layout.RESULTS / "{experiment}" / "experiment.json",
    params:
        step=step,
        store=layout.RUNS,
    shell:
        "{params.step} judge {input.plan:q} {params.store:q} {output.runs:q}"
