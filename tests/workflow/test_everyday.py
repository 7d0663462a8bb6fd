"""`status`, `--dry-run`, `--fail-on`, claims' verdicts, and `run` from Python."""

import re
import subprocess
import sys

import pytest

import maxsat_bench
from maxsat_bench.cli import main
from tests.workflow.project import Project, wait_until, write

# Its model is valid, so only another run can show that it is not optimal.
HASTY = "#!/bin/sh\nprintf 's OPTIMUM FOUND\\nv 10\\n'\n"
CLAIMS = """source: A hunch
claims:
  - id: hasty-does-well
    statement: Hasty solves more.
    parts: [{test: better, measure: solved, solver: hasty, rival: sh}]
"""


def said(capsys, *arguments, status=0):
    assert main(arguments) == status
    return "".join(capsys.readouterr())


@pytest.fixture
def project(tmp_path, monkeypatch):
    """Variable 2 is free to satisfy a soft clause, which `hasty` overlooks."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PROJECT", str(tmp_path))
    project = Project(tmp_path, instances=0)
    for n in range(1, 13):
        write(tmp_path / f"set/f{n:02}/{n}.wcnf", f"c optimum {n}\nh 1 0\n{n} -1 0\n1 2 0\n")
    write(tmp_path / "solver", (tmp_path / "solver").read_text().replace("v 1", "v 11"))
    write(tmp_path / "hasty", HASTY, executable=True)
    write(tmp_path / "claims.yaml", CLAIMS)
    solvers = "[{name: hasty, command: ./hasty}, {name: sh, command: ./solver}]"
    write(tmp_path / "mine.yaml", f"instances: set\nsolvers: {solvers}\nclaims: claims.yaml\n")
    return project


def test_from_a_dry_run_through_status_to_a_gate(project, capsys):
    assert "no experiment has been run" in said(capsys, "status", status=1)
    output = said(capsys, "run", "mine.yaml", "--dry-run", "--cores", "1")
    assert "24 runs to make: at worst 6.7 h of CPU time" in output
    assert not (project.folder / "results").exists()

    write(project.folder / "hold", "3\n")
    with project.started("run", "mine.yaml", "--cores", "1", "--fail-on", "error") as workflow:
        wait_until(lambda: 3 in project.starts() or workflow.poll())
        output = said(capsys, "status")
        (project.folder / "hold").unlink()
        summary = workflow.communicate(timeout=180)[0]
    assert "mine: 5 of 24 runs done, 2 wrong, 19 left" in output
    assert re.search(r"hasty +3 +1 +2 +0 +9\n +sh +2 +2 +0 +0 +10\n", output)
    assert "WRONG: hasty on f02/2.wcnf: claims the optimum 3, but sh" in output
    assert "A run is in progress" in output
    assert workflow.returncode == 0, summary
    assert "Claim hasty-does-well is contradicted: Hasty solves more." in summary

    for name in ("mine", "mine.yaml", "results/mine"):
        output = said(capsys, "status", name)
        assert "mine: 24 of 24 runs done, 12 wrong, 0 left" in output
        assert "in progress" not in output
    assert "did you mean 'mine'" in said(capsys, "status", "mien", status=1)
    assert "No solver needs to run" in said(capsys, "run", "mine.yaml", "--dry-run")
    assert "No solver needs to run" in said(capsys, "run", "mine.yaml", "--dry-run", "--time", "1h")
    assert len(maxsat_bench.run("mine.yaml", dry_run=True, rerun="sh")) == 12

    # Nothing is left to do, and a dry run has asked for nothing.
    output = project.snakemake("gather", fail_on="contradicted", status=1)
    assert "FAILED: mine contradicts the claim hasty-does-well" in output
    with pytest.raises(RuntimeError, match="mine has 12 runs with the status wrong"):
        maxsat_bench.run("mine.yaml", "--fail-on", "wrong,error")
    assert len(project.starts()) == 12


def test_run_from_python_returns_the_runs(project):
    instances = [project.folder / "set/f01", "set/f02"]
    runs = maxsat_bench.run("--", "gather", solvers=["./solver"], instances=instances, time=5)
    assert list(zip(runs["status"], runs["cost"], strict=True)) == [("optimum", 1), ("optimum", 2)]
    assert set(runs["time_limit"]) == {5}
    for mistake, cause in [({"tiem": 5}, "'time'"), ({"fail_on": "wrnog"}, "'wrong'")]:
        with pytest.raises(maxsat_bench.InputError, match=f"did you mean {cause}"):
            maxsat_bench.run("mine.yaml", **mistake)


def test_status_starts_without_the_heavy_libraries():
    code = "import sys, maxsat_bench.cli.status; assert not {'numpy', 'yaml'} & set(sys.modules)"
    subprocess.run([sys.executable, "-c", code], check=True)
