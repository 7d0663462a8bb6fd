"""The bound from soft units that exclude each other.

If hard binary clauses let at most one of k units hold, k - 1 of them fail, and all k do unless
their disjunction holds. On clique problems this is the colouring bound, and propagation over the
disjunctions then sharpens it as in MaxCLQ (Li and Quan 2010).
"""

from __future__ import annotations

import numpy as np

from maxsat.engines.branch_and_bound.clauses import add_scratch_clause, has_room, list_room
from maxsat.engines.branch_and_bound.state import NONE, ZERO, State, plus
from maxsat.engines.local_search.packing import HARD
from maxsat.kernels.compiled import inlined, subroutine


@subroutine
def bound_by_exclusion(s: State) -> None:
    now = s.now
    for index in range(2 * now.free):
        seed = 2 * s.free[index >> 1] + (index & 1)
        while s.spare[seed] != ZERO and now.bound < now.upper:
            size = _gather_group(s, seed)
            if size == 1:
                break
            weight, fits = HARD, has_room(s, 1, size)
            for member in range(size):
                weight = min(weight, s.spare[s.queue[member]])
                fits &= list_room(s, s.queue[member]) > 0
            for member in range(size):
                s.spare[s.queue[member]] -= weight
                if member:
                    now.bound = plus(now.bound, weight)
            if fits:
                add_scratch_clause(s, size, weight)


@inlined
def _gather_group(s: State, seed: int) -> int:
    """Put in `queue` a maximal group of units that exclude each other, and return its size."""
    now = s.now
    now.stamp += 1  # From here on the marked literals are those that all members exclude.
    member, size = seed, 0
    while member != NONE:
        s.queue[size] = member
        size += 1
        now.stamp += 1
        now.work += s.pairs_end[member ^ 1] - np.int64(s.base[member ^ 1])
        following = len(s.value)
        for at in range(s.base[member ^ 1], s.pairs_end[member ^ 1]):
            unit = s.pairs[at].other ^ 1
            is_candidate = s.spare[unit] != ZERO if size == 1 else s.mark[unit] == now.stamp - 1
            if is_candidate & (s.spare[s.pairs[at].clause] == HARD):
                s.mark[unit] = now.stamp
                following = min(following, unit)
        member = following if following < len(s.value) else NONE
    return size
