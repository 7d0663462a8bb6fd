"""What the figures plot, and that they are drawn whatever was run."""

import json
import shutil
import subprocess
import sys
import warnings
from pathlib import Path

import pytest

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.output_kinds import KINDS
from maxsat_bench.experiment.outputs import drawn_files
from maxsat_bench.figures import bounds_over_time, cactus, draw_figures, scatter
from maxsat_bench.report import draw
from maxsat_bench.tables import write_tables
from tests.outputs.documents import compiled, needs_latex, pdf_text
from tests.outputs.samples import AWKWARD_NAMES, packaged, run, stored

ROWS = [
    *(run("a", "p/1", "optimum", 3), run("b", "p/1", "optimum", 1)),
    *(run("a", "p/2", "optimum", 2), run("b", "p/2", "wrong", 0.5)),
    *(run("a", "q/3", "memout", 4), run("b", "q/3", "unsat", 5)),
    *(run("a", "q/4", "optimum", 0), run("b", "q/4", "unsupported")),
]


def legend(figure, panel=0):
    return [text.get_text() for text in figure.axes[panel].get_legend().get_texts()]


def test_cactus_sorts_solved_runs(tmp_path):
    figure = cactus(stored(tmp_path, ROWS).runs, virtual_best=True)
    assert legend(figure) == ["virtual best (4/4)", "a (3/4)", "b (2/4, 1 refused)"]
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


@pytest.mark.parametrize(
    ("others", "groups", "expected"),
    [
        (2, {"circuits": ["made-*"]}, ["circuits", "f0", "f1"]),
        (2, {}, ["f0", "f1", "made-*"]),
        (59, {}, ["made-*", "other families (49)"]),
    ],
)
def test_a_legend_has_few_enough_families_to_tell_apart(tmp_path, others, groups, expected):
    families = [*(f"made-c{n}" for n in range(20)), *(f"f{n}" for n in range(others))]
    rows = [run(solver, f"{family}/x", "optimum") for solver in "ab" for family in families]
    figure = scatter(stored(tmp_path, rows).runs, "a", "b", groups=groups)
    assert legend(figure)[-len(expected) :] == expected
    marks = figure.axes[0].lines[: len(legend(figure))]
    assert len({line.get_marker() for line in marks}) == len(marks)
    assert sum(len(line.get_xdata()) for line in marks) == len(families)


def test_huge_bounds_that_differ_by_one_stay_apart(tmp_path):
    steps = [(1, "lower", 2**63), (2, "upper", 2**63 + 2), (3, "upper", 2**63 + 1)]
    bounds = [
        {"solver": "a", "instance": "p/1", "seconds": t, "bound": side, "value": value}
        for t, side, value in steps
    ]
    axes = bounds_over_time(stored(tmp_path, ROWS, bounds).bounds, "a", "p/1").axes[0]
    assert axes.get_ylabel() == f"cost above {2**63}"
    assert [list(line.get_ydata()) for line in axes.lines] == [[2, 1, 1], [0, 0]]


def test_solvers_on_different_instances_get_different_panels(tmp_path):
    rows = [run(solver, "u/1", "optimum", 5) for solver in "ab"]
    rows += [run(solver, "u/2", "timeout") for solver in "ab"]
    rows += [
        run("a", "w/1", "timeout", kind="weighted"),
        run("c", "w/1", "optimum", kind="weighted"),
    ]
    rows.append(run("b", "w/1", "unsupported", kind="weighted"))
    figure = cactus(stored(tmp_path, rows).runs, virtual_best=True)
    assert {axes.get_title(): legend(figure, n) for n, axes in enumerate(figure.axes)} == {
        "2 plain instances": ["virtual best (1/2)", "a (1/2)", "b (1/2)"],
        "1 weighted instance": ["virtual best (1/1)", "c (1/1)", "a (0/1)"],
    }


def test_many_solvers_make_small_multiples_on_one_scale(tmp_path):
    rows = [run(f"s{n}", "f/x", "optimum", 9 - n / 2) for n in range(14)]
    figure = cactus(stored(tmp_path, rows).runs.drop(columns="kind"))
    assert [axes.get_title() for axes in figure.axes] == ["places 1 to 7", "places 8 to 14"]
    assert legend(figure) + legend(figure, 1) == [f"s{n} (1/1)" for n in reversed(range(14))]
    assert len({(axes.get_xlim(), axes.get_ylim()) for axes in figure.axes}) == 1


