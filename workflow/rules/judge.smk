checkpoint judge:
    """Hold the answers against the instances, each other and the references, and write runs.csv.

    It waits for every shard, since any run can refute another. As it is a checkpoint, nothing is
    drawn again if its files come out the same.
    """
    localrule: True
    input:
        graph.shards,
        manifest=layout.MANIFEST,
    output:
        report(f"{layout.FOLDER}/runs.csv", category="{experiment}", subcategory="runs.csv"),
        f"{layout.FOLDER}/bounds.csv",
        f"{layout.FOLDER}/experiment.json",
        layout.JUDGED,
    params:
        code=fingerprints.of_code(*fingerprints.JUDGING),
        step=graph.step,
        study=graph.study,
    resources:
        # The first to start checks the models for all, so that no instance is parsed twice.
        machine=WHOLE_MACHINE,
    shell:
        "{params.step} judge {params.study} {wildcards.experiment:q}"
