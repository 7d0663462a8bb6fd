# A rule for each experiment, since each names its own files and one job draws them all.
for name, experiment in graph.experiments.items():

    rule:
        name:
            "draw" if len(graph.experiments) == 1 else f"draw_{name}"
        localrule: True
        input:
            layout.in_folder(name, *GATHERED),
        output:
            reported(layout.RESULTS / name, declared_files(experiment)),
            layout.in_folder(name, DRAWN),
        params:
            code=partial(fingerprints.of_drawing, experiment),
            step=graph.step,
            experiment=name,
        shell:
            "{params.step} draw {params.experiment:q}"


rule undeclared:
    """Let a figure or table be named although the runs decide whether `draw` makes it."""
    localrule: True
    input:
        f"{layout.FOLDER}/runs.csv",
        ancient(f"{layout.FOLDER}/{DRAWN}"),
    output:
        update(f"{layout.FOLDER}/{{file,(figures|tables)/.+}}"),
    shell:
        "ls {output:q} > /dev/null"


rule page:
    """Put an experiment's runs, figures, tables and claims in one report."""
    localrule: True
    input:
        graph.shown,
    output:
        report(f"{layout.FOLDER}/report.html", category="{experiment}", subcategory="report.html"),
    params:
        step=graph.step,
    shell:
        "{params.step} page {wildcards.experiment:q}"


rule index:
    """Link every experiment's report from one page."""
    localrule: True
    input:
        graph.in_results("report.html"),
    output:
        layout.INDEX,
    params:
        step=graph.step,
    shell:
        "{params.step} index"
