rule fetch:
    """Download a suite into the shared cache, and note where it is."""
    localrule: True
    output:
        layout.FETCHED,
    params:
        step=graph.step,
        request=graph.request,
    shell:
        "{params.step} fetch {wildcards.suite:q} <<< {params.request:q}"


checkpoint plan:
    """Write each experiment's manifest, and deal the runs that the store lacks into shards."""
    localrule: True
    input:
        graph.suites,
    output:
        schedule=graph.schedule_file,
        manifests=expand(layout.MANIFEST, experiment=list(graph.experiments)),
    params:
        sources=lambda wildcards: fingerprints.of_sources(graph.experiments, graph.settings),
        step=graph.step,
        request=graph.request,
    shell:
        "{params.step} plan <<< {params.request:q}"
