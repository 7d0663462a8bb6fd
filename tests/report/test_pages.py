import gzip
import json
import tomllib
from pathlib import Path
from urllib.parse import unquote

import pytest

from maxsat_bench.report import headlines, publish, write_index
from maxsat_bench.report.papers import MAIN_KINDS, REFERENCE_DIR
from tests.claims.synthetic import rows_of, stored
from tests.report.synthetic import race, with_logs

MARKUP = "</script><script>alert(1)</script>"
ENTITIES = "a_b&c%$#&lt;<b>x</b>%{x}"
FAMILY = "<img src=x onerror=alert(2)>"
COSTS = [2**64 - 2, 9, 2**64 - 3, 0]
CLAIMS = """claims:
  - id: x
    statement: "<script>alert(3)</script> wins"
    parts: [{test: better, measure: solved, solver: "=1+1", rival: "a_b&c%$#&lt;<b>x</b>%{x}"}]
"""


@pytest.fixture(scope="module")
def hostile(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pages") / "results" / "odd #name%"
    times = {MARKUP: [1, 5, 20, "error"], ENTITIES: [2, 10, "timeout", 3]}
    rows = rows_of(times, FAMILY, cost=COSTS, reason="<i>why</i>")
    rows += rows_of({MARKUP: [0.0] * 8, ENTITIES: [7] * 8, "=1+1": ["wrong"] * 8}, "plain")
    rows[-1] |= {"reason": "claims cost 1, but the model costs 2", "starved": True}
    rows[0] |= {
        "cpu_model": "Another CPU",
        "certified": True,
        "proof_bytes": 2**21,
        "check_time": 3,
    }
    rows[-3] |= {"certified": False, "reason": "the proof is rejected: line 7"}
    checker = {"check_time": 1, "check_memory": 2048, "max_proof_size": 2**32}
    notes = {"warnings": [FAMILY], "certification": checker}
    with_logs(folder, rows, title=MARKUP, claims="mine.yaml", planned_runs=36, **notes)
    (folder / "mine.yaml").write_text(CLAIMS)
    (folder / rows[-2]["log"]).unlink()
    publish(folder)
    return folder


@pytest.fixture(autouse=True)
def no_pdfs(monkeypatch):
    """Pages show the PNG files. `hostile` has real PDFs, and test_figures looks into them."""
    monkeypatch.setattr("maxsat_bench.figures.canvas.Page.as_pdf", lambda *_: b"")


def visit(page, folder, name="report.html"):
    page.goto((folder / name).as_uri())


def column(page, number):
    return page.locator(f"#rows td:nth-child({number})").all_inner_texts()


def points(page):
    return page.evaluate("byId('scatter').data.flatMap(t => t.x.map((x, i) => [x, t.y[i]]))")


def test_the_answer_comes_first_under_its_warnings_and_names_stay_text(page, hostile):
    visit(page, hostile)
    order = page.eval_on_selector_all("section", "all => all.map(section => section.id)")
    assert order == ["answer", "claims", "set-up", "faults", "figures", "tables", "compare", "runs"]
    assert page.inner_text("#answer code") == "summary"
    assert "9 runs wrong or crashed runs are missing" in page.inner_text("#warning")
    assert page.inner_text("h1") == MARKUP
    assert page.locator("#faults .tag").all_inner_texts() == ["wrong"] * 8 + ["error"]
    for words in ("but the model costs 2", "<i>why</i>", MARKUP, "the proof is rejected"):
        assert words in page.inner_text("#faults")
    for words in ("Unfinished: 32 of", "Starved", "Mixed machines", FAMILY, "has no row"):
        assert words in page.inner_text("#notices")
    assert page.inner_text("main").count("Unfinished: 32 of") == 1
    for words in (
        "certified 1 of 22 solved",
        "2.00 MB",
        "bears out 1 more",
        "Not proved: 20 claims",
        "the proof checker had 1 s and 2 GB",
    ):
        assert words in page.inner_text("#set-up dl")
    assert page.inner_text("#claims summary .tag") == "contradicted"
    assert "<script>alert(3)</script> wins" in page.inner_text("#claims")
    assert {MARKUP, ENTITIES, "=1+1"} <= set(page.locator("#tables td").all_inner_texts())
    assert page.evaluate(
        "document.images.length && [...document.images].every(i => i.naturalWidth)"
    )
    for address in page.eval_on_selector_all(
        ".files a, nav a:not([href^='#'])", "all => all.map(a => a.getAttribute('href'))"
    ):
        assert (hostile / unquote(address)).is_file()


def test_the_scatter_plot_filters_hovers_and_leads_to_the_runs(page, hostile):
    visit(page, hostile)
    page.select_option("#scatter-family", label=FAMILY)
    assert points(page) == [[1, 2], [5, 10], [20, 300], [300, 3]]
    assert page.text_content("#scatter .xtitle") == f"{MARKUP}, CPU seconds"
    assert page.text_content("#scatter .ytitle") == f"{ENTITIES}, CPU seconds"
    assert page.text_content("#scatter .legendtext") == FAMILY

    page.locator("#scatter .scatterlayer .point").nth(1).hover(force=True)
    page.wait_for_selector("#scatter .hovertext")
    assert page.locator("#scatter .hovertext .line").all_text_contents() == [
        f"{FAMILY}/i1.wcnf",
        f"{MARKUP}: optimum, 5.00 s",
        f"{ENTITIES}: optimum, 10.00 s",
    ]
    page.mouse.down()
    page.mouse.up()
    page.wait_for_selector("#shown:text-is('1 to 3 of 3')")
    assert column(page, 2) == [f"{FAMILY}/i1.wcnf"] * 3

    page.select_option("#up", label="=1+1")
    assert [y for _, y in points(page)] == [300] * 4
    page.select_option("#scatter-family", label="all")
    assert points(page)[4:] == [[0.001, 300]] * 8


def test_runs_sort_by_exact_cost_and_open_their_logs(page, hostile):
    visit(page, hostile)
    page.select_option("#solver", label=MARKUP)
    page.select_option("#family", label=FAMILY)
    page.click("[data-sort=cost]")
    assert column(page, 5) == [str(cost) for cost in sorted(COSTS)]
    page.click("[data-sort=cost]")
    assert column(page, 5) == [str(cost) for cost in sorted(COSTS, reverse=True)]

    page.locator("#rows button").first.click()
    page.wait_for_selector("dialog[open]")
    log = f"c {MARKUP} on {FAMILY}/i0.wcnf\no {2**64 - 2}\n"
    assert page.text_content("#run-log") == log
    assert "verified by VeriPB, 2,097,152 bytes, 3.00 s" in page.inner_text("#run-facts")
    with page.expect_download() as download:
        page.click("#run-link")
    assert gzip.decompress(Path(download.value.path()).read_bytes()).decode() == log

    page.click("dialog button")
    page.click("#faults button:text-is('details')")
    page.wait_for_selector("dialog[open]")
    assert "not kept" in page.text_content("#run-log")
    assert page.is_hidden("#run-link")


def test_counts_list_their_instances_and_choices_survive_going_back(page, hostile):
    visit(page, hostile)
    page.focus("#scatter-family")
    for key in ("Tab", "Tab", "Tab", "Enter"):
        page.keyboard.press(key)
    assert page.inner_text("#tally [open] summary") == f"Solved only by {MARKUP}: 1"
    page.wait_for_selector("#tally [open] button")
    for key in ("Tab", "Enter"):
        page.keyboard.press(key)
    assert column(page, 2) == [f"{FAMILY}/i2.wcnf"] * 3

    page.fill("#search", "")
    page.select_option("#status", label="certified")
    assert column(page, 4) == ["optimum certified"]
    page.select_option("#status", label="unsolved")
    page.fill("#search", " I3.wcnf ")
    page.select_option("#up", label="=1+1")
    page.click("[data-sort=status]")
    assert column(page, 4) == ["error", "missing", "wrong"]
    assert column(page, 9) == ["log", "details", "log"]

    def state():
        values = page.eval_on_selector_all("select, input", "all => all.map(each => each.value)")
        return values, points(page), page.inner_text("#tally"), page.inner_text("#rows")

    chosen = state()
    page.click("nav >> text=Figures")
    page.goto((hostile / "figures/cactus.png").as_uri())
    page.go_back()
    assert state() == chosen


def test_everything_can_be_read_in_a_narrow_window(page, hostile):
    page.set_viewport_size({"width": 390, "height": 800})
    visit(page, hostile)
    assert page.evaluate("document.documentElement.scrollWidth") == 390
    plot, legend = (page.locator(f"#scatter .{c}").bounding_box() for c in ("nsewdrag", "legend"))
    assert plot["width"] > 240
    assert legend["y"] > plot["y"] + plot["height"]
    assert page.locator("#scatter .legendtext:visible").count() == 2
    page.wait_for_selector("#runs .more:visible")
    assert page.eval_on_selector_all(
        ".sideways, .scroll",
        "all => all.every(e => e.scrollWidth > e.clientWidth + 1 != e.previousSibling.hidden)",
    )


def test_scores_come_first_and_empty_plots_are_left_out(page, tmp_path):
    rows = rows_of({"a": ["timeout"], "b": ["timeout"]}, cost=3)
    publish(stored(tmp_path, rows).folder)
    visit(page, tmp_path)
    assert page.inner_text("#answer code") == "anytime-score"
    assert page.locator("#figures").count() == 0
    assert page.locator("#left-out li").all_inner_texts() == [
        "Left out (nothing solved): cactus.",
        "Left out (no bounds were kept, so only the final scores are known): score-over-time.",
    ]


def test_a_report_with_wrong_answers_rivals_and_repeats(page, tmp_path):
    repeats = {1: [1, 2, 3], 2: [5, "wrong", "timeout"], 3: [9, 2, "timeout"]}
    rows = [
        row
        for seed, outcomes in repeats.items()
        for row in rows_of({"mine": outcomes, "yours": [7, 7, 7]}, seed=seed)
    ]
    table = tmp_path / "theirs.csv"
    lines = (f"f/i{n}.wcnf,Old,{seconds},optimum,1" for n, seconds in enumerate([8, 9]))
    table.write_text("\n".join(["instance,solver,time,status,cost", *lines]))
    rivals = [{"source": str(table), "time": 100}]
    publish(stored(tmp_path / "x", rows, seeds=list(repeats), rivals=rivals).folder)
    visit(page, tmp_path / "x")
    assert "yours places 1 of 2, mine places 2 of 2" in page.inner_text("#answer #rivals")
    assert page.locator("#answer .published td").all_inner_texts()[0] == "Old"
    assert "3 repeats of an instance count once" in page.inner_text("#notices")
    assert page.locator("#faults .tag").all_inner_texts() == ["wrong"]
    assert points(page) == [[5, 7], [300, 7], [300, 7]]
    assert "Solved only by yours: 2" in page.inner_text("#tally")
    assert page.inner_text("#shown") == "1 to 18 of 18"


def test_a_redrawn_report_needs_only_the_folder_and_finds_the_logs(page, tmp_path):
    folder = with_logs(tmp_path / "x", rows_of({"a": [1, 50]}), claims=str(tmp_path / "c.yaml"))
    (folder / "claims.yaml").write_text(CLAIMS)
    publish(folder, time_limit=10, destination=tmp_path / "at 10")
    assert not (folder / "report.html").exists()
    visit(page, tmp_path / "at 10")
    assert column(page, 4) == ["optimum", "timeout"]
    assert "Redrawn at 10 s from runs that had 100 s" in page.inner_text("#notices")
    assert page.inner_text("#claims summary .tag") == "inconclusive"
    page.locator("#rows button").first.click()
    page.wait_for_selector("dialog[open]")
    assert page.get_attribute("#run-link", "href") == "../x/logs/0%20%23%25.gz"


def test_a_users_claims_are_kept_with_the_results(hostile):
    assert (hostile / "claims.yaml").read_text() == CLAIMS


@pytest.mark.parametrize(
    ("times", "words"),
    [
        ({"a": [3]}, "1 by 1 solver, 1 solved"),
        ({"a": ["timeout"], "b": ["memout"]}, "No run solved its instance"),
        ({}, "No runs"),
    ],
    ids=["one run", "nothing solved", "nothing finished"],
)
def test_small_experiments(page, tmp_path, times, words):
    publish(stored(tmp_path, rows_of(times)).folder)
    visit(page, tmp_path)
    text = page.inner_text("main")
    assert words in text
    assert "optimality is not proved" in text
    assert not {"nan", "undefined", "null", "<na>"} & set(text.lower().split())
    assert page.is_visible("#scatter") == (len(times) > 1)


def test_an_empty_table_is_only_named_and_a_long_name_wraps(page, tmp_path):
    outputs = [
        {"kind": "by-instance", "name": "of-no-family", "families": ["absent"]},
        {"kind": "scatter", "name": "long" * 30, "solvers": ["a", "b"]},
    ]
    publish(stored(tmp_path, rows_of({"a": [1], "b": [2]}), outputs=outputs).folder)
    visit(page, tmp_path)
    assert page.inner_text("#left-out") == "Left out (no runs): of-no-family."
    assert "On 0 instances" not in page.inner_text("#tables")
    assert (tmp_path / "tables/of-no-family.csv").is_file()
    captions = page.locator("figcaption")
    assert captions.evaluate_all("all => all.every(each => each.scrollWidth <= each.clientWidth)")


def test_a_wide_table_leaves_room_for_a_long_cell(page, tmp_path):
    family = "-".join(["long"] * 12)
    rows = rows_of({f"solver{number}": [1] for number in range(20)}, family)
    publish(stored(tmp_path, rows, outputs=[{"kind": "by-instance", "name": "wide"}]).folder)
    visit(page, tmp_path)
    cell = page.locator("figure td:visible", has_text=family).first
    assert cell.bounding_box()["width"] > 180


def test_ten_thousand_runs(page, tmp_path):
    rows = race(["a", "b"], ["x", "y"], 2500)
    publish(stored(tmp_path, rows).folder)
    assert (tmp_path / "report.html").stat().st_size < 10e6
    visit(page, tmp_path)
    assert len(points(page)) == 5000
    page.click("[data-sort=cpu_time]")
    page.click("#next")
    assert page.inner_text("#shown") == "51 to 100 of 10000"
    expected = sorted(row["cpu_time"] for row in rows)[50:100]
    assert list(map(float, column(page, 7))) == pytest.approx(expected, abs=0.0051)
    page.fill("#search", "x/i14")
    page.focus("#next")
    for _ in range(5):
        page.keyboard.press("Enter")
    assert page.inner_text("#shown") == "201 to 222 of 222"
    assert page.evaluate("document.activeElement.id") == "next"


def test_the_index_links_every_experiment(page, hostile):
    root = hostile.parent
    stored(root / "reference" / "undrawn", rows_of({"a": [1]}))
    stored(root / "damaged", [])
    (root / "damaged" / "experiment.json").write_text("{")
    write_index(root)
    visit(page, root, "index.html")
    damaged, drawn, undrawn = page.locator("tbody tr").all_inner_texts()
    assert "unreadable" in damaged
    assert "reference/undrawn (no report drawn)" in undrawn
    for words in ("unfinished", "9 wrong or crashed", "1 contradicted", MARKUP, "4 runs of =1+1"):
        assert words in drawn
    page.click("a")
    assert page.inner_text("h1") == MARKUP
    page.click("text=All experiments")
    assert page.inner_text("h1") == "Experiments"


def test_an_experiment_in_one_line(hostile):
    assert headlines([hostile]) == [
        "odd #name%  22 of 36 runs solved  8 WRONG, 1 error  "
        "1 contradicted, 1 starved, 4 MISSING, unfinished"
    ]


def test_the_index_sets_a_paper_beside_its_reference_run_and_its_counts(page, tmp_path):
    rows = rows_of({"msu1": [1, "timeout"], "msu3": [2, 3]})
    outputs = [{"kind": "cactus", "name": "fig1-cactus"}]
    publish(stored(tmp_path / "mine", rows, published="msu-2007", outputs=outputs).folder)
    visit(page, tmp_path / "mine")
    assert page.locator("#figures code").all_inner_texts() == [
        "fig1-cactus",
        "scatter-msu1-vs-msu3",
    ]
    assert (tmp_path / "mine" / "figures" / "cactus.pdf").exists()
    first = page.locator("#answer tbody tr:first-child td").all_inner_texts()
    assert first == ["msu1", "1 of 2", "msu1", "470 of 698"]
    write_index(tmp_path)
    visit(page, tmp_path, "index.html")
    assert page.evaluate("[...document.images].filter(i => i.naturalWidth).length") == 2
    _, ours, reference, _, published = page.locator(
        ".paper tbody tr:first-child td"
    ).all_inner_texts()
    assert (ours, published) == ("1 of 2", "470 of 698")
    assert " of " in reference
    assert page.inner_text(".paper pre") == "maxsat-bench run msu-2007 --limits published"


def test_a_wheel_is_given_what_the_index_shows_of_each_reference_run():
    project = tomllib.loads((REFERENCE_DIR.parents[1] / "pyproject.toml").read_text())
    bundled = project["tool"]["hatch"]["build"]["targets"]["wheel"]["force-include"]
    for folder in REFERENCE_DIR.iterdir():
        described = json.loads((folder / "experiment.json").read_bytes())
        if described.get("published") == folder.name:
            [main, *_] = (o["name"] for o in described["outputs"] if o["kind"] in MAIN_KINDS)
            for file in ("runs.csv", "experiment.json", f"figures/{main}.png"):
                assert f"results/reference/{folder.name}/{file}" in bundled
