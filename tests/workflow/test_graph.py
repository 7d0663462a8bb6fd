"""The workflow as a Snakemake user meets it: dry runs, file targets, reports and modules."""

import os
import re
import shutil
import signal
import zipfile

import pytest

from maxsat_bench.experiment.resources import SNAKEFILE
from tests.workflow.project import SOLVER, Project, wait_until, write

NOTHING = "Nothing to be done"
FLOW = {
    ("plan", "run_solvers"),
    ("run_solvers", "judge"),
    ("judge", "draw_mine"),
    ("draw_mine", "page"),
}

MODULE = f"""
rule count:
    input: "results/mine/runs.csv"
    output: "count.txt"
    shell: "wc -l < {{input}} > {{output}}"

module bench:
    snakefile: {str(SNAKEFILE)!r}
    config: {{"experiment": "mine.yaml,other.yaml"}}

use rule * from bench as bench_*

onstart: bench.onstart()
onsuccess: bench.onsuccess()
"""


def due(output):
    """The rules in a dry run's table of jobs."""
    return set(re.findall(r"^(\w+) +\d+$", output, re.MULTILINE)) - {"total"}


def edges(dot):
    names = dict(re.findall(r'(\d+)\[label = "(\w+)', dot))
    return {(names[a], names[b]) for a, b in re.findall(r"(\d+) -> (\d+)", dot)}


@pytest.fixture(scope="module")
def finished(tmp_path_factory):
    """Each test that changes it brings it up to date again."""
    project = Project(tmp_path_factory.mktemp("graph"), instances=2)
    write(
        project.folder / "mine.yaml",
        "instances: [set]\nsolvers: [{name: sh, command: ./solver}, msu3]\n",
    )
    write(project.folder / "empty.yaml", "instances: set\nkinds: [plain]\nsolvers: [msu3]\n")
    project.experiments = "mine.yaml,empty.yaml"
    project.before = project.snakemake("-n")
    project.snakemake()
    return project


def test_a_dry_run_lists_the_jobs_before_a_run_and_none_after(finished):
    assert due(finished.before) >= {
        "plan",
        "run_solvers",
        "judge",
        "draw_mine",
        "page",
        "index",
        "all",
    }
    assert NOTHING in finished.snakemake("-n")
    assert edges(finished.snakemake("--dag")) > FLOW


def test_summary_and_report_hold_the_files_that_users_want(finished):
    summary = finished.snakemake("--summary")
    assert re.search(r"^results/mine/runs.csv\t.*\tjudge\t.*\tok\tno update$", summary, re.M)
    assert "update pending" not in summary
    assert "Missing" not in finished.snakemake("--report", "report.zip")
    names = {
        name.rpartition("/")[2]
        for name in zipfile.ZipFile(finished.folder / "report.zip").namelist()
    }
    drawn = {path.name for path in finished.results.glob("[ft]*s/[!.]*")}
    assert names > drawn | {"runs.csv"} > {"cactus.pdf", "summary.tex", "bounds.pdf"}


def test_a_deleted_figure_comes_back_and_can_be_named(finished):
    gathered = (finished.results / "runs.csv").stat().st_mtime_ns
    figures = [
        finished.results / f"figures/{name}.pdf" for name in ("cactus", "bounds")
    ]  # Only the runs tell of the second.
    for figure in figures:
        figure.unlink()
    finished.snakemake(*(str(figure.relative_to(finished.folder)) for figure in figures))
    assert all(figure.exists() for figure in figures)
    figures[1].unlink()
    assert due(finished.snakemake("-n")) == {"draw_mine", "page", "index", "all"}
    figures[0].unlink()
    finished.snakemake()
    assert all(figure.exists() for figure in figures)
    assert (finished.results / "runs.csv").stat().st_mtime_ns == gathered


def test_new_drawing_code_draws_again_and_judges_nothing(finished, tmp_path):
    for part in ("workflow", "config"):
        shutil.copytree(SNAKEFILE.parent / part, tmp_path / part)
    with (tmp_path / "workflow/maxsat_bench/figures/style.py").open("a") as file:
        file.write("# edited\n")
    first_on_the_path = finished.folder / "maxsat_bench"
    first_on_the_path.symlink_to(tmp_path / "workflow/maxsat_bench")
    output = finished.snakemake("-n", cold=True)
    first_on_the_path.unlink()
    assert due(output) == {"draw_mine", "page", "index", "all"}


def test_snakemake_without_its_notes_plans_again_and_draws_nothing_that_is_the_same(finished):
    drawn = (finished.results / "figures/cactus.pdf").stat().st_mtime_ns
    (finished.folder / "set/family/1.wcnf").touch()
    assert "No solver needs to run" in finished.snakemake()
    assert (finished.results / "figures/cactus.pdf").stat().st_mtime_ns == drawn
    shutil.move(finished.folder / ".snakemake", finished.folder / ".notes")
    assert "plan" in due(finished.snakemake("-n", "results/mine/runs.csv"))
    shutil.copytree(finished.folder / ".notes", finished.folder / ".snakemake", dirs_exist_ok=True)


def test_ctrl_c_stops_a_job_that_misses_the_first_signal(tmp_path):
    project = Project(tmp_path, instances=1)
    write(tmp_path / "other.yaml", "instances: set\nsolvers: [{name: sh, command: ./solver}]\n")
    deaf = "trap 'trap - TERM' TERM; touch deaf; while :; do sleep 0.1; done"
    write(tmp_path / "Snakefile", f"rule deaf:\n    shell: {deaf!r}\n{MODULE}")
    with project.started("--cores", "1", module="snakemake") as workflow:
        wait_until((tmp_path / "deaf").exists)
        os.kill(workflow.pid, signal.SIGINT)
        assert "Finished runs are kept" in workflow.communicate(timeout=60)[0]


def test_a_users_rule_downstream_of_the_module_is_never_stale(tmp_path):
    project = Project(tmp_path, instances=1)
    write(tmp_path / "other.yaml", "instances: set\nsolvers: [{name: other, command: ./second}]\n")
    write(tmp_path / "second", SOLVER + "# another version\n", executable=True)
    write(tmp_path / "Snakefile", MODULE)

    def rows():
        assert "Runs: " in project.run("--cores", "1", module="snakemake")
        return int((tmp_path / "count.txt").read_text()) - 1

    assert rows() == 1
    assert NOTHING in project.run("-n", module="snakemake")
    project.add_instance(2)
    assert rows() == 2
    assert project.starts() == [1, 2], "only the experiment that the target needs is run"
    assert "bench_run_solvers" in due(project.run("-n", "bench_gather", module="snakemake"))
