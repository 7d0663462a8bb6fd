"""Run MaxSAT solvers on instances, judge their answers, and draw the results.

    snakemake --cores 16                                 the default experiments, offline
    snakemake --cores 16 --config experiment=msu-2007    a paper, on its own instances

docs/reference.md lists the other settings.
"""

from snakemake.utils import min_version

min_version("9.0")


include: "workflow/rules/common.smk"
include: "workflow/rules/instances.smk"
include: "workflow/rules/run.smk"
include: "workflow/rules/judge.smk"
include: "workflow/rules/draw.smk"


rule all:
    default_target: True
    localrule: True
    input:
        examined_runs,
        results("report.html"),
        layout.RESULTS / "index.html",


rule gather:
    """Everything up to runs.csv, with nothing drawn."""
    localrule: True
    input:
        examined_runs,
        results("runs.csv"),
