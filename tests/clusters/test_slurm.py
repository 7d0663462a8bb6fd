"""Experiments through sbatch. MAXSAT_BENCH_TEST_SLURM=1 asks for them."""

import csv
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import pytest

from tests.workflow.project import Project, wait_until, write

SCRIPT = Path(__file__).parents[2] / "scripts" / "single-node-slurm.sh"

pytestmark = pytest.mark.skipif(
    not os.environ.get("MAXSAT_BENCH_TEST_SLURM"), reason="MAXSAT_BENCH_TEST_SLURM is not set"
)


@pytest.fixture
def slurm(monkeypatch: pytest.MonkeyPatch) -> Iterator[None]:
    with tempfile.TemporaryDirectory() as state:
        # MUNGE refuses a socket in a folder that others cannot enter.
        Path(state).chmod(0o755)
        subprocess.run([SCRIPT, "start", state], check=True)
        monkeypatch.setenv("PATH", f"{state}/bin", prepend=os.pathsep)
        try:
            yield
        finally:
            subprocess.run([SCRIPT, "stop", state], check=True)


@pytest.mark.usefixtures("slurm")
def test_an_experiment_runs_as_jobs_sized_from_its_limits(tmp_path):
    (tmp_path / "instances").mkdir()
    for cost in (1, 2):
        (tmp_path / f"instances/{cost}.wcnf").write_text(f"h 1 0\n{cost} -1 0\n")
    (tmp_path / "mine.yaml").write_text(
        "instances: [instances]\nlimits: {time: 600s, memory: 1GB}\n"
        "solvers: [{preset: auto, threads: 2, certify: true}, rc2]"
    )
    command = [sys.executable, "-m", "maxsat_bench.cli", "run", "mine.yaml", "--"]
    command += ["--profile=slurm", "--jobs=2", "--slurm-init-seconds-before-status-checks=5"]
    subprocess.run(command, cwd=tmp_path, check=True, timeout=600)

    with (tmp_path / "results/mine/runs.csv").open(encoding="utf-8-sig") as file:
        rows = [(row["instance"], row["status"], row["cost"]) for row in csv.DictReader(file)]
    assert sorted(rows) == [("1.wcnf", "optimum", "1")] * 2 + [("2.wcnf", "optimum", "2")] * 2
    assert (tmp_path / "results/mine/report.html").exists()

    # rc2's two runs: 2 x (1.5 x 600 s + 10 s) + 300 s, and the limit plus 512 MB. With 6000 s
    # for its check, each of auto's is a job of its own, with the checker's 2 GB plus 2 GB.
    jobs = subprocess.check_output(["scontrol", "--oneliner", "show", "jobs"], text=True)
    fields = r"JobState=(\S+).* TimeLimit=(\S+).* NumCPUs=(\S+).* MinMemoryNode=(\S+)"
    assert sorted(re.findall(fields, jobs)) == [
        ("COMPLETED", "00:36:00", "1", "1.50G"),
        *[("COMPLETED", "02:51:00", "2", "4G")] * 2,
    ]


@pytest.mark.usefixtures("slurm")
def test_a_job_that_is_preempted_is_submitted_again_and_carries_on(tmp_path):
    project = Project(tmp_path, instances=3)
    write(tmp_path / "hold", "2\n")
    flags = ["--profile=slurm", "--jobs=1", "--slurm-init-seconds-before-status-checks=5"]
    with project.started("run", "mine.yaml", "--", "gather", *flags) as workflow:
        wait_until(lambda: 2 in project.starts() or workflow.poll())
        urgent = ["sbatch", "--wait", "--partition=urgent", "--exclusive", "--wrap=rm hold"]
        subprocess.run(urgent, cwd=tmp_path, check=True, timeout=300)
        output = workflow.communicate(timeout=600)[0]
    assert workflow.returncode == 0, output
    assert "PREEMPTED" in subprocess.check_output(["squeue", "--states=all", "-o%T"], text=True)
    assert project.starts() == [1, 2, 2, 3]
    assert project.outcomes() == [("optimum", cost) for cost in (1, 2, 3)]
