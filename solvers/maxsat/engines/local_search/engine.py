"""The rounds of the local search."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator

from maxsat.engines.local_search.decimation import decimate
from maxsat.engines.local_search.moves import wander
from maxsat.engines.local_search.packing import HARD, Packed, pack
from maxsat.engines.local_search.state import new_walk
from maxsat.engines.local_search.weighting import Tactic, reset_penalties, set_steps
from maxsat.formula import from_clauses
from maxsat.search import Search

_TOGETHER = Tactic(soft_start=1, scale_together=True, memory=math.inf, noise=10, tenure=1)
_TOGETHER_FADING = Tactic(soft_start=1, scale_together=True, memory=100, noise=0, tenure=3)
_EACH_BROKEN = Tactic(soft_start=5, scale_together=False, memory=0.2, noise=10, tenure=0)
_WITH_HARD_CLAUSES = (_TOGETHER, _EACH_BROKEN, _TOGETHER_FADING)
_COVERING = (_TOGETHER, _TOGETHER_FADING)
_ALL_SOFT = (_EACH_BROKEN, _EACH_BROKEN, _TOGETHER)

# Work is counted in clauses visited, so that runs repeat exactly. A slice is some milliseconds.
SLICE = 1_000_000


def local_search(search: Search) -> None:
    """Offer ever better models, until the process is ended or the bounds meet."""
    packed = pack(search.formula)
    if packed.fixed_cost != HARD:
        search.prove_lower_bound(packed.fixed_cost)
        for _ in improve(search, packed):
            pass
    search.close_gap()


def improve(search: Search, packed: Packed) -> Iterator[None]:
    """Search in slices, pausing after each. Ends only if every clause is satisfied."""
    walk = new_walk(packed, search.options.seed)
    # An offer costs a pass over the formula, so a slice does several passes' worth of work.
    work = max(SLICE, 3 * len(walk.literals))
    for lap in itertools.count():
        for tactic in _tactics(packed, search.upper_bound):
            set_steps(walk, tactic, search.upper_bound)
            if lap % 2 and search.best_model is not None:
                walk.values[:] = search.best_model[packed.originals]
            else:
                decimate(walk)
            reset_penalties(walk)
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
                yield


def _tactics(packed: Packed, upper_bound: int) -> tuple[Tactic, ...]:
    # Covering and packing problems may give their constraints a large weight and call them soft.
    if (packed.weights[packed.clauses.lengths > 1] >= upper_bound).all() and upper_bound > 1:
        return _COVERING
    return _WITH_HARD_CLAUSES if HARD in packed.weights else _ALL_SOFT


def _patience(number: int) -> int:
    """1, 4, 1, 16, 1, 4, 1, 64, ...: mostly short rounds, and some of any length."""
    return (number & -number) ** 2


def warm_up() -> None:
    """Call each kernel once."""
    walk = new_walk(pack(from_clauses([], [])), seed=0)
    decimate(walk)
    reset_penalties(walk)
    wander(walk, 0)
