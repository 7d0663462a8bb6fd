"""Runs one of `auto`'s engines with no other to end the run first."""

import time

from maxsat.attempts.formula import FormulaAttempt
from maxsat.auto import policy
from maxsat.auto.members import MEMBERS
from maxsat.engines.modern_oll import narrowing, rotation, sweeping
from maxsat.engines.symmetry import import_igraph
from maxsat.presets import PRESETS, configure
from maxsat.scheduling import turns
from maxsat.scheduling.engine import Engine
from maxsat.scheduling.supervisor import Supervisor
from maxsat.stats import Stats

ENGINES = {name: {"engine": name} for name in MEMBERS if name != "first-model"} | {
    "modern-oll-grouped": {"engine": "modern-oll", "group_above": 1},
    "branch-and-bound-exact": {"engine": "branch-and-bound", "exact": True},
}
MODEL_FINDERS = ("polish", "second-polish", "local-search")


def first(seconds, bounds):
    """As an engine's `due`, gives it every turn until it ends."""
    return -1


def supervisor(formula, **options):
    return Supervisor(formula, configure("auto", options).options(formula.kind), lambda _: None)


def alone(engine, formula, seconds=float("inf"), good_enough=-1, **options):
    """In a worker, since some engines limit their process's memory."""
    watcher, deadline = supervisor(formula, **options), time.monotonic() + seconds
    watcher.run_in_turn(
        [Engine(engine, essential=False)],
        lambda: time.monotonic() > deadline or watcher.bounds.upper <= good_enough,
    )
    assert not watcher.failures
    return watcher.bounds


def here(engine, formula):
    """With no fork, which takes longer than a small formula does."""
    watcher = supervisor(formula)
    watcher.run_here(Engine(engine, essential=False))
    return watcher.bounds


def hurry(monkeypatch):
    """Short turns, so that an engine that cannot finish does not keep the next one waiting."""
    monkeypatch.setattr(turns, "_SHORTEST_TURN", 0.005)
    monkeypatch.setattr(policy, "POLICY", policy.POLICY.replace("| 0.05, 0.4 |", "| 0.01, 100 |"))
    import numpy.random  # noqa: F401 (or polishing would in every fork)


def outcome(name, case, seconds):
    """`proved`, `open` or `wrong`. `found` is the best that a model finder can do."""
    optimum = sum(case.weights) + 1 if case.optimum is None else case.optimum
    good_enough = optimum if name in MODEL_FINDERS else -1
    attempt = FormulaAttempt(case.formula, configure("auto", ENGINES[name]), lambda _: None)
    bounds, deadline = attempt.bounds, time.monotonic() + seconds
    attempt.run(lambda: time.monotonic() > deadline or bounds.upper <= good_enough)
    if bounds.model is not None:
        literals = [x if true else -x for x, true in enumerate(bounds.model, 1)]
        if case.cost(literals) != bounds.upper:
            return "wrong"
    if not bounds.lower <= optimum <= bounds.upper:
        return "wrong"
    return "proved" if bounds.met else "found" if bounds.upper == optimum else "open"


def preload():
    """Import here what each worker would otherwise import again."""
    from maxsat.engines.integer_programming import engine  # noqa: F401

    import_igraph()
    PRESETS["auto"].compile()


def treat_as_large(monkeypatch):
    """Lower the sizes from which the main engine sweeps, rotates and narrows."""
    for name in (
        "_WORK_BEFORE",
        "_LITERALS_OF_A_LARGE_FORMULA",
        "_CORES_BEFORE",
        "_FEWEST_SOFT_CLAUSES",
        "_FEWEST_CLAUSES_TO_REFINE",
    ):
        monkeypatch.setattr(sweeping, name, 0)
    monkeypatch.setattr(narrowing, "_FEWEST_CLAUSES", 4)
    monkeypatch.setattr(rotation, "_OVERLAP", 1)
    sweeping.KERNELS.load(Stats())
