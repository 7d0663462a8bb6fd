"""Unsatisfiable cores, and two ways to shrink them."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from maxsat.options import Options
from maxsat.oracle import Oracle


@dataclass(frozen=True)
class Core:
    """Soft clauses, named by their selectors, that cannot all hold under `bounds`."""

    selectors: list[int]
    weight: int
    """The least weight among the selectors; 0 if there is none."""
    bounds: list[int]
    """The algorithm's own assumptions that the conflict rests on."""

    def __iter__(self) -> Iterator[int]:
        return iter(self.selectors)


@dataclass(frozen=True)
class CoreTrace:
    """What the `on_core` callback of `maxsat.solve` learns about each core."""

    clauses: list[int]
    """The indices of the formula's own soft clauses in it."""
    size: int
    """Counts also the soft clauses that the algorithm has made."""
    weight: int
    lower_bound: int
    """Before this core."""


def shrink(oracle: Oracle, core: list[int], options: Options) -> list[int]:
    core = trim(oracle, core, options.trim)
    if options.minimise and len(core) <= options.minimise_size:
        core = minimise(oracle, core, options)
    return core


def trim(oracle: Oracle, core: list[int], attempts: int) -> list[int]:
    """Solve the core alone until it stops shrinking (Morgado et al. 2015, section 2.5)."""
    for _ in range(attempts):
        if len(core) <= 1:
            break
        oracle.solve(core)
        smaller = oracle.core()
        if len(smaller) == len(core):
            break
        core = smaller
    return core


def minimise(
    oracle: Oracle, core: list[int], options: Options, affordable: Callable[[], bool] = lambda: True
) -> list[int]:
    """Destructive minimisation with clause-set refinement (Bjørner and Narodytska 2015).

    Tries the end of the list first, and gives up once too many clauses have had to stay.
    """
    needed: list[int] = []
    untried = list(core)
    while untried and len(needed) + len(untried) > 1:
        if len(needed) > options.minimise_failures or not affordable():
            break
        candidate = untried.pop()
        if oracle.solve(needed + untried, options.minimise_conflicts or None) is False:
            blamed = set(oracle.core())
            needed = [literal for literal in needed if literal in blamed]
            untried = [literal for literal in untried if literal in blamed]
        else:
            needed.append(candidate)
    return needed + untried