@pytest.fixture(scope="module")
def awkward(tmp_path_factory):
    """A study's figures, drawn from an unfinished experiment on awkward names."""
    rows = [run(a, f"{b}/x", "optimum") for a in AWKWARD_NAMES for b in AWKWARD_NAMES]
    outputs = [{"kind": "cactus", "name": "fig_1", "title": "50% #1 <b>"}]
    results = stored(tmp_path_factory.mktemp("awkward"), rows, outputs=outputs, planned_runs=99)
    with warnings.catch_warnings(action="error"):
        return results, draw_figures(results, results.folder / "my figures")


def test_names_stay_text_and_scatters_are_few(awkward):
    results, artifacts = awkward
    assert {"_x (7/7)", r"\$x^2\$ (7/7)", "<script> (7/7)"} < set(legend(cactus(results.runs)))
    assert len({artifact.name for artifact in artifacts}) == len(artifacts) == 2 + 6
    assert [artifact.name for artifact in artifacts if artifact.is_repeat] == ["cactus"]
    pdf, png, _ = (path.read_bytes() for path in artifacts[2].paths)
    assert b"/Subtype /Image" not in pdf
    assert b"/Type3" not in pdf
    assert png.startswith(b"\x89PNG")


@needs_latex
def test_the_caption_carries_the_caveats_and_the_picture_does_not(awkward):
    results, artifacts = awkward
    folder = results.folder
    inputs = [rf"\input{{my figures/{artifact.name}}}\clearpage" for artifact in artifacts]
    for suffix in ("tex", "pdf"):  # One lies beside the document.
        shutil.copy(folder / "my figures" / f"cactus.{suffix}", folder)
    inputs[1] = r"\input{cactus}"
    text = compiled(folder, "graphicx", inputs)
    assert text.count("Unfinished") == len(artifacts)
    assert "50% #1 <b>" in text
    picture = pdf_text(artifacts[0].paths[0])
    assert "instances solved" in picture
    assert "Unfinished" not in picture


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
def test_one_solver_on_one_instance_or_no_run_at_all(tmp_path, monkeypatch, name, status):
    # The PDF is the format that refuses a coordinate which is not finite.
    monkeypatch.setattr("maxsat_bench.figures.canvas.Page.as_png", lambda *_: b"")
    description = packaged(name)
    rows = [run(description["solvers"][0]["name"], "debug/x", status)] if status else []
    results = stored(tmp_path, rows, planned_runs=9, **description)
    tables, figures = write_tables(results, tmp_path / "t"), draw_figures(results, tmp_path / "f")
    assert {"summary", "aborts", "cactus"} <= {artifact.name for artifact in tables + figures}
    for artifact in tables + figures:
        assert f"Unfinished: {len(rows)} of the experiment's 9 runs" in artifact.caption
    for path in (tmp_path / "t").glob("*.md"):
        assert "nan" not in path.read_text("utf-8").lower().split()


def test_every_declared_file_is_written_though_nothing_was_run(tmp_path):
    outputs = [{"kind": kind, "name": kind, "solvers": ["msu3", "msu4-bdd"]} for kind in KINDS]
    file = tmp_path / "all.yaml"
    file.write_text(json.dumps({"solvers": ["msu3", "msu4-bdd"], "outputs": outputs}))
    declaring = f"""if True:
        import json, sys
        from maxsat_bench.experiment import loading, outputs, settings
        chosen = settings.read_settings({{"experiment": {str(file)!r}, "generated": True}})
        print(json.dumps(outputs.declared_files(*loading.load_experiments(chosen))))
        assert not {{"pandas", "matplotlib"}} & set(sys.modules)"""
    declared = json.loads(subprocess.check_output([sys.executable, "-c", declaring]))
    solvers = [{"name": name, "preset": name} for name in ("msu3", "msu4-bdd")]
    draw(stored(tmp_path, [], solvers=solvers, outputs=outputs).folder)
    assert "figures/encoding-heatmap-msu4.pdf" in declared
    assert sorted(declared) == sorted(drawn_files(tmp_path))
    assert all((tmp_path / name).is_file() for name in declared)
    manual = (Path(__file__).parents[2] / "docs/outputs.md").read_text()
    assert [kind for kind in KINDS if f"\n| `{kind}` |" not in manual] == []
