rule examine:
    """Check the models. This waits for every batch, so that it never slows a timed solver."""
    localrule: True
    input:
        finished_batches,
    output:
        touch("{work}/examined"),
    shell:
        "{STEP} examine {wildcards.work}"


rule judge:
    """Hold the answers against each other and the reference optima, and gather runs.csv."""
    localrule: True
    input:
        planned("json"),
        examined_runs,
    output:
        layout.RESULTS / "{experiment}" / "runs.csv",
        layout.RESULTS / "{experiment}" / "experiment.json",
    shell:
        "{STEP} judge {WORK} {wildcards.experiment:q}"
