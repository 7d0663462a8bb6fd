import shutil
from pathlib import Path

import pytest

from maxsat_bench import InputError, load, load_results
from maxsat_bench.experiment.rivals import given_rivals
from maxsat_bench.imported import Import, write_import
from maxsat_bench.results import write_results
from maxsat_bench.rivals import keep_rivals, rank_among_rivals
from tests.imported.tables import ANYTIME, page
from tests.imported.test_import import rows
from tests.workflow.project import Project, write

pytestmark = pytest.mark.usefixtures("mirror")
FOLDER = Path("results/mine")
TABLE = page(
    ["Benchmark", "RC2-B", "Exact"],
    ["knots-a.wcnf", "4.0 (7)", "50.0 (7)"],
    ["knots-b.wcnf", "8.0 (3)", "1.0 (3)"],
    ["knots-c.wcnf", "3600.0 (-)", "2.0 (5)"],
    ["knots-d.wcnf", "1.0 (9)", "1.0 (9)"],
    ["cut-g.wcnf", "1.0 (6)", "1.0 (6)"],
)


def measure(runs, limit=10, bounds=(), **columns):
    """Each run is (solver, instance, seconds or None for a timeout, cost)."""
    made = [
        {"solver": solver, "instance": instance, "family": instance.partition("/")[0]}
        | {"status": "optimum" if seconds else "timeout", "cpu_time": seconds or limit}
        | {"cost": cost, "time_limit": limit, "kind": "weighted", **columns}
        for solver, instance, seconds, cost in runs
    ]
    solvers = [{"name": "exact", "preset": "exact"}] * any(run[0] == "exact" for run in runs)
    description = {"limits": {"time": limit, "memory_mb": 99}, "solvers": solvers}
    write_results(FOLDER, made, description, bounds)


def ranked(table=TABLE, name="t.html", **options):
    Path(name).write_text(table)
    keep_rivals(FOLDER, [{"source": str(Path(name).resolve()), **options}])
    [ranking] = rank_among_rivals(load_results(FOLDER))
    return ranking


def test_a_finished_folder_is_ranked_and_then_redraws_anywhere(command, mirror):
    costs = {"knots/a.wcnf": 7, "knots/b.wcnf": 3, "knots/c.wcnf": 5, "knots/d.wcnf": 8}
    times = {"rc2": [2, 4, None, 1], "exact": [1, 1, 1, 1]}
    measure([
        (solver, instance, seconds, seconds and cost)
        for solver, own in times.items()
        for (instance, cost), seconds in zip(costs.items(), own, strict=True)
    ])  # fmt: skip
    before = (FOLDER / "runs.csv").read_bytes()
    mirror.files["mse18-exact-weighted.html"] = TABLE.encode()
    said = command("report", str(FOLDER), "--rivals", "mse18-exact-weighted")
    assert "3 instances in common at 10 s: exact places 1 of 3, rc2 places 2 of 3" in said
    assert (FOLDER / "runs.csv").read_bytes() == before

    mirror.files.clear()
    shutil.rmtree("cache")
    shutil.rmtree(FOLDER / "tables")
    FOLDER.rename("moved")
    command("report", "moved")
    table = rows("moved/tables/ranking-mse18-exact-weighted.csv")
    assert [(row["solver"], row["source"], row["solved"]) for row in table] == [
        ("exact", "measured", "3"),
        ("Exact", "published, unchecked", "2"),
        ("rc2", "measured", "2"),
        ("RC2-B", "published, unchecked", "2"),
    ]
    report = Path("moved/report.html").read_text()
    assert "The hardware differs" in report
    assert "measured time of rc2: median 2 (from 2 to 2) on 2 instances" in report
    assert "measured time of exact" not in report
    assert "knots/d.wcnf has optimum 8 here, and knots-d.wcnf has optimum 9" in report


def test_a_table_that_cannot_be_had_does_not_stop_the_report(command):
    run = {"solver": "a", "instance": "x", "status": "timeout", "cpu_time": 1, "time_limit": 1}
    rivals = [{"source": "mse18-exact-weighted"}]
    write_results(FOLDER, [run], {"limits": {"time": 1, "memory_mb": 9}, "rivals": rivals})
    assert "404" in command("report", str(FOLDER))
    assert "A ranking among rivals is missing" in (FOLDER / "report.html").read_text()


def test_report_keeps_an_experiments_rivals_in_the_cache_that_it_is_given(command, mirror):
    run = {"solver": "a", "instance": "x", "status": "timeout", "cpu_time": 1, "time_limit": 1}
    rivals = [{"source": "mse18-exact-weighted"}]
    write_results(FOLDER, [run], {"limits": {"time": 1, "memory_mb": 9}, "rivals": rivals})
    mirror.files["mse18-exact-weighted.html"] = TABLE.encode()
    command("report", str(FOLDER), "--cache", "chosen")
    assert list(Path("chosen").rglob("*mse18-exact-weighted*"))


def test_our_runs_are_cut_to_a_lower_published_limit():
    measure([("a", "knots/a.wcnf", 8, 7), ("a", "knots/b.wcnf", 2, 3)])
    ranking = ranked("instance,x\na.wcnf,4\nb.wcnf,4\n", time=5)
    assert ranking.limit == 5
    assert list(ranking.standings["solved"].items())[1] == (("a", "measured"), 1)


