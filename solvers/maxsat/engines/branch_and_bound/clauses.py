"""Changing the formula, undoing the changes, and listing its clauses for a node."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from maxsat.engines.branch_and_bound.state import FALSE, ZERO, State, minus, plus
from maxsat.engines.local_search.packing import HARD
from maxsat.kernels.compiled import inlined, subroutine

_REWEIGHED, _ADDED, _DROPPED = range(3)


@inlined
def _log(s: State, kind: int, clause: int) -> None:
    change = s.changes[s.now.changes]
    change.kind, change.clause, change.weight = kind, clause, s.weight[clause]
    s.now.changes += 1


@inlined
def _activate(s: State, clause: int) -> None:
    s.active[s.now.active] = clause
    s.place[clause] = s.now.active
    s.now.active += 1


@inlined
def _deactivate(s: State, clause: int) -> None:
    s.now.active -= 1
    last = s.active[s.now.active]
    s.active[s.place[clause]] = last
    s.place[last] = s.place[clause]


@inlined
def set_weight(s: State, clause: int, weight: np.uint64) -> None:
    _log(s, _REWEIGHED, clause)
    s.weight[clause] = weight


@inlined
def add_unit(s: State, literal: int, weight: np.uint64) -> None:
    """Add a unit clause, and apply rule 2: (x), (-x) => []."""
    total = plus(s.weight[literal], weight)
    shared = min(total, s.weight[literal ^ 1])
    set_weight(s, literal, minus(total, shared))
    if shared:
        set_weight(s, literal ^ 1, minus(s.weight[literal ^ 1], shared))
        s.now.cost = plus(s.now.cost, shared)


@inlined
def has_room(s: State, clauses: int, literals: int) -> bool:
    now = s.now
    fits: bool = (
        now.clauses + clauses <= now.scratch_clauses
        and now.literals + literals <= now.scratch_literals
        and now.changes + 4 * clauses <= now.change_budget
    )
    return fits


@inlined
def list_room(s: State, literal: int) -> int:
    """How many more clauses the literal can be in, whichever list each ends up in."""
    base = np.int64(s.base[literal])
    ends = np.int64(s.pairs_end[literal]) + s.triples_end[literal] + s.longs_end[literal]
    room: int = s.base[literal + 1] - base - (ends - 3 * base)
    return room


@inlined
def add_clause(s: State, literals: tuple[int, ...], weight: np.uint64) -> None:
    """Add a clause for the whole subtree."""
    now, clause = s.now, s.now.clauses
    now.clauses += 1
    s.start[clause] = now.literals
    for literal in literals:
        s.literals[now.literals] = literal
        now.literals += 1
    s.end[clause] = now.literals
    s.weight[clause] = s.spare[clause] = weight
    _log(s, _ADDED, clause)
    _activate(s, clause)
    _enlist(s, clause, s.literals, s.start[clause], len(literals))


@inlined
def add_scratch_clause(s: State, size: int, weight: np.uint64) -> None:
    """Add the first literals of the queue as a clause that only this node's bound sees."""
    now = s.now
    now.scratch_clauses -= 1
    now.scratch_literals -= size
    clause = now.scratch_clauses
    s.start[clause], s.end[clause] = now.scratch_literals, now.scratch_literals + size
    for index in range(size):
        s.literals[now.scratch_literals + index] = s.queue[index]
    s.weight[clause], s.spare[clause] = ZERO, weight
    _enlist(s, clause, s.queue, 0, size)


@inlined
def _enlist(s: State, clause: int, source: NDArray[np.uint32], at: int, size: int) -> None:
    """List a clause under its unassigned literals, which stand in `source` from index `at`."""
    s.size[clause] = size
    if size == 2:
        first, second = source[at], source[at + 1]
        for literal, other in ((first, second), (second, first)):
            pair = s.pairs[s.pairs_end[literal]]
            pair.clause, pair.other = clause, other
            s.pairs_end[literal] += 1
    elif size == 3:
        a, b, c = source[at], source[at + 1], source[at + 2]
        for literal, first, second in ((a, b, c), (b, a, c), (c, a, b)):
            triple = s.triples[s.triples_end[literal]]
            triple.clause, triple.first, triple.second = clause, first, second
            s.triples_end[literal] += 1
    else:
        for index in range(size):
            literal = source[at + index]
            s.longs[s.longs_end[literal]] = clause
            s.longs_end[literal] += 1


@inlined
def fix_assignments(s: State) -> None:
    """Make every assignment on the trail real, and pay for the units that it falsifies."""
    now = s.now
    for index in range(now.fixed, now.assigned):
        now.cost = plus(now.cost, s.weight[s.trail[index] ^ 1])
    now.fixed = now.propagated = now.assigned


@subroutine
def list_clauses(s: State) -> None:
    """List what the assignment leaves of the formula, or stop once the cost is too high.

    One pass a node is cheap beside the bound, which then never meets a satisfied clause.
    """
    now = s.now
    fix_assignments(s)
    now.scratch_clauses, now.scratch_literals = len(s.weight), len(s.literals)
    now.work += 4 * now.active + len(s.free)
    free = 0
    for variable in range(len(s.free)):
        s.free[free] = variable
        free += s.value[2 * variable] == 0
    now.free = free
    for index in range(free):
        for literal in (2 * s.free[index], 2 * s.free[index] + 1):
            s.pairs_end[literal] = s.triples_end[literal] = s.longs_end[literal] = s.base[literal]

    for index in range(now.active - 1, -1, -1):
        if now.cost >= now.upper:
            return
        clause = s.active[index]
        weight = s.weight[clause]
        size, best = 0, FALSE
        for at in range(s.start[clause], s.end[clause]):
            literal = s.literals[at]
            s.queue[size] = literal
            size += s.value[literal] == 0
            best = max(best, s.value[literal])
        matters = (best <= 0) & (weight != ZERO)
        if matters & (size > 1):
            if weight >= now.upper - now.cost and weight != HARD:
                weight = HARD  # No better model falsifies it.
                set_weight(s, clause, weight)
            s.spare[clause] = weight
            _enlist(s, clause, s.queue, 0, size)
            continue
        _log(s, _DROPPED, clause)
        _deactivate(s, clause)
        if matters and size == 1:
            add_unit(s, s.queue[0], weight)
        elif matters:
            now.cost = plus(now.cost, weight)


@inlined
def undo_changes(s: State, height: int) -> None:
    now = s.now
    for index in range(now.changes - 1, height - 1, -1):
        change = s.changes[index]
        if change.kind == _REWEIGHED:
            s.weight[change.clause] = change.weight
        elif change.kind == _DROPPED:
            _activate(s, change.clause)
        else:
            _deactivate(s, change.clause)
            now.clauses, now.literals = change.clause, s.start[change.clause]
    now.changes = height
