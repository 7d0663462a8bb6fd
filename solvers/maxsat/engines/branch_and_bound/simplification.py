"""Assignments that need no branching."""

from __future__ import annotations

import numpy as np

from maxsat.engines.branch_and_bound.clauses import fix_assignments, list_clauses
from maxsat.engines.branch_and_bound.propagation import assign, propagate
from maxsat.engines.branch_and_bound.rules import resolve_pairs
from maxsat.engines.branch_and_bound.state import NONE, State, plus
from maxsat.engines.local_search.packing import HARD
from maxsat.kernels.compiled import inlined, subroutine


@subroutine
def simplify(s: State) -> bool:
    """List the node's clauses, and assign what is plain. Returns whether the lists still hold.

    A unit holds if falsifying it reaches the upper bound, or if it outweighs all clauses with the
    opposite literal (the dominating unit rule, of which the pure literal rule is a case).
    """
    now = s.now
    list_clauses(s)
    if now.cost < now.upper:
        resolve_pairs(s)
    now.bound = now.cost
    if now.cost >= now.upper:
        return False

    lists_hold = True
    for index in range(2 * now.free):
        literal = 2 * s.free[index >> 1] + (index & 1)
        weight = s.spare[literal] = s.weight[literal]
        if s.value[literal]:
            continue
        if weight >= now.upper - now.cost or _outweighs(s, weight, literal ^ 1):
            assign(s, literal, NONE)
            lists_hold &= _is_unlisted(s, literal ^ 1)
    if propagate(s, HARD) != NONE:
        now.cost = HARD
    fix_assignments(s)
    now.bound = now.cost
    return lists_hold and now.cost < now.upper


@inlined
def _is_unlisted(s: State, literal: int) -> bool:
    ends = max(s.pairs_end[literal], s.triples_end[literal], s.longs_end[literal])
    return bool(ends == s.base[literal])


@inlined
def _outweighs(s: State, weight: np.uint64, literal: int) -> bool:
    """Whether the weight is at least that of all clauses with the literal."""
    total = s.weight[literal]
    for at in range(s.base[literal], s.pairs_end[literal]):
        total = plus(total, s.weight[s.pairs[at].clause])
        if total > weight:
            return False
    for at in range(s.base[literal], s.triples_end[literal]):
        total = plus(total, s.weight[s.triples[at].clause])
        if total > weight:
            return False
    for at in range(s.base[literal], s.longs_end[literal]):
        total = plus(total, s.weight[s.longs[at]])
        if total > weight:
            return False
    return bool(total <= weight)