def test_only_a_reference_joins_families_so_that_solving_an_instance_cannot_let_it_in():
    measure([("a", "graphs/g.wcnf", 1, 6)])
    assert "No instance is in common" in ranked().headline
    measure([("a", "graphs/g.wcnf", None, None)], reference_cost=6)
    assert "a places 3 of 3" in ranked().headline


def test_other_kinds_and_generated_instances_do_not_match():
    measure([("a", "knots/a.wcnf", 1, 7)])
    assert ranked(name="unweighted.html").runs.empty
    measure([("a", "generated-knots/a.wcnf", 1, 7)])
    assert ranked().runs.empty


def test_an_instance_on_which_an_entry_has_no_run_is_left_out():
    measure([("a", "k/a.wcnf", 1, 7), ("a", "k/b.wcnf", 1, 3)])
    ranking = ranked("solver,file,time\nx,k/a,1\nx,k/b,1\ny,k/a,1\n", time=60)
    assert set(ranking.runs["instance"]) == {"k/a.wcnf"}


def test_against_an_anytime_table_a_cost_counts_if_it_came_in_time():
    run = {"solver": "a", "instance": "k/reef-knot-1.wcnf", "bound": "upper"}
    bounds = [{**run, "seconds": 1, "value": 15}, {**run, "seconds": 8, "value": 7}]
    measure([("a", "k/reef-knot-1.wcnf", 9, 7)], bounds=bounds)
    assert ranked(ANYTIME, time=5).standings.loc[("a", "measured"), "score"] == 0.5
    assert ranked(ANYTIME, time=10).standings.loc[("a", "measured"), "score"] == 1


def test_an_import_can_be_a_rival_and_a_measured_folder_cannot():
    measure([("a", "knots/a.wcnf", 1, 7)])
    Path("t.html").write_text(TABLE)
    write_import(Import("t.html", rename={"Exact": "E"}), Path("theirs"))
    keep_rivals(FOLDER, given_rivals(["theirs"]))
    [ranking] = rank_among_rivals(load_results(FOLDER))
    assert set(ranking.runs["solver"]) == {"a", "RC2-B", "E"}
    copy = FOLDER / "rivals/theirs/runs.csv"
    copy.write_text("".join(copy.read_text().splitlines(keepends=True)[:-1]))
    assert "has lost 1 row" in rank_among_rivals(load_results(FOLDER))[0].warnings[0]
    with pytest.raises(InputError, match="were measured"):
        keep_rivals(FOLDER, given_rivals([str(FOLDER)]))
    assert len(rank_among_rivals(load_results(FOLDER))) == 1
    keep_rivals(FOLDER, [])
    assert rank_among_rivals(load_results(FOLDER)) == []


def test_a_new_table_does_not_take_the_place_of_one_of_its_name():
    measure([("a", "knots/a.wcnf", 1, 7)])
    write(Path("old/t.html"), TABLE)
    write(Path("new/t.html"), TABLE.replace("Exact", "Newer"))
    keep_rivals(FOLDER, given_rivals(["old/t.html"]))
    keep_rivals(FOLDER, given_rivals(["new/t.html,old/t.html"]))
    rankings = rank_among_rivals(load_results(FOLDER))
    entries = [set(each.runs["solver"]) - {"a", "RC2-B"} for each in rankings]
    assert entries == [{"Exact"}, {"Newer"}]


def test_an_experiment_names_its_rivals(tmp_path, mirror, monkeypatch):
    project = Project(tmp_path / "project", instances=2)
    own = (project.folder / "mine.yaml").read_text()
    write(project.folder / "mine.yaml", f"{own}rivals: [mse22-exact-weight]\n")
    assert "mine.yaml:3" in project.run("run", "mine.yaml", status=1)
    mirror.files["mse24-exact-unweighted.csv"] = b"Name,x\nfamily-1.wcnf,50\nfamily-2.wcnf,FAILED"
    monkeypatch.setenv("MAXSAT_BENCH_MIRROR", f"{mirror.url}/empty")
    flags = "--rivals=mse24-exact-unweighted", f"--mirror={mirror.url}"
    assert "sh places 1 of 2" in project.run("run", "mine.yaml", *flags)
    table = rows(project.results / "tables/ranking-mse24-exact-unweighted.csv")
    assert [(row["solver"], row["solved"]) for row in table] == [("sh", "2"), ("x", "1")]
    assert set(load(project.results)["solver"]) == {"sh"}


def test_a_users_files_among_the_rivals_are_kept():
    measure([("a", "knots/a.wcnf", 1, 7)])
    own = FOLDER / "rivals/t/runs.csv"
    own.parent.mkdir(parents=True)
    own.write_text("mine")
    ranked()
    [copy] = set(FOLDER.glob("rivals/*")) - {own.parent}
    (copy / "notes.txt").write_text("mine")
    keep_rivals(FOLDER, [])
    assert [path.read_text() for path in FOLDER.glob("rivals/*/*")] == ["mine", "mine"]
