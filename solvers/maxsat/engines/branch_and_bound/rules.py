"""The inference rules of maxsatz (Li, Manyà and Planes 2007), with weights.

Each moves the least weight of its premises to its conclusions, and keeps the cost of every
assignment, so that what one node finds holds for its whole subtree. [] is the empty clause.

1. (x a), (-x a) => (a)
2. (x), (-x) => []; see `clauses.add_unit`
3. (a), (b), (-a -b) => [], (a b)
4. (l1), (-l1 l2), ..., (-lk lk+1), (-lk+1) => [], and each link with both signs flipped
5. (a), (-a b), (-a c), (-b -c) => [], (a -b -c), (-a b c)
6. rule 5, reached from a unit through a chain as in rule 4
"""

from __future__ import annotations

from typing import Any

import numpy as np

from maxsat.engines.branch_and_bound.clauses import (
    add_clause,
    add_unit,
    has_room,
    list_room,
    set_weight,
)
from maxsat.engines.branch_and_bound.state import NONE, ZERO, State, minus, plus
from maxsat.engines.local_search.packing import HARD
from maxsat.kernels.compiled import inlined, subroutine


@subroutine
def resolve_pairs(s: State) -> None:
    """Apply rule 1, and merge equal binary clauses."""
    now = s.now
    for index in range(2 * now.free):
        literal = 2 * s.free[index >> 1] + (index & 1)
        now.stamp += 1
        for at in range(s.base[literal], s.pairs_end[literal]):
            clause, other = s.pairs[at].clause, s.pairs[at].other
            if s.weight[clause] == ZERO:
                continue
            if s.mark[other] == now.stamp and has_room(s, 1, 0):
                twin = s.partner[other]
                _reweigh(s, clause, plus(s.weight[clause], s.weight[twin]))
                _reweigh(s, twin, ZERO)
            s.mark[other], s.partner[other] = now.stamp, clause
            if s.mark[other ^ 1] == now.stamp and has_room(s, 1, 0):
                opposite = s.partner[other ^ 1]
                shared = min(s.weight[clause], s.weight[opposite])
                if shared:
                    _reweigh(s, clause, minus(s.weight[clause], shared))
                    _reweigh(s, opposite, minus(s.weight[opposite], shared))
                    add_unit(s, literal, shared)


@inlined
def _reweigh(s: State, clause: int, weight: np.uint64) -> None:
    set_weight(s, clause, weight)
    s.spare[clause] = weight


@inlined
def _false_literal(s: State, clause: int, besides: int) -> Any:
    """A literal of the clause that was unassigned at this node, other than the given one."""
    for at in range(s.start[clause], s.end[clause]):
        literal = s.literals[at]
        if literal != besides and s.position[literal >> 1] >= s.now.fixed:
            return np.int64(literal)
    return NONE


@inlined
def _parent(s: State, literal: int) -> Any:
    """The literal that implied this one through a binary clause, or NONE if a unit did."""
    reason = s.reason[literal >> 1]
    return NONE if reason == literal else _false_literal(s, reason, literal) ^ 1


@inlined
def is_made_of_chains(s: State, variables: int) -> bool:
    """Whether the subset has only lasting unit and binary clauses, and there is room for a rule."""
    for index in range(s.now.subset):
        clause = s.subset[index]
        if clause >= s.now.scratch_clauses or s.size[clause] > 2 or _is_long(s, clause):
            return False
    for index in range(variables):
        variable = s.queue[index]
        if s.reason[variable] < 0:
            return False
        if min(list_room(s, 2 * variable), list_room(s, 2 * variable + 1)) < 2:
            return False
    return has_room(s, s.now.subset, 3 * s.now.subset)


@inlined
def _is_long(s: State, clause: int) -> bool:
    """Propagation counts down the sizes of long clauses, so a small size does not tell."""
    open_literals = 0
    if s.end[clause] > s.start[clause] + 3:
        for at in range(s.start[clause], s.end[clause]):
            open_literals += s.position[s.literals[at] >> 1] >= s.now.fixed
    return open_literals > 2


@subroutine
def resolve_chains(s: State, conflict: int, weight: np.uint64) -> None:
    """Apply one of rules 3 to 6 to a subset made of chains, if it has the shape of one."""
    if conflict < len(s.value):
        _flip_chain(s, conflict ^ 1, weight)
    else:
        b = _false_literal(s, conflict, NONE) ^ 1
        c = _false_literal(s, conflict, b ^ 1) ^ 1
        a = _parent(s, b)
        # Propagation stops at a unit that it falsifies, so rules 3 and 4 mostly end in one.
        if _source(s, b) != _source(s, c):
            _flip_chain(s, b, weight)
            _flip_chain(s, c, weight)
            add_clause(s, (b, c), weight)
        elif a == _parent(s, c):
            _flip_chain(s, a, weight)
            add_clause(s, (a, b ^ 1, c ^ 1), weight)
            add_clause(s, (a ^ 1, b, c), weight)
        else:
            return
    for index in range(s.now.subset):
        clause = s.subset[index]
        if s.weight[clause] != HARD:
            set_weight(s, clause, s.weight[clause] - weight)
    s.now.cost += weight


@inlined
def _source(s: State, literal: int) -> int:
    """The unit at the start of the chain that implied the literal."""
    while s.reason[literal >> 1] != literal:
        literal = _parent(s, literal)
    return literal


@subroutine
def _flip_chain(s: State, literal: int, weight: np.uint64) -> None:
    """Add (a -b) for each link (-a b) between a unit and the literal."""
    parent = _parent(s, literal)
    while parent != NONE:
        add_clause(s, (parent, literal ^ 1), weight)
        literal, parent = parent, _parent(s, parent)
