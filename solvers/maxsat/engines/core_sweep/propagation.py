"""Unit propagation that counts each clause's false literals, so its clauses never move.

Arrays over literals take a negative literal as an index from the end.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from maxsat.formula import Clauses
from maxsat.kernels.compiled import inlined, kernel, subroutine

Integers = NDArray[np.int32]

NO_CONFLICT = -1
FIXED = -1
"""The reason of a literal that holds with no assumption."""


class Trail(NamedTuple):
    literals: Integers
    offsets: NDArray[np.int64]
    first: Integers
    last: Integers
    """The clauses that hold literal x are `occurrences[first[x] : last[x]]`."""
    occurrences: Integers
    unfalsified: Integers
    """For each clause, how many of its literals have not been visited as false."""
    is_true: NDArray[np.bool_]
    reasons: Integers
    """For each true literal a clause, `FIXED`, or -2 less its place among the assumptions."""
    assigned: Integers
    size: NDArray[np.int64]
    """How many literals are assigned, and how many of those have been visited."""


def new_trail(clauses: Clauses, variables: int) -> Trail:
    def by_literal() -> Integers:
        return np.zeros(2 * variables + 1, np.int32)

    trail = Trail(
        literals=np.array(clauses.literals),
        offsets=np.array(clauses.offsets),
        first=by_literal(),
        last=by_literal(),
        occurrences=np.empty(len(clauses.literals), np.int32),
        unfalsified=clauses.lengths.astype(np.int32),
        is_true=np.zeros(2 * variables + 1, np.bool_),
        reasons=by_literal(),
        assigned=np.zeros(variables, np.int32),
        size=np.zeros(2, np.int64),
    )
    _index(trail)
    return trail


@kernel
def _index(trail: Trail) -> None:
    for literal in trail.literals:
        trail.last[literal] += 1
    total = 0
    for slot in range(len(trail.first)):
        count = trail.last[slot]
        trail.first[slot] = trail.last[slot] = total
        total += count
    for clause in range(len(trail.unfalsified)):
        for position in range(trail.offsets[clause], trail.offsets[clause + 1]):
            literal = trail.literals[position]
            trail.occurrences[trail.last[literal]] = clause
            trail.last[literal] += 1


@inlined
def assign(trail: Trail, literal: int, reason: int) -> None:
    trail.is_true[literal] = True
    trail.reasons[literal] = reason
    trail.assigned[trail.size[0]] = literal
    trail.size[0] += 1


@inlined
def force(trail: Trail, clause: int) -> bool:
    """Make true the one literal of the clause that may not be false. False if there is none."""
    for position in range(trail.offsets[clause], trail.offsets[clause + 1]):
        literal = trail.literals[position]
        if not trail.is_true[-literal]:
            if not trail.is_true[literal]:
                assign(trail, literal, clause)
            return True
    return False


@subroutine
def propagate(trail: Trail) -> int:
    """Returns a false clause, or `NO_CONFLICT`."""
    conflict = NO_CONFLICT
    while conflict == NO_CONFLICT and trail.size[1] < trail.size[0]:
        false = -trail.assigned[trail.size[1]]
        trail.size[1] += 1
        for position in range(trail.first[false], trail.last[false]):
            clause = trail.occurrences[position]
            trail.unfalsified[clause] -= 1
            if trail.unfalsified[clause] <= 1 and not force(trail, clause):
                conflict = clause
    return conflict


@subroutine
def backtrack(trail: Trail, size: int) -> None:
    for index in range(size, trail.size[0]):
        literal = trail.assigned[index]
        trail.is_true[literal] = False
        if index < trail.size[1]:
            for position in range(trail.first[-literal], trail.last[-literal]):
                trail.unfalsified[trail.occurrences[position]] += 1
    trail.size[0] = trail.size[1] = size


@kernel
def fix_units(trail: Trail) -> bool:
    """Propagate the unit clauses. False if they conflict."""
    for clause in range(len(trail.unfalsified)):
        if trail.unfalsified[clause] <= 1 and not force(trail, clause):
            return False
    if propagate(trail) != NO_CONFLICT:
        return False
    for index in range(trail.size[0]):
        trail.reasons[trail.assigned[index]] = FIXED
    return True
