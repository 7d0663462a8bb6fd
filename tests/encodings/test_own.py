"""A user's encoding, by each kind of name, in the solver and in an experiment."""

import subprocess
import sys

import pytest

import maxsat
from maxsat.encodings.own import installed
from maxsat.options import OptionError
from maxsat_bench.errors import InputError
from maxsat_bench.experiment.variants import algorithms_and_encodings
from tests.workflow.test_experiments import load

SOURCE = """\
from itertools import combinations
from maxsat.encodings import encoding

@encoding("cardinality")
def MINE(literals, weights, bound, new_variable):
    return combinations([-literal for literal in literals], bound + 1)
"""
FORMULA = maxsat.from_clauses([], [[1], [-1], [1, 2], [-2], [2]])


@pytest.fixture
def lab(tmp_path, monkeypatch):
    """A folder with a file and a package, and elsewhere an installed entry point."""
    files = {
        "lab/encodings.py": SOURCE + "import lab_sibling\n",
        "lab/lab_sibling.py": "",
        "lab/lab_package/__init__.py": "",
        "lab/lab_package/module.py": SOURCE,
        "site/lab_plugin.py": SOURCE,
        "site/plugin-1.dist-info/METADATA": "Name: plugin\nVersion: 1\n",
        "site/plugin-1.dist-info/entry_points.txt": "[maxsat.encodings]\nnaive = lab_plugin:MINE\n",
    }
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    maxsat.write(FORMULA, tmp_path / "lab" / "a.wcnf")
    monkeypatch.syspath_prepend(tmp_path / "site")
    monkeypatch.chdir(tmp_path)
    installed.cache_clear()
    yield tmp_path / "lab"
    installed.cache_clear()
    for name in [name for name in sys.modules if name.startswith("lab_")]:
        del sys.modules[name]


def solvers(lab, entry):
    (lab / "e.yaml").write_text(f"name: e\ninstances: [a.wcnf]\nsolvers:\n  - {entry}\n")
    return load(experiment=str(lab / "e.yaml"))[0].solvers


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("encodings.py", "encodings.py"),
        ("encodings:MINE", "lab_sibling.py"),
        ("lab_package.module:MINE", "lab_package/module.py"),
        ("naive", "../site/lab_plugin.py"),
    ],
)
def test_a_run_finds_it_from_any_folder_and_its_code_is_in_the_version(lab, name, code):
    entry = f"{{preset: msu3, options: {{encoding: '{name}'}}}}"
    [solver] = solvers(lab, entry)
    command = [word.format(instance=lab / "a.wcnf") for word in solver.command]
    assert "o 2\n" in subprocess.run(command, capture_output=True, text=True).stdout
    assert f"encoding={name}" in solver.portable_command
    (lab / "unrelated.py").write_text("")
    assert solvers(lab, entry)[0].version == solver.version
    with (lab / code).open("a") as file:
        file.write("# edited\n")
    assert solvers(lab, entry)[0].version != solver.version


def test_a_kind_stands_for_installed_encodings_too(lab):
    swept = solvers(lab, "{preset: msu3, options: {encoding: [all, 'encodings:MINE']}}")
    names = [solver.options.get("encoding", "bdd") for solver in swept]
    assert names[-2:] == ["naive", "encodings:MINE"]
    assert "adder" in names and "pairwise" not in names


def test_stored_results_are_read_without_the_code():
    stored = [
        {"name": name, "preset": "msu3", "options": {"encoding": name}}
        for name in ("bdd", "gone.py:MINE", "uninstalled")
    ]
    algorithms, encodings = algorithms_and_encodings(stored)
    assert set(algorithms.values()) == {"msu3"}
    assert list(encodings.values()) == ["bdd", "gone.py:MINE", "uninstalled"]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("{encoding: missing.py}", "no file .*missing.py"),
        ("{encoding: 'missing:MINE'}", "No module named 'missing'"),
        ("{encoding: 'encodings:OTHER'}", "choose from encodings:MINE"),
        ("{encoding: 'encodings:combinations'}", "is no encoding"),
        ("{encoding: broken.py}", "broken.py, line 2: ZeroDivisionError"),
        ("{encoding: naiv}", "did you mean 'naive'"),
        ("{weighted_encoding: naive}", "handles only cardinality"),
    ],
)
def test_mistakes_name_the_line_and_the_cause(lab, options, cause):
    (lab / "broken.py").write_text("\n1 / 0\n")
    with pytest.raises(InputError, match=f"e.yaml.*4.*{cause}"):
        solvers(lab, f"{{preset: bcd2, options: {options}}}")


def test_from_python(lab, monkeypatch):
    monkeypatch.chdir(lab)
    assert maxsat.solve(FORMULA, "oll", encoding="encodings:MINE").cost == 2
    with pytest.raises(OptionError, match="no file"):
        maxsat.solve(FORMULA, "oll", encoding="missing.py")
