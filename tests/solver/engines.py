"""Runs one of `auto`'s engines with no other to end the run first."""

import time

from maxsat.engines.branch_and_bound import branch_and_bound
from maxsat.engines.integer_programming import integer_programming
from maxsat.engines.local_search import local_search
from maxsat.engines.modern_oll import narrowing, rotation, sweeping
from maxsat.engines.modern_oll.engine import modern_oll
from maxsat.engines.polishing import polish
from maxsat.engines.refutation import refutation
from maxsat.engines.symmetry import import_igraph, oll_without_symmetry
from maxsat.presets import PRESETS, configure
from maxsat.scheduling.engine import Engine
from maxsat.scheduling.supervisor import Supervisor
from maxsat.stats import Stats

ENGINES = {
    "modern-oll": (modern_oll, {}),
    "modern-oll-cadical": (modern_oll, {"sat_solver": "cadical195"}),
    "modern-oll-grouped": (modern_oll, {"group_above": 1}),
    "oll-without-symmetry": (oll_without_symmetry, {}),
    "refutation": (refutation, {}),
    "integer-programming": (integer_programming, {}),
    "branch-and-bound": (branch_and_bound, {}),
    "branch-and-bound-exact": (branch_and_bound, {"exact": True}),
    "polish": (polish, {}),
    "polish-ergo": (polish, {"sat_solver": "ergo"}),
    "local-search": (local_search, {}),
}
MODEL_FINDERS = ("polish", "polish-ergo", "local-search")


def first(seconds):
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


def outcome(name, case, seconds):
    """`proved`, `open` or `wrong`. `found` is the best that a model finder can do."""
    engine, options = ENGINES[name]
    optimum = sum(case.weights) + 1 if case.optimum is None else case.optimum
    good_enough = optimum if name in MODEL_FINDERS else -1
    bounds = alone(engine, case.formula, seconds, good_enough, **options)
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
        "_SECONDS_BEFORE",
        "_LITERALS_OF_A_LARGE_FORMULA",
        "_CORES_BEFORE",
        "_FEWEST_SOFT_CLAUSES",
        "_FEWEST_CLAUSES_TO_REFINE",
    ):
        monkeypatch.setattr(sweeping, name, 0)
    monkeypatch.setattr(narrowing, "_FEWEST_CLAUSES", 4)
    monkeypatch.setattr(rotation, "_OVERLAP", 1)
    sweeping.KERNELS.load(Stats())
