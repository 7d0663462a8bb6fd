"""Failed literals (Li, Manyà and Planes 2006), and when to stop looking for them."""

from __future__ import annotations

from maxsat.engines.branch_and_bound.propagation import assign, propagate, retract
from maxsat.engines.branch_and_bound.state import NONE, ONE, ZERO, State
from maxsat.engines.branch_and_bound.subsets import record_proof
from maxsat.kernels.compiled import inlined

_NODES_PER_SURVEY = 16


@inlined
def is_survey(s: State) -> bool:
    """Whether this node tries every variable, to measure what probing gains."""
    return bool(s.now.nodes % _NODES_PER_SURVEY == 1)


@inlined
def may_cut(s: State, probes: int) -> bool:
    """Whether this many probes, at the surveyed rate and with a little luck, close the gap."""
    now = s.now
    needed = float(now.upper - now.bound) - now.mean_weight
    return bool(needed * now.surveyed_probes <= probes * now.surveyed_gain)


@inlined
def refute_a_sign(s: State, variable: int) -> bool:
    """If propagating one literal of the variable ends in a conflict, assign the other."""
    now, height = s.now, s.now.assigned
    literal = 2 * variable
    if s.value[literal]:
        return False
    positive, negative = _implications(s, literal), _implications(s, literal + 1)
    literal += negative > positive
    if min(positive, negative) < 1 or max(positive, negative) < 2 or s.mark[literal] == now.stamp:
        return False
    assign(s, literal, NONE)
    conflict = propagate(s, ONE)
    if conflict == NONE:
        for index in range(height, now.assigned):  # What it implies cannot fail either.
            s.mark[s.trail[index]] = now.stamp
        retract(s, height)
        return False
    reason = record_proof(s, conflict, height)
    retract(s, height)
    if reason != NONE:
        assign(s, literal ^ 1, reason)
    return reason != NONE


@inlined
def _implications(s: State, literal: int) -> int:
    count = 0
    for at in range(s.base[literal ^ 1], s.pairs_end[literal ^ 1]):
        count += (s.spare[s.pairs[at].clause] != ZERO) & (s.value[s.pairs[at].other] == 0)
    return count
