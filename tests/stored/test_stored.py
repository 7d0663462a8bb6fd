"""Results that a released version stored. Every later version must open them: never regenerate."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import maxsat_bench

COMMAND = [sys.executable, "-m", "maxsat_bench.cli"]
EXPECTED = {
    ("right", "small/a.wcnf"): 3,
    ("right", "huge/b.wcnf"): 2**63 - 2,
}


@pytest.fixture(params=["v1"])
def project(request, tmp_path):
    return shutil.copytree(Path(__file__).parent / request.param, tmp_path / "project")


def checked_runs(project):
    runs = maxsat_bench.load(project / "results" / "stored").set_index(["solver", "instance"])
    assert runs.loc[runs["status"] == "optimum", "cost"].to_dict() == EXPECTED
    assert list(runs.loc["wrong", "status"]) == ["wrong", "wrong"]
    return runs


def test_a_results_folder_loads_and_is_redrawn(project):
    checked_runs(project)
    subprocess.run([*COMMAND, "report", "results/stored"], cwd=project, check=True)
    assert (project / "results" / "stored" / "figures" / "cactus.pdf").exists()


def test_the_store_still_spares_every_run(project):
    times = checked_runs(project)["wall_time"].to_dict()
    shutil.rmtree(project / "results" / "stored")
    subprocess.run([*COMMAND, "run", "stored.yaml", "--", "gather"], cwd=project, check=True)
    assert checked_runs(project)["wall_time"].to_dict() == times
