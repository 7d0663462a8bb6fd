"""docs/own-solver.md, from top to bottom."""

import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import maxsat
from maxsat_bench import load
from maxsat_bench.cli.parser import build_parser
from tests.test_docs import ROOT, blocks


def test_the_authors_loop_runs_as_printed(tmp_path):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"

    def shell(code):
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
        done = subprocess.run(
            ["sh", "-ec", code], cwd=tmp_path, env=os.environ | {"PATH": path}, **options
        )
        assert done.returncode == 0, code + done.stdout
        return done.stdout

    page = blocks(ROOT / "docs" / "own-solver.md")
    _, longer, changed, shrunk, verified = (shell(code) for kind, code in page if kind == "sh")

    mine = load(tmp_path / "results/mine").query("solver == 'mine'")
    assert mine["status"].tolist() == ["optimum"] * 3
    assert mine[["oracle_time", "restarts"]].notna().all(axis=None)
    assert "oracle" in (tmp_path / "results/mine/tables/effort.csv").read_text()
    assert "6 of 6 runs stored" in longer
    assert changed.count("exit 1\n") == 2
    [advice] = re.findall(r"To see why mine is wrong: maxsat-bench (.*)", changed)
    advised = build_parser().parse_args(shlex.split(advice))
    assert (advised.solver, advised.experiment) == ("mine", str(tmp_path / "mine.yaml"))
    assert advised.instance.parent == tmp_path / "benchmarks/circuits"
    assert "wrong: " in shrunk
    assert len(maxsat.read(tmp_path / "small.wcnf").soft) <= 20
    assert "Checked: 3 instances, and 6 models" in verified
    assert verified.endswith("Nothing differs.\n")
