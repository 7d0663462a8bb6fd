"""What the figures plot, and that they are drawn whatever was run."""

import pytest

from maxsat_bench.errors import InputError
from maxsat_bench.figures import bounds_over_time, cactus, draw_figures, scatter
from maxsat_bench.tables import write_tables
from tests.outputs.samples import AWKWARD_NAMES, packaged, random_runs, run, stored

ROWS = [
    *(run("a", "p/1", "optimum", 3), run("b", "p/1", "optimum", 1)),
    *(run("a", "p/2", "optimum", 2), run("b", "p/2", "wrong", 0.5)),
    *(run("a", "q/3", "memout", 4), run("b", "q/3", "unsat", 5)),
    *(run("a", "q/4", "optimum", 0), run("b", "q/4", "unsupported")),
]


def legend(figure):
    return [text.get_text() for text in figure.axes[0].get_legend().get_texts()]


def test_cactus_sorts_solved_runs(tmp_path):
    figure = cactus(stored(tmp_path, ROWS).runs, virtual_best=True)
    assert legend(figure) == ["virtual best (4/4)", "a (3/4)", "b (2/3)"]
    times = [list(line.get_ydata()) for line in figure.axes[0].lines[:3]]
    assert times == [[0.001, 1, 2, 5], [0.001, 2, 3], [1, 5]]


def test_scatter_puts_aborts_on_the_border_and_leaves_out_the_unsupported(tmp_path):
    runs = stored(tmp_path, ROWS).runs
    axes = scatter(runs, "a", "b").axes[0]
    border = axes.get_xlim()[1]
    assert (axes.get_xscale(), axes.get_yscale()) == ("log", "log")
    assert border > 10
    assert axes.get_xlim() == axes.get_ylim()
    assert axes.lines[0].get_xydata().tolist() == [[3, 1], [2, border]]
    assert axes.lines[1].get_xydata().tolist() == [[border, 5]]
    with pytest.raises(InputError, match="no runs of 'c'"):
        scatter(runs, "a", "c")


def test_59_families_differ_without_colour_and_fit_the_page(tmp_path):
    rows = random_runs([{"name": "a"}, {"name": "b"}], {f"f{n}/x": "plain" for n in range(59)})
    figure = scatter(stored(tmp_path, rows).runs, "a", "b")
    assert len({(m.get_marker(), m.get_fillstyle()) for m in figure.axes[0].lines[:59]}) == 59
    box = figure.get_tightbbox()
    assert figure.bbox_inches.contains(*box.p0)
    assert figure.bbox_inches.contains(*box.p1)


def test_huge_bounds_that_differ_by_one_stay_apart(tmp_path):
    steps = [(1, "lower", 2**63), (2, "upper", 2**63 + 2), (3, "upper", 2**63 + 1)]
    bounds = [
        {"solver": "a", "instance": "p/1", "seconds": t, "bound": side, "value": value}
        for t, side, value in steps
    ]
    axes = bounds_over_time(stored(tmp_path, ROWS, bounds).bounds, "a", "p/1").axes[0]
    assert axes.get_ylabel() == f"cost above {2**63}"
    assert [list(line.get_ydata()) for line in axes.lines] == [[2, 1, 1], [0, 0]]


@pytest.mark.filterwarnings("error")
def test_names_stay_text_and_scatters_are_few(tmp_path):
    rows = [run(a, f"{b}/x", "optimum") for a in AWKWARD_NAMES for b in AWKWARD_NAMES]
    results = stored(tmp_path, rows)
    assert {"_x (7/7)", r"\$x^2\$ (7/7)", "<script> (7/7)"} < set(legend(cactus(results.runs)))
    artifacts = draw_figures(results, tmp_path / "figures")
    assert len({artifact.name for artifact in artifacts}) == len(artifacts) == 1 + 6
    pdf, png = (path.read_bytes() for path in artifacts[1].paths)
    assert b"/Subtype /Image" not in pdf
    assert b"/Type3" not in pdf
    assert png.startswith(b"\x89PNG")


def test_dropping_a_solver_removes_its_figures_and_nothing_else(tmp_path):
    outputs = [{"kind": "scatter", "name": "fig2-scatter", "solvers": ["a", "b"]}]
    folder = tmp_path / "figures"
    drawn = draw_figures(stored(tmp_path, ROWS, outputs=outputs), folder)
    assert [artifact.name for artifact in drawn] == ["fig2-scatter", "cactus"]
    (folder / "mine.png").touch()
    draw_figures(stored(tmp_path, ROWS[::2], outputs=outputs), folder)
    assert {path.name for path in folder.glob("*.p*")} == {"cactus.pdf", "cactus.png", "mine.png"}


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("status", [None, "timeout", "unsupported"])
@pytest.mark.parametrize("name", ["msu-2007", "primal-dual-2015", "encodings"])
def test_one_solver_on_one_instance_or_no_run_at_all(tmp_path, name, status):
    description = packaged(name)
    rows = [run(description["solvers"][0]["name"], "debug/x", status)] if status else []
    results = stored(tmp_path, rows, planned_runs=9, **description)
    tables, figures = write_tables(results, tmp_path / "t"), draw_figures(results, tmp_path / "f")
    assert {"summary", "aborts", "cactus"} <= {artifact.name for artifact in tables + figures}
    for artifact in tables + figures:
        assert f"Unfinished: {len(rows)} of the experiment's 9 runs" in artifact.caption
    for path in (tmp_path / "t").glob("*.md"):
        assert "nan" not in path.read_text("utf-8").lower().split()
