"""Runs one of `auto`'s engines with no other to end the run first."""

import time

from maxsat.algorithms import core_sweep, deferred
from maxsat.algorithms.auto import narrowing, rotation, sweeping
from maxsat.algorithms.auto.modern_oll import modern_oll
from maxsat.algorithms.auto.polishing import polish
from maxsat.algorithms.auto.refutation import refutation
from maxsat.presets import configure
from maxsat.search.engine import Engine
from maxsat.search.supervisor import Supervisor

ENGINES = {
    "modern-oll": (modern_oll, {}),
    "modern-oll-cadical": (modern_oll, {"sat_solver": "cadical195"}),
    "modern-oll-grouped": (modern_oll, {"group_above": 1}),
    "oll-without-symmetry": (deferred.oll_without_symmetry, {}),
    "refutation": (refutation, {}),
    "integer-programming": (deferred.integer_programming, {}),
    "branch-and-bound": (deferred.branch_and_bound, {}),
    "branch-and-bound-exact": (deferred.branch_and_bound, {"exact": True}),
    "polish": (polish, {}),
    "polish-ergo": (polish, {"sat_solver": "ergo"}),
    "local-search": (deferred.local_search, {}),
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
    from maxsat.algorithms import integer_programming  # noqa: F401
    from maxsat.algorithms.auto.symmetry import import_igraph
    from maxsat.algorithms.compiled import compile_kernels

    import_igraph()
    compile_kernels()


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
    core_sweep.engine.warm_up()
