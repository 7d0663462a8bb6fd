"""Checks each stored model against its instance, and then drops the model."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import asdict
from pathlib import Path

from maxsat.formula import Formula, FormulaError
from maxsat_bench.files import hash_file
from maxsat_bench.instances.catalogue import read_again
from maxsat_bench.judge.evidence import abridge, examine
from maxsat_bench.run.plan import Plan
from maxsat_bench.run.store import Store
from maxsat_bench.terminal import say, track


def examine_runs(plans: Iterable[Plan], store: Store) -> None:
    """Each instance is parsed once, however many runs and experiments have answers for it."""
    paths: dict[str, Path] = {}
    keys: defaultdict[str, set[str]] = defaultdict(set)
    for plan in plans:
        for instance in plan.instances:
            paths[instance.hash] = Path(instance.path)
            for _, _, key in instance.runs:
                if (record := store.read(key)) and "evidence" not in record:
                    keys[instance.hash].add(key)
    for content in track(list(keys), "Checking the answers to instances"):
        formula = _read_unchanged(paths[content], content)
        if formula is None:
            say(f"{paths[content]} has changed or gone, so its answers cannot be checked.")
            continue
        for key in keys[content]:
            _examine_run(formula, key, store)


def _read_unchanged(path: Path, content: str) -> Formula | None:
    try:
        formula = read_again(path)
        return formula if hash_file(path) == content else None
    except (OSError, FormulaError):
        return None


def _examine_run(formula: Formula, key: str, store: Store) -> None:
    # `maxsat-bench report` may be examining the same runs.
    with store.claim(key):
        record = store.read(key)
        if record and "evidence" not in record:
            stdout, stderr = store.output(key)
            log = abridge(stdout) + (b"\nc [stderr]\n" + stderr if stderr else b"")
            store.add_evidence(key, record, asdict(examine(formula, stdout, stderr)), log)
