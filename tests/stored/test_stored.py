"""Results that a released version stored. Every later version must open them: never regenerate."""

import json
import shutil
from pathlib import Path

import pytest
import yaml

import maxsat_bench
from maxsat_bench.cli import main
from tests.store.bench import Bench
from tests.workflow.project import Folder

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
    Folder(project).run("report", "results/stored")
    assert (project / "results" / "stored" / "figures" / "cactus.pdf").exists()


def test_the_store_still_spares_every_run(project):
    times = checked_runs(project)["wall_time"].tolist()
    shutil.rmtree(project / "results" / "stored")
    Folder(project).run("run", "stored.yaml", "--", "gather")
    assert checked_runs(project)["wall_time"].tolist() == times


@pytest.mark.parametrize("project", ["v1", "v2", "v3"], indirect=True)
@pytest.mark.parametrize("time", [5, 7])
def test_a_merged_store_answers_for_its_own_limits_and_for_others(project, tmp_path, time):
    before = checked_runs(project)
    assert main(["merge", str(project), "--directory", str(tmp_path / "here")]) == 0
    ignored = shutil.ignore_patterns("results")
    bench = Bench(
        shutil.copytree(project, tmp_path / "here", ignore=ignored, dirs_exist_ok=True), 0
    )
    experiment = yaml.safe_load((project / "stored.yaml").read_text())
    experiment["limits"]["time"] = time
    bench.run(name="stored", **experiment)
    assert bench.made == 0
    assert checked_runs(bench.folder)["wall_time"].equals(before["wall_time"])


@pytest.mark.parametrize("project", ["v2", "v3"], indirect=True)
def test_models_and_own_statistics_are_kept_from_version_3(project):
    runs = checked_runs(project).loc["right"]
    models = [maxsat_bench.load_model(project / "results/stored", log) for log in runs["log"]]
    if "seeds" in (project / "stored.yaml").read_text():
        assert models == [None] * 4
    else:
        assert [list(model) for model in models] == [[False, True]] * 2
        assert runs[["restarts", "width"]].to_numpy().tolist() == [[17, 2]] * 2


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
    Folder(project).run("run", "stored.yaml", "--", "gather")
    right = maxsat_bench.load(project / "results" / "stored").query("solver == 'right'")
    assert dict(zip(right["status"], right["cost"], strict=True)) == {
        "optimum": 2**63 - 2,
        "unknown": 3,
    }
