rule draw:
    """Make the tables, figures, claim verdicts and report from the results folder alone."""
    localrule: True
    input:
        rules.judge.output,
        planned("style"),
    output:
        layout.RESULTS / "{experiment}" / "report.html",
    shell:
        "{STEP} draw {WORK} {wildcards.experiment:q}"


rule index:
    """Link every experiment's report from one page."""
    localrule: True
    input:
        results("report.html"),
    output:
        layout.RESULTS / "index.html",
    shell:
        "{STEP} index {WORK}"
