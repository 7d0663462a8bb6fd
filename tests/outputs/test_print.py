"""Figures and tables at a page's width, with the user's labels and colours."""

import json
import re
from itertools import combinations

import numpy as np
import pytest
from matplotlib.text import Text
from PIL import Image

from maxsat_bench import cactus, encoding_heatmap, encoding_runs, scatter
from maxsat_bench.figures import draw_figures
from maxsat_bench.tables import write_tables
from tests.outputs.samples import random_runs, stored
from tests.workflow.project import SOLVER, Project, write

LONG = "Our solver, with restarts that cost $5 or $6 each and a name that goes on"
ENCODINGS = ["generalised-totalizer", "bdd", "adder"]
SOLVERS = [{"name": e, "preset": "bcd2", "options": {"weighted_encoding": e}} for e in ENCODINGS]


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    instances = {f"a-family-with-a-long-name-{n % 2}/{n}": "weighted" for n in range(8)}
    return stored(
        tmp_path_factory.mktemp("print"), random_runs(SOLVERS, instances), solvers=SOLVERS
    )


def assert_legible(figure):
    """Nothing is cut or shrunk, and neither panels nor tick labels run into each other."""
    assert all(map(figure.bbox_inches.contains, *figure.get_tightbbox().get_points().T))
    sizes = {text.get_fontsize() for text in figure.findobj(Text) if text.get_text()}
    assert min(sizes) >= 6
    groups = [[axes.get_tightbbox() for axes in figure.axes]]
    for axes in figure.axes:
        for axis in (axes.xaxis, axes.yaxis):
            level = (text for text in axis.get_ticklabels() if not text.get_rotation())
            groups.append([text.get_window_extent().padded(-2) for text in level])
    assert not any(a.overlaps(b) for boxes in groups for a, b in combinations(boxes, 2))


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "draw",
    [
        lambda results, **width: cactus(results.runs, True, labels={"bdd": LONG}, **width),
        lambda results, **width: scatter(
            results.runs, "bdd", "adder", labels={"bdd": LONG}, **width
        ),
        lambda results, **width: encoding_heatmap(encoding_runs(results), "bcd2", **width),
    ],
    ids=["cactus", "scatter", "heat map"],
)
def test_text_keeps_its_size_and_nothing_is_clipped(results, draw):
    assert_legible(draw(results))
    figure = draw(results, width="84mm")
    assert figure.get_figwidth() == pytest.approx(84 / 25.4)
    assert_legible(figure)
    size = (3, 4.5) if len(figure.axes) > 1 else (2.4, 2.6)
    figure.set_size_inches(size)
    assert tuple(figure.get_size_inches()) == size
    assert_legible(figure)


def test_a_page_that_is_too_small_grows_and_says_so(results):
    figure = cactus(results.runs)
    with pytest.warns(UserWarning, match="this figure needs"):
        figure.set_size_inches(3, 0.5)
    assert_legible(figure)


def test_labels_colours_and_widths_reach_the_files(tmp_path):
    names = [f"solver-{letter}" for letter in "abcde"]
    rows = random_runs([{"name": name} for name in names], {"f/x": "plain"})
    measures = ["solved", "mean_time", "par2"]
    outputs = [{"kind": "scatter", "name": f"s{n}", "solvers": ["x", "y"]} for n in range(6)]
    outputs.append({"kind": "by-family", "name": "t", "measures": measures, "width": "4.6in"})
    looks = {"solver-b": {"label": "50% & more", "color": "#0072b2"}}
    results = stored(tmp_path, rows, outputs=outputs, looks=looks, width=3.3)
    [figure] = draw_figures(results, tmp_path / "figures")
    assert re.search(rb"/MediaBox \[ 0 0 237\.6 ", figure.paths[0].read_bytes())
    page = cactus(results.runs, labels=results.looks("label"), colors=results.looks("color"))
    legend = page.axes[0].get_legend()
    colours = [line.get_color().lower() for line in legend.get_lines()]
    assert len(set(colours)) == 5
    assert legend.texts[colours.index("#0072b2")].get_text().startswith("50% & more (")

    csv, _, latex = (path.read_text() for path in write_tables(results, tmp_path)[0].paths)
    assert "solver-b solved" in csv
    assert r"{50\% \& more}" in latex
    assert sorted(part.count("multicolumn") for part in latex.split(r"\end{table}")) == [0, 2, 3]


def test_a_new_label_colour_or_measure_reruns_nothing(tmp_path):
    project = Project(tmp_path, instances=1)
    write(tmp_path / "solver", SOLVER + """echo 'c stats {"restarts": 17}'\n""", executable=True)
    project.run("run", "mine.yaml")
    experiment = {
        "instances": "set",
        "solvers": [{"name": "sh", "command": "./solver", "label": "Ours", "color": "#f00"}],
        "width": "3.3in",
        "outputs": [{"kind": "by-instance", "name": "t", "measure": "restarts"}],
    }
    write(tmp_path / "mine.yaml", json.dumps(experiment))
    project.run("run", "mine.yaml")
    assert project.starts() == [1]
    header, _, row = (project.results / "tables/t.md").read_text().splitlines()[-3:]
    assert (header[-8:], row[-6:]) == ("| Ours |", "| 17 |")
    picture = np.asarray(Image.open(project.results / "figures/cactus.png").convert("RGB"), int)
    assert picture.shape[1] == 528
    assert (abs(picture - [255, 0, 0]).sum(axis=2) < 40).any()
