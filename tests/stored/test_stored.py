"""Results that a released version stored. Every later version must open them: never regenerate."""

import json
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


@pytest.fixture(params=["v1", "v2"])
def project(request, tmp_path):
    return shutil.copytree(Path(__file__).parent / request.param, tmp_path / "project")


def checked_runs(project):
    runs = maxsat_bench.load(project / "results" / "stored").set_index(["solver", "instance"])
    assert runs.loc[runs["status"] == "optimum", "cost"].to_dict() == EXPECTED
    repeats = 2 if "seeds" in (project / "stored.yaml").read_text() else 1
    assert list(runs.loc["wrong", "status"]) == ["wrong", "wrong"] * repeats
    return runs


def test_a_results_folder_loads_and_is_redrawn(project):
    checked_runs(project)
    subprocess.run([*COMMAND, "report", "results/stored"], cwd=project, check=True)
    assert (project / "results" / "stored" / "figures" / "cactus.pdf").exists()


def test_the_store_still_spares_every_run(project):
    times = checked_runs(project)["wall_time"].tolist()
    shutil.rmtree(project / "results" / "stored")
    subprocess.run([*COMMAND, "run", "stored.yaml", "--", "gather"], cwd=project, check=True)
    assert checked_runs(project)["wall_time"].tolist() == times


@pytest.mark.parametrize("project", ["v1"], indirect=True)
def test_stored_runs_are_held_to_todays_rules(project):
    """One never started, and is made again. The other gave up, and keeps its cost."""
    runs = checked_runs(project)

    def rewrite(instance, exit_code, **evidence):
        key = Path(runs.loc[("right", instance), "log"]).name.partition(".")[0]
        (path,) = project.glob(f"results/.store/runs/*/{key}.json")
        record = json.loads(path.read_text())
        record["measurement"]["exit_code"] = exit_code
        record["evidence"] |= evidence
        path.write_text(json.dumps(record))

    rewrite("huge/b.wcnf", 127, status_lines=[], checked_cost=None)
    rewrite("small/a.wcnf", 11, status_lines=["SATISFIABLE"])
    subprocess.run([*COMMAND, "run", "stored.yaml", "--", "gather"], cwd=project, check=True)
    right = maxsat_bench.load(project / "results" / "stored").query("solver == 'right'")
    assert dict(zip(right["status"], right["cost"], strict=True)) == {
        "optimum": 2**63 - 2,
        "unknown": 3,
    }
