"""Checks each stored model against its instance, and keeps it packed."""

from collections.abc import Iterable
from dataclasses import asdict
from pathlib import Path

from maxsat.formula import Formula, FormulaError, Problem
from maxsat_bench.files import hash_file
from maxsat_bench.instances.catalogue import read_again
from maxsat_bench.judge.evidence import abridge, examine_with_model
from maxsat_bench.judge.models import pack_model
from maxsat_bench.run.index import runs_by_instance
from maxsat_bench.run.plan import Plan
from maxsat_bench.run.store import Store
from maxsat_bench.terminal import say, track

STDERR = b"\nc [stderr]\n"
"""What parts the two streams in a log."""


def examine_runs(plans: Iterable[Plan], store: Store) -> None:
    """Each instance is parsed once, for its answers in all experiments: any may refute a claim."""
    paths = {instance.hash: Path(instance.path) for plan in plans for instance in plan.instances}
    stored = runs_by_instance(store)
    keys = {content: [e.key for e in stored[content] if not e.is_examined] for content in paths}
    for content in track(
        [each for each in keys if keys[each]], "Checking the answers to instances"
    ):
        formula = read_unchanged(paths[content], content)
        if formula is None:
            say(f"{paths[content]} has changed or gone, so its answers cannot be checked.")
        for key in keys[content]:
            if formula is None:
                store.note_failure(key, f"{paths[content].name} changed before it was checked")
            else:
                examine_run(formula, key, store)


def read_unchanged(path: Path, content: str) -> Formula | Problem | None:
    try:
        formula = read_again(path)
        return formula if hash_file(path) == content else None
    except (OSError, FormulaError):
        return None


def examine_run(formula: Formula | Problem, key: str, store: Store) -> None:
    # `maxsat-bench report` may be examining the same runs.
    with store.claim(key):
        record, damaged = store.inspect(key)
        if damaged:
            store.name_damage(damaged, "its run has to be made again")
        if damaged or not record or "evidence" in record:
            return
        stdout, stderr = store.output(key)
        log = abridge(stdout) + (STDERR + stderr if stderr else b"")
        evidence, model = examine_with_model(formula, stdout, stderr)
        packed = None if model is None else pack_model(model)
        store.add_evidence(key, record, asdict(evidence), log, packed)
