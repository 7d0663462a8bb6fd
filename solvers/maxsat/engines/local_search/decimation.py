"""A starting assignment by unit propagation (Cai, Luo and Zhang 2017)."""

from __future__ import annotations

from maxsat.engines.local_search.state import (
    ABSENT,
    Walk,
    clauses_with,
    clear,
    draw,
    insert,
    is_hard,
    literals_of,
    random_below,
    remove,
)
from maxsat.kernels.compiled import inlined, kernel

_SOFT_UNITS_COMPARED = 4


@kernel
def decimate(walk: Walk) -> None:
    """Set each variable once: for a hard unit, else for a heavy soft unit, else at random.

    It borrows the walk's bags and counts, so a recount must follow.
    """
    unset, hard_units, soft_units = walk.improving, walk.broken_hard, walk.broken_soft
    clear(hard_units)
    clear(soft_units)
    for variable in range(len(walk.values)):
        insert(unset, variable)
    for clause in range(len(walk.weights)):
        _set_open_literals(walk, clause, len(literals_of(walk, clause)))

    while unset.size[0]:
        if hard_units.size[0]:
            unit = draw(hard_units, walk.now)
            remove(hard_units, unit)
        elif soft_units.size[0]:
            unit = draw(soft_units, walk.now)
            for _ in range(_SOFT_UNITS_COMPARED - 1):
                rival = draw(soft_units, walk.now)
                if walk.weights[rival] > walk.weights[unit]:
                    unit = rival
            remove(soft_units, unit)
        else:
            _make_true(walk, 2 * draw(unset, walk.now) + random_below(walk.now, 2))
            continue
        for literal in literals_of(walk, unit):
            if unset.places[literal >> 1] != ABSENT:
                _make_true(walk, literal)


@inlined
def _set_open_literals(walk: Walk, clause: int, count: int) -> None:
    walk.true_counts[clause] = count
    if count == 1:
        insert(walk.broken_hard if is_hard(walk, clause) else walk.broken_soft, clause)


@inlined
def _make_true(walk: Walk, literal: int) -> None:
    remove(walk.improving, literal >> 1)
    walk.values[literal >> 1] = 1 - (literal & 1)
    for clause in clauses_with(walk, literal):
        walk.true_counts[clause] = 0
    for clause in clauses_with(walk, literal ^ 1):
        if walk.true_counts[clause]:
            _set_open_literals(walk, clause, walk.true_counts[clause] - 1)
