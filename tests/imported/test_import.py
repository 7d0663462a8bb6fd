import csv
import json
from pathlib import Path

import pandas as pd
import pytest

import maxsat_bench
from maxsat_bench import InputError, load, load_results
from maxsat_bench.imported import Import, write_import
from maxsat_bench.results import write_results
from tests.imported.tables import ANYTIME, EXACT

pytestmark = pytest.mark.usefixtures("mirror")


def rows(path):
    return list(csv.DictReader(Path(path).read_text().splitlines()))


def imported(text, **arguments):
    Path("table").write_text(text)
    notes = write_import(Import("table", **arguments), Path("results/t"))
    return load("results/t"), " ".join(notes)


def test_a_named_table_is_downloaded_and_marked_everywhere(command, mirror):
    mirror.files["mse22-exact-weighted.html"] = EXACT.encode()
    assert "Published by others and unchecked" in command("import", "mse22-exact-weighted")
    folder = Path("results/mse22-exact-weighted")
    summary = {row["solver"]: row["solved"] for row in rows(folder / "tables/summary.csv")}
    assert summary == {"RC2-B": "2", "Slow": "2", "virtual best": "3"}
    for table in [folder / "runs.csv", *folder.glob("tables/*.csv")]:
        assert all("unchecked" in line for line in table.read_text().splitlines()[1:]), table
    files = [*folder.glob("tables/*.[mt]*"), *folder.glob("figures/*.pdf"), folder / "report.html"]
    assert len(files) > 8
    for file in [*files, Path("results/index.html")]:
        assert b"unchecked" in file.read_bytes(), file
    runs = load(folder)
    for figure in maxsat_bench.cactus(runs), maxsat_bench.scatter(runs, "RC2-B", "Slow"):
        assert [text.get_text() for text in figure.axes[0].texts] == [
            "Published by others, unchecked"
        ]
    assert set(load(folder)["kind"]) == {"weighted"}
    assert "did you mean 'mse22-exact-weighted'" in command(
        "import", "mse22-exact-weight", status=1
    )


def test_a_papers_claims_are_tested_on_solvers_under_their_own_names(command):
    times = {"MaxSatz": 1000, "minisat+": 1000, "v1": 2}
    lines = [
        f"f{n % 10},i{n},{solver},{seconds},{'' if seconds == 1000 else 5}"
        for n in range(60)
        for solver, seconds in times.items()
    ]
    Path("runs.csv").write_text("\n".join(["family,instance,solver,seconds,satisfied", *lines]))
    command("import", "runs.csv", "--time=1000s", "--like=msu-2007", "--rename=v1=msu1")
    claims = rows("results/runs/claims.csv")
    verdicts = {row["part"]: row["part_verdict"] for row in claims if row["claim"] == "abort-order"}
    assert [v for part, v in verdicts.items() if "msu1" in part and "MaxSatz" in part] == [
        "reproduced"
    ]
    assert all("unchecked" in row["caveats"] for row in claims)
    assert Path("results/runs/figures/fig2a-scatter.png").exists()
    table = [list(row.values())[:4] for row in rows("results/runs/tables/table1-aborts.csv")]
    assert table[:2] == [
        ["MaxSatz", "imported, unchecked", "60", "60"],
        ["maxsatz", "published", "698", "564"],
    ]
    for file in ("claims.csv", "tables/table1-aborts.md"):
        assert "stand" not in Path("results/runs", file).read_text().lower()


def test_an_anytime_table_gets_scores(command):
    Path("any.html").write_text(ANYTIME)
    command("import", "any.html", "--time=60s")
    scores = {row["solver"]: row["score"] for row in rows("results/any/tables/scores.csv")}
    assert scores == {"Climb (v2)": "0.900", "Walk": "0.500"}
    assert "tell nothing of 10 s" in command("report", "results/any", "--time=10s", status=1)


def test_the_limit_decides_unless_an_evaluation_has():
    runs, _ = imported("solver,instance,time\na,x,9\na,y,10\na,z,11\n", time=10)
    assert list(runs["status"]) == ["optimum", "timeout", "timeout"]
    assert list(imported(EXACT)[0]["status"]).count("optimum") == 4
    assert list(imported(EXACT, time=10)[0]["status"]).count("optimum") == 2
    with pytest.raises(InputError, match="had 3600 s"):
        imported(EXACT, time=7200)
    with pytest.raises(InputError, match="--time"):
        imported("solver,instance,time\na,x,9\n")


def test_a_lower_limit_gives_no_cause_to_an_abort():
    imported(EXACT)
    runs = load_results("results/t", 10).runs
    assert list(runs.loc[runs["solver"] == "Slow", "status"]) == ["timeout", "unknown", "timeout"]


def test_what_clouds_the_counts_is_said():
    assert "--time 600s" in imported("file,a\nx,600\ny,600\nz,600\n", time=900)[1]
    notes = imported("solver,file,time,cost\na,x,1,5\nb,x,1,4\nb,y,1,4\n", time=9)[1]
    assert "a gives 5 as the optimum of x, where b has 4" in notes
    assert "neither way: 1 of a" in notes


def test_an_import_that_lost_rows_says_so(command):
    imported(
        Path(__file__).with_name("faults").joinpath("cut-runs-csv-drawn-silently.csv").read_text(),
        time=60,
    )
    runs = Path("results/t/runs.csv")
    runs.write_text("".join(runs.read_text().splitlines(keepends=True)[:-1]))
    said = command("report", "results/t")
    described = json.loads(runs.with_name("experiment.json").read_text())
    del described["planned_runs"]  # As the released version wrote it.
    runs.with_name("experiment.json").write_text(json.dumps(described))
    assert list(load_results("results/t").planned["status"]).count("missing") == 1
    for text in said, Path("results/t/report.html").read_text():
        assert "1 run of b (runs.csv has no row for it)" in text
    assert "Run it again" not in said


@pytest.mark.parametrize("file", ["index.html", "t/runs.csv", "t/experiment.json"])
def test_a_users_file_is_never_replaced(command, file):
    own = Path("results", file)
    own.parent.mkdir(parents=True)
    own.write_text('["imported"]')
    Path("t.html").write_text(EXACT)
    assert "is kept" in command("import", "t.html", status=1)
    assert [path for path in Path("results").rglob("*") if path.is_file()] == [own]
    assert own.read_text() == '["imported"]'


def test_measured_results_are_never_replaced(command):
    run = {"solver": "a", "instance": "x", "status": "optimum", "cpu_time": 1, "time_limit": 9}
    write_results(Path("results/mine"), [run], {"limits": {"time": 9, "memory_mb": 99}})
    before = Path("results/mine/runs.csv").read_bytes()
    Path("t.html").write_text(EXACT)
    assert "is kept" in command("import", "t.html", "--name=mine", status=1)
    assert Path("results/mine/runs.csv").read_bytes() == before
    mixed = pd.concat([load("results/mine"), imported(EXACT)[0]], ignore_index=True)
    assert {"a", "Slow (published)"} < set(maxsat_bench.summary_table(mixed).index)
