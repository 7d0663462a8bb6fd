"""Unit propagation over a node's lists."""

from __future__ import annotations

from typing import Any

import numpy as np

from maxsat.engines.branch_and_bound.state import FALSE, NONE, TRUE, State
from maxsat.kernels.compiled import inlined


@inlined
def assign(s: State, literal: int, reason: int) -> None:
    s.value[literal], s.value[literal ^ 1] = TRUE, FALSE
    s.reason[literal >> 1] = reason
    s.position[literal >> 1] = s.now.assigned
    s.trail[s.now.assigned] = literal
    s.now.assigned += 1


@inlined
def retract(s: State, height: int) -> None:
    """Take back the assignments above this height of the trail."""
    now = s.now
    for index in range(height, now.propagated):
        false = s.trail[index] ^ 1
        for at in range(s.base[false], s.longs_end[false]):
            s.size[s.longs[at]] += 1
    for index in range(height, now.assigned):
        literal = s.trail[index]
        s.value[literal] = s.value[literal ^ 1] = 0
    now.assigned = height
    now.propagated = min(now.propagated, height)


@inlined
def propagate(s: State, least: np.uint64) -> Any:
    """Propagate through clauses with at least this much spare weight; return a false one or NONE.

    It goes breadth first, which keeps inconsistent subsets small (Li, Manyà and Planes 2006).
    """
    now, value, spare = s.now, s.value, s.spare
    while now.propagated < now.assigned:
        false = s.trail[now.propagated] ^ 1
        now.propagated += 1
        base = s.base[false]
        now.work += 8 + (np.int64(s.pairs_end[false]) + s.triples_end[false] - 2 * base) // 2
        for at in range(base, s.longs_end[false]):
            s.size[s.longs[at]] -= 1

        for at in range(base, s.pairs_end[false]):
            pair = s.pairs[at]
            if (value[pair.other] != TRUE) & (spare[pair.clause] >= least):
                conflict = _imply(s, pair.other, pair.clause, least)
                if conflict != NONE:
                    return conflict

        for at in range(base, s.triples_end[false]):
            triple = s.triples[at]
            if (value[triple.first] + value[triple.second] < 0) & (spare[triple.clause] >= least):
                last = triple.second if value[triple.first] == FALSE else triple.first
                conflict = _imply(s, last, triple.clause, least)
                if conflict != NONE:
                    return conflict

        for at in range(base, s.longs_end[false]):
            clause = s.longs[at]
            if (s.size[clause] <= 1) & (spare[clause] >= least):
                last = s.literals[s.start[clause]]
                for index in range(s.start[clause], s.end[clause]):
                    if value[s.literals[index]] > value[last]:
                        last = s.literals[index]
                if value[last] != TRUE:
                    conflict = _imply(s, last, clause, least)
                    if conflict != NONE:
                        return conflict
    return NONE


@inlined
def _imply(s: State, literal: int, clause: int, least: np.uint64) -> Any:
    """Satisfy the last literal of a clause. Returns the clause or the unit in the way, or NONE."""
    if s.value[literal] == FALSE:
        return np.int64(clause)
    assign(s, literal, clause)
    return literal ^ 1 if s.spare[literal ^ 1] >= least else NONE
