"""Choosing the variable to flip, and the loop of flips."""

from __future__ import annotations

from typing import Any

import numpy as np

from maxsat.engines.local_search.state import (
    Walk,
    clear,
    draw,
    flip,
    literals_of,
    random_below,
    remove,
)
from maxsat.engines.local_search.weighting import raise_penalties
from maxsat.kernels.compiled import inlined, kernel

_SAMPLE_SIZE = 50


@kernel
def wander(walk: Walk, work: int) -> bool:
    """Flip for about this much work. Returns False once no clause is broken."""
    now = walk.now
    stop = now.work + work
    while True:
        if walk.broken_hard.size[0] == 0:
            if now.cost < now.best_cost:
                _save(walk)
            if walk.broken_soft.size[0] == 0:
                return False
        if now.work >= stop:
            return True
        variable = _improving_variable(walk)
        if variable < 0:
            raise_penalties(walk)
            variable = _escaping_variable(walk)
        flip(walk, variable)


@inlined
def _save(walk: Walk) -> None:
    walk.now.best_cost = walk.now.cost
    for index in range(walk.unsaved.size[0]):
        variable = walk.unsaved.items[index]
        walk.best_values[variable] = walk.values[variable]
    clear(walk.unsaved)


@inlined
def _is_tabu(walk: Walk, variable: int) -> Any:
    return walk.now.flips - walk.flipped_at[variable] < walk.now.tenure


@inlined
def _is_better(walk: Walk, variable: int, rival: int) -> Any:
    if _is_tabu(walk, variable) != _is_tabu(walk, rival):
        return _is_tabu(walk, rival)
    if walk.scores[variable] != walk.scores[rival]:
        return walk.scores[variable] > walk.scores[rival]
    return walk.flipped_at[variable] < walk.flipped_at[rival]


@inlined
def _improving_variable(walk: Walk) -> int:
    """The best of a sample of the variables with a positive score, or -1 if there is none."""
    bag, best, seen = walk.improving, -1, 0
    while seen < min(bag.size[0], _SAMPLE_SIZE):
        small = bag.size[0] <= _SAMPLE_SIZE
        variable = bag.items[seen] if small else draw(bag, walk.now)
        if walk.scores[variable] <= 0:
            remove(bag, variable)
            continue
        seen += 1
        if not _is_tabu(walk, variable) and (best < 0 or _is_better(walk, variable, best)):
            best = variable
    walk.now.work += seen
    return best


@inlined
def _escaping_variable(walk: Walk) -> Any:
    """A variable of a random broken clause, hard if there is one: mostly its best."""
    broken = walk.broken_hard if walk.broken_hard.size[0] else walk.broken_soft
    literals = literals_of(walk, draw(broken, walk.now))
    best = literals[random_below(walk.now, len(literals))]
    if random_below(walk.now, 1000) >= walk.now.noise:
        for literal in literals:
            if _is_better(walk, literal >> 1, best >> 1):
                best = literal
    return np.int64(best) >> 1
