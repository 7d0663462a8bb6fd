rule draw:
    """Make the tables, figures, claim verdicts and report from the results folder alone."""
    localrule: True
    input:
        runs=rules.judge.output.runs,
        bounds=rules.judge.output.bounds,
        description=rules.judge.output.description,
        style=planned("style"),
    output:
        report=layout.RESULTS / "{experiment}" / "report.html",
    params:
        step=step,
    shell:
        "{params.step} draw {input.runs:q}"


rule index:
    """Link every experiment's report from one page."""
    localrule: True
    input:
        reports=results("report.html"),
    output:
        page=layout.RESULTS / "index.html",
    params:
        step=step,
    shell:
        "{params.step} index {output.page:q}"
