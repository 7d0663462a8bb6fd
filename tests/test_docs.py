"""The manual's commands run, its links lead somewhere, and its tables are complete."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

import maxsat
from maxsat.cli.listing import spelt
from maxsat.encodings import ENCODINGS
from maxsat.options import OPTIONS
from maxsat.presets import PRESETS
from maxsat.stats import STATISTICS
from maxsat_bench import load
from maxsat_bench.cli.parser import build_parser

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page):
    return re.findall(r"^```(\w*)\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL)


def options_table():
    rows = ["| Option | Default | Meaning |", "|---|---|---|"]
    for name, option in OPTIONS.items():
        values = ", ".join(f"`{value}`" for value in option.allowed if isinstance(value, str))
        is_listed_here = values and not name.endswith(("encoding", "engine"))
        meaning = f"{option.help}: {values}" if is_listed_here else option.help
        rows.append(f"| `{name}` | `{spelt(option.default)}` | {meaning} |")
    return "\n".join(rows) + "\n"


def test_the_how_to_page_runs_from_top_to_bottom(tmp_path):
    for family, weights in (("plain", [1, 1, 1]), ("weighted", [2, 3, 4])):
        (tmp_path / "benchmarks" / family).mkdir(parents=True)
        formula = maxsat.from_clauses([], [[1], [-1, 2], [-2]], weights)
        maxsat.write(formula, tmp_path / "benchmarks" / family / "a.wcnf")
    (tmp_path / "my-solver").write_text('#!/bin/sh\nexec maxsat --solver oll "$1"\n')
    (tmp_path / "my-solver").chmod(0o755)
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    interpreters = {"sh": ["sh", "-ec"], "python": [sys.executable, "-c"]}
    for language, code in blocks(ROOT / "docs" / "how-to.md"):
        if language == "latex" and shutil.which("pdflatex"):
            (tmp_path / "paper.tex").write_text(code)
            command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper.tex"]
        elif language in interpreters:
            command = [*interpreters[language], code]
        else:
            continue
        done = subprocess.run(
            command, cwd=tmp_path, env=os.environ | {"PATH": path}, capture_output=True, text=True
        )
        assert done.returncode == 0, code + done.stdout + done.stderr
    race = load(tmp_path / "results" / "race")
    assert set(race["solver"]) == {"my-solver", "auto", "rc2"}
    assert set(zip(race["status"], race["cost"], strict=True)) == {("optimum", 1), ("optimum", 2)}
    assert "incremental-is-faster" in (tmp_path / "results/my-paper/claims.csv").read_text()
    assert (tmp_path / "cactus.pdf").stat().st_size > 1000


def test_the_contributors_new_algorithm_is_right():
    from maxsat.presets import Preset, algorithm
    from tests.solver.brute_force import random_case

    [code] = [code for _, code in blocks(ROOT / "CONTRIBUTING.md") if "def my_algorithm" in code]
    names = {}
    exec(code, names)
    with pytest.MonkeyPatch.context() as patch:
        patch.setitem(PRESETS, "mine", Preset("mine", algorithm(names["my_algorithm"], "trim")))
        for case in map(random_case, range(21)):
            case.check(maxsat.solve(case.formula, "mine"))


def test_the_contributors_new_table_is_written(tmp_path, monkeypatch):
    from maxsat_bench.experiment.output_kinds import KINDS, Kind
    from maxsat_bench.tables import counts, write_tables
    from tests.claims.synthetic import rows_of, stored

    [code] = [code for _, code in blocks(ROOT / "CONTRIBUTING.md") if "def memory_table" in code]
    names = {}
    exec(code, names)
    monkeypatch.setattr(counts, "memory_table", names["memory_table"], raising=False)
    monkeypatch.setitem(KINDS, "memory", Kind("tables.counts:memory_table"))
    results = stored(tmp_path, rows_of({"a": [1]}), outputs=[{"kind": "memory", "name": "memory"}])
    write_tables(results, tmp_path / "tables")
    assert "The most memory" in (tmp_path / "tables" / "memory.md").read_text()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_commands_parse_and_links_exist(page):
    for _, code in blocks(page):
        for line in re.findall(r"^maxsat-bench (.*)", code.replace("\\\n", ""), re.MULTILINE):
            build_parser().parse_args(shlex.split(re.split(r" -- | \|\| ", line)[0], comments=True))
    for target in re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text()):
        assert (page.parent / target).exists(), target


def test_every_python_name_that_the_docs_show_is_listed_as_public():
    public = set()
    rows = re.findall(r"^\| `(maxsat.*?)` \| (.*) \|$", PAGES[1].read_text(), re.MULTILINE)
    for module, listed in rows:
        exported = import_module(module).__all__
        names = exported if "__all__" in listed else re.findall(r"`(\w+)`", listed)
        assert all(name in exported and hasattr(import_module(module), name) for name in names)
        public |= {module, *(f"{module}.{name}" for name in names)}
    shown = set()
    for page in [*PAGES, *ROOT.glob("notebooks/*.ipynb")]:
        # A contributor's table, which lives inside the package, imports an internal helper.
        text = re.sub(r"python -m \S+|from \S+grid import described", "", page.read_text())
        shown.update(re.findall(r"(?<![\w/.(-])maxsat(?:_bench)?(?:\.(?!md\b)\w+)+", text))
        for module, names in re.findall(r"from (maxsat[\w.]*) import ([\w, ]+)", text):
            shown.update(f"{module}.{name}" for name in names.split(", "))
    assert "maxsat.search.Search" in shown
    assert shown - public == set()


def test_the_tables_name_every_option_preset_and_encoding():
    docs = ROOT / "docs"
    assert options_table() in (docs / "maxsat.md").read_text(), options_table()
    for page, names in (
        ("algorithms.md", PRESETS),
        ("maxsat.md", STATISTICS),
        ("encodings.md", ENCODINGS),
    ):
        text = (docs / page).read_text()
        assert [name for name in names if f"`{name}`" not in text] == []
