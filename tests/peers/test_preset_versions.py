"""A preset's version changes with what it can run, and with nothing else."""

import shutil
from importlib import metadata
from pathlib import Path

import grimp
import pytest

import maxsat
from maxsat.presets import PRESETS
from maxsat_bench.peers import presets
from maxsat_bench.peers.presets import preset_version

AUTO = {"auto", "anytime"}
BRANCHING = {"branch-and-bound", "branch-and-bound-cold"}
ALL = set(PRESETS)


def forget(keep=()):
    for function in vars(presets).values():
        if hasattr(function, "cache_clear") and function not in keep:
            function.cache_clear()


def versions(keep=()):
    forget(keep)
    return {name: preset_version(name)[0] for name in PRESETS}


@pytest.fixture(scope="module")
def copy(tmp_path_factory):
    """The versions are the same wherever the package lies."""
    before, package = versions(), tmp_path_factory.mktemp("copy") / "maxsat"
    shutil.copytree(Path(maxsat.__file__).parent, package, ignore=shutil.ignore_patterns("__pyc*"))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(maxsat, "__file__", str(package / "__init__.py"))
        yield package, before
    forget()


def changed(before, keep=()):
    return {name for name, version in versions(keep).items() if version != before[name]}


@pytest.mark.parametrize(
    ("file", "old", "new", "expected"),
    [
        ("auto/features.py", "\n", " # a comment\n", AUTO),
        ("engines/modern_oll/engine.py", "\n", "\n\n", AUTO),
        ("engines/core_sweep/propagation.py", "\n", "\n\n", AUTO),
        ("engines/integer_programming/tree.py", "\n", "\n\n", AUTO),
        ("engines/local_search/moves.py", "\n", "\n\n", AUTO | BRANCHING),
        ("options.py", "_option(20_000,", "_option(9,", AUTO),
        ("options.py", "    narrow:", '    new: int = _option(1, "")\n    narrow:', set()),
        ("presets.py", '"minimise_failures": 500', '"minimise_failures": 5', AUTO),
        ("presets.py", '{"encoding": "pairwise"}', "{}", {"msu1"}),
        ("presets.py", '"progression": True', '"progression": False', {"mscg", "progression"}),
        ("algorithms/msu4.py", "\n", "\n\n", {"msu4-bdd", "msu4-sorter"}),
        ("algorithms/oll.py", "\n", "\n\n", AUTO | {"mscg", "mscg-star", "oll"}),
        ("options.py", '_option("minisat22"', '_option("ergo"', ALL),
        ("presets.py", "return replace(Options(), ", "return Options(", ALL),
        ("oracle/oracle.py", "\n", "\n\n", ALL),
    ],
)
def test_an_edit_changes_the_presets_that_can_run_it(copy, file, old, new, expected):
    package, before = copy
    text = (package / file).read_text()
    assert old in text
    (package / file).write_text(text.replace(old, new, 1))
    try:
        # What is cached by a file's text, or is about libraries, holds after an edit too.
        assert changed(before, keep=(presets._code, presets._releases)) == expected
    finally:
        (package / file).write_text(text)


@pytest.mark.parametrize(
    ("library", "expected"),
    [("highspy", AUTO), ("llvmlite", AUTO | BRANCHING), ("python-sat", ALL), ("pandas", set())],
)
def test_an_upgrade_changes_the_presets_that_use_it(copy, tmp_path, monkeypatch, library, expected):
    record = tmp_path / f"{library.replace('-', '_')}-99.dist-info"
    record.mkdir()
    (record / "METADATA").write_text(f"Name: {library}\nVersion: 99\n")
    monkeypatch.syspath_prepend(tmp_path)
    assert metadata.version(library) == "99"
    try:
        assert changed(copy[1]) == expected
    finally:
        forget()


def test_every_module_that_the_command_can_import_counts_for_some_preset():
    forget()
    covered = {path for name in PRESETS for path in preset_version(name)[1]}
    modules = grimp.build_graph("maxsat", cache_dir=None).find_upstream_modules("maxsat.__main__")
    assert len(modules) > 100
    assert {presets._files()[module][0] for module in modules} <= covered
