"""The rounds of the local search."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from maxsat.algorithms.local_search.decimation import decimate
from maxsat.algorithms.local_search.moves import wander
from maxsat.algorithms.local_search.packing import HARD, Packed, pack
from maxsat.algorithms.local_search.state import MEAN_STEP, Walk, new_walk
from maxsat.algorithms.local_search.weighting import reset_penalties
from maxsat.formula import Clauses, Formula

if TYPE_CHECKING:
    from maxsat.search import Search


class Tactic(NamedTuple):
    hard_step: int
    soft_ceiling: int
    """A soft clause's greatest penalty, in its own steps."""
    scale_together: bool
    sample_size: int
    noise: int
    """How many escapes in a thousand take a random variable of the clause."""


_WITH_HARD_CLAUSES = (
    Tactic(MEAN_STEP, 0, scale_together=True, sample_size=50, noise=10),
    Tactic(3 * MEAN_STEP, 10, scale_together=False, sample_size=15, noise=10),
    Tactic(MEAN_STEP, 500, scale_together=False, sample_size=50, noise=10),
)
_ALL_SOFT = (
    Tactic(0, 1, scale_together=False, sample_size=15, noise=100),
    Tactic(0, 400, scale_together=False, sample_size=50, noise=10),
    Tactic(0, 3, scale_together=False, sample_size=15, noise=100),
)

# Work is counted in clauses visited, so that runs repeat exactly. A slice is some milliseconds.
_SLICE = 1_000_000


def local_search(search: Search) -> None:
    """Offer ever better models, until the process is ended or the bounds meet."""
    packed = pack(search.formula)
    if packed.fixed_cost != HARD:
        search.prove_lower_bound(packed.fixed_cost)
        for _ in improve(search, packed):
            pass
    search.close_gap()


def improve(search: Search, packed: Packed) -> Iterator[int]:
    """Search in slices, yielding the work done so far. Ends only if every clause is satisfied."""
    walk = new_walk(packed, search.options.seed)
    tactics = _WITH_HARD_CLAUSES if walk.now.hard_clauses else _ALL_SOFT
    # An offer costs a pass over the formula, so a slice does several passes' worth of work.
    work = max(_SLICE, 3 * len(walk.literals))
    for lap in itertools.count():
        for tactic in tactics:
            if lap % 2 and search.best_model is not None:
                walk.values[:] = search.best_model[packed.originals]
            else:
                decimate(walk)
            _take_up(walk, tactic)
            idle_slices = 0
            while idle_slices < _patience(lap // 2 + 1):
                search.adopt_shared_model()
                walk.now.best_cost = known = search.upper_bound
                unfinished = wander(walk, work)
                idle_slices += 1
                if int(walk.now.best_cost) < known:
                    search.offer(packed.model(walk.best_values))
                    idle_slices = 0
                if not unfinished:
                    return
                yield int(walk.now.work)


def _patience(number: int) -> int:
    """1, 4, 1, 16, 1, 4, 1, 64, ...: mostly short rounds, and some of any length."""
    return (number & -number) ** 2


def _take_up(walk: Walk, tactic: Tactic) -> None:
    for name, value in tactic._asdict().items():
        walk.now[name] = value
    reset_penalties(walk)


def warm_up() -> None:
    """Call each kernel once."""
    nothing = Clauses.from_lists([])
    walk = new_walk(pack(Formula(0, nothing, nothing, np.zeros(0, np.uint64))), seed=0)
    decimate(walk)
    reset_penalties(walk)
    wander(walk, 0)
