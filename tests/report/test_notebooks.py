from pathlib import Path

import nbformat
import pytest
from nbclient import NotebookClient

from maxsat_bench import load
from tests.claims.synthetic import stored
from tests.report.synthetic import race

NOTEBOOKS = Path(__file__).parents[2] / "notebooks"


def outputs_of(name, folder=None):
    """Run a notebook, on `folder` if one is given; return its text and its number of figures."""
    notebook = nbformat.read(NOTEBOOKS / f"{name}.ipynb", as_version=4)
    cells = [cell for cell in notebook.cells if cell.cell_type == "code"]
    assert not any(cell.outputs or cell.execution_count for cell in cells)
    if folder:
        assert cells[0].metadata.tags == ["parameters"]
        cells[0].source = f"folder = {str(folder)!r}"
    resources = {"metadata": {"path": NOTEBOOKS}}
    NotebookClient(notebook, timeout=300, startup_timeout=300, resources=resources).execute()
    shown = [
        output.get("data") or {"text/plain": output.text}
        for cell in cells
        for output in cell.outputs
    ]
    return "\n".join(each["text/plain"] for each in shown), sum(
        "image/png" in each for each in shown
    )


def test_compare_encodings(tmp_path):
    solvers = [
        {"name": f"msu3-{encoding}", "preset": "msu3", "options": {"encoding": encoding}}
        for encoding in ("bdd", "sorting-network", "totalizer")
    ]
    stored(tmp_path, race([each["name"] for each in solvers], ["x", "y"], 20), solvers=solvers)
    text, figures = outputs_of("compare-encodings", tmp_path)
    assert text.split()[-4:] == ["all", "families", "40", "totalizer"]
    assert figures == 2


def test_add_an_encoding(tmp_path):
    text, figures = outputs_of("add-an-encoding", tmp_path)
    assert "mine:TREE is right" in text and "faulty:TREE is WRONG" in text
    runs = load(tmp_path / "results" / "race")
    own = runs[runs["solver"] == "msu1-mine:TREE"]
    assert "optimum" in set(own["status"]) and set(runs["status"]) <= {"optimum", "timeout"}
    assert "msu1-mine:TREE" in (tmp_path / "results/race/tables/summary.csv").read_text()
    assert figures == 1


def test_core_by_core():
    text, _ = outputs_of("core-by-core")
    for line in ("msu1: optimum, cost 4", "oll: optimum, cost 4", "cost 13, cover [1, 2, 4, 6]"):
        assert line in text


@pytest.mark.skipif(
    not (NOTEBOOKS.parent / "results" / "reference").is_dir(), reason="no reference results"
)
@pytest.mark.parametrize("name", ["explore-results", "compare-encodings"])
def test_unchanged_on_the_reference_results(name):
    assert outputs_of(name)[1] == 2
