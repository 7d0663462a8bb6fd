"""Tracing a conflict back to an inconsistent subset of the clauses.

A failed literal's negation has no clause for a reason. It has a proof: a run of `proofs` that holds
its own length, the clauses that the failure used, and (as ~variable) the assignments that it used.
The reason that refers to the proof at index i is -2 - i.
"""

from __future__ import annotations

import numpy as np

from maxsat.engines.branch_and_bound.state import NONE, State
from maxsat.engines.local_search.packing import HARD
from maxsat.kernels.compiled import inlined


@inlined
def _visit(s: State, variable: int, queued: int) -> int:
    if not s.seen[variable] and s.position[variable] >= s.now.fixed:
        s.seen[variable] = True
        s.queue[queued] = variable
        return queued + 1
    return queued


@inlined
def _collect(s: State, clause: int) -> None:
    if not s.in_subset[clause]:
        s.in_subset[clause] = True
        s.subset[s.now.subset] = clause
        s.now.subset += 1


@inlined
def _expand(s: State, clause: int, queued: int) -> int:
    _collect(s, clause)
    if clause < len(s.value):
        return _visit(s, clause >> 1, queued)
    for at in range(s.start[clause], s.end[clause]):
        queued = _visit(s, s.literals[at] >> 1, queued)
    return queued


@inlined
def trace(s: State, conflict: int, height: int) -> int:
    """Put in `subset` the clauses behind a conflict, as far back as this height of the trail.

    Returns the number of variables met, which are left in `queue`.
    """
    s.now.subset = 0
    queued, done = _expand(s, conflict, 0), 0
    while done < queued:
        variable = s.queue[done]
        done += 1
        reason = s.reason[variable]
        if s.position[variable] < height or reason == NONE:
            continue
        if reason >= 0:
            queued = _expand(s, reason, queued)
            continue
        proof = -2 - reason
        for at in range(proof + 1, proof + s.proofs[proof]):
            if s.proofs[at] >= 0:
                _collect(s, s.proofs[at])
            else:
                queued = _visit(s, ~s.proofs[at], queued)
    for index in range(queued):
        s.seen[s.queue[index]] = False
    for index in range(s.now.subset):
        s.in_subset[s.subset[index]] = False
    return queued


@inlined
def record_proof(s: State, conflict: int, height: int) -> int:
    """Record why the literal at this height of the trail fails. Returns NONE if out of room."""
    now = s.now
    met = trace(s, conflict, height)
    proof = top = now.proofs
    if proof + 1 + now.subset + met > len(s.proofs):
        return NONE
    for index in range(now.subset):
        top += 1
        s.proofs[top] = s.subset[index]
    for index in range(met):
        if s.position[s.queue[index]] < height:
            top += 1
            s.proofs[top] = ~np.int64(s.queue[index])
    now.proofs = top + 1
    s.proofs[proof] = now.proofs - proof
    reason: int = -2 - proof
    return reason


@inlined
def least_spare_weight(s: State) -> np.uint64:
    least = HARD
    for index in range(s.now.subset):
        least = min(least, s.spare[s.subset[index]])
    return least


@inlined
def rests_on_heavy_clauses(s: State, variable: int, least: np.uint64) -> bool:
    """Whether its reason has this much spare weight, and uses only real or `seen` assignments."""
    reason = s.reason[variable]
    if reason >= 0:
        for at in range(s.start[reason], s.end[reason]):
            other = s.literals[at] >> 1
            if other != variable and s.position[other] >= s.now.fixed and not s.seen[other]:
                return False
        return bool(s.spare[reason] >= least)
    proof = -2 - reason
    for at in range(proof + 1, proof + s.proofs[proof]):
        entry = s.proofs[at]
        if not (s.spare[entry] >= least if entry >= 0 else s.seen[~entry]):
            return False
    return True
