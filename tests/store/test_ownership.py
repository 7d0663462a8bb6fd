"""The harness overwrites and deletes only what it wrote."""

import shutil

import pytest

from maxsat_bench import InputError, load_results
from maxsat_bench.cli import main
from maxsat_bench.report import write_index
from maxsat_bench.tables import write_tables
from tests.store.bench import RIGHT, Bench
from tests.workflow.project import write

MINE = "solver,instance\nmy own work\n"


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    bench = Bench(tmp_path_factory.mktemp("ownership"))
    bench.run([bench.solver("s", RIGHT)])
    return bench.results()


@pytest.mark.parametrize("name", ["runs.csv", "bounds.csv", "experiment.json"])
def test_a_results_folder_that_is_the_users_own(bench, name):
    solvers, own = [bench.solver("s", RIGHT)], write(bench.results() / name, MINE)
    with pytest.raises(InputError, match=f"{name} was not written by maxsat-bench"):
        bench.run(solvers)
    assert own.read_text() == MINE

    (bench.results() / "logs").mkdir()
    own = own.rename(bench.results() / "logs/old.log.gz")
    bench.run(solvers)
    write(bench.results() / name, "ours, but cut sh")
    assert (len(bench.run(solvers)), own.read_text()) == (2, MINE)


@pytest.mark.parametrize("name", ["report.html", "tables/summary.tex", "figures/cactus.pdf"])
def test_a_report_is_not_drawn_over_the_users_files(results, tmp_path, capsys, name):
    own, claims = write(tmp_path / name, MINE), write(tmp_path / "claims.csv", MINE)
    assert main(["report", str(results), "--output", str(tmp_path)]) == 1
    assert f"{own} was not written" in capsys.readouterr().err
    assert own.read_text() == claims.read_text() == MINE


def test_our_own_files_are_replaced_and_the_users_beside_them_stay(results, tmp_path):
    folder = shutil.copytree(results, tmp_path / "copy")
    own = write(folder / "tables/notes.md", MINE)
    for _ in range(2):
        write_tables(load_results(folder), folder / "tables")
        write_index(tmp_path)
    (folder / "tables/.drawn").unlink()
    write_tables(load_results(folder), folder / "tables")
    assert own.read_text() == MINE
    write(tmp_path / "index.html", MINE)
    with pytest.raises(InputError, match=r"index\.html was not written"):
        write_index(tmp_path)


def test_init_writes_through_no_link(tmp_path):
    (tmp_path / "experiment.yaml").symlink_to(tmp_path / "elsewhere")
    assert main(["init", str(tmp_path)]) == 1
    assert not (tmp_path / "elsewhere").exists()
