"""The lower bound from disjoint inconsistent subsets (Li, Manyà and Planes 2006).

Every assignment falsifies a clause of each subset. So each adds its least weight to the bound, and
that much of each of its clauses is used up.
"""

from __future__ import annotations

from typing import Any

from maxsat.engines.branch_and_bound.probing import is_survey, may_cut, refute_a_sign
from maxsat.engines.branch_and_bound.propagation import assign, propagate, retract
from maxsat.engines.branch_and_bound.rules import is_made_of_chains, resolve_chains
from maxsat.engines.branch_and_bound.state import NONE, ONE, ZERO, State, minus, plus
from maxsat.engines.branch_and_bound.subsets import (
    least_spare_weight,
    rests_on_heavy_clauses,
    trace,
)
from maxsat.kernels.compiled import inlined, subroutine


@subroutine
def bound_by_subsets(s: State) -> None:
    """Raise `now.bound`: first by propagating the soft units, then by failed literals.

    Unless that reaches the upper bound, assign the literals that every better model has.
    """
    now = s.now
    now.nodes += 1
    now.proofs = 0
    now.stamp += 1
    next_unit = next_probe = 0
    first_proved = len(s.trail)  # the height of the first assignment that rests on a proof
    while now.bound < now.upper:
        if next_unit < now.free:
            literal = 2 * s.free[next_unit]
            literal += s.spare[literal] == ZERO
            next_unit += 1
            if s.value[literal] or s.spare[literal] == ZERO:
                continue
            s.partner[literal] = next_unit - 1
            assign(s, literal, literal)
        elif next_probe < now.free and (is_survey(s) or may_cut(s, now.free - next_probe)):
            height = now.assigned
            if not refute_a_sign(s, s.free[next_probe]):
                next_probe += 1
                now.surveyed_probes += is_survey(s)
                continue
            first_proved = min(first_proved, height)
        else:
            _keep_forced_literals(s)
            return
        conflict = propagate(s, ONE)
        if conflict != NONE:
            # A proof may rest on any clause, so none outlives a subset.
            before = now.bound
            height = min(_use_subset(s, conflict), first_proved)
            if first_proved < len(s.trail) and is_survey(s):
                now.surveyed_gain += float(now.bound - before)
            if height < first_proved:  # Start again from the unit that led there.
                while s.reason[s.trail[height] >> 1] != s.trail[height]:
                    height -= 1
                next_unit = s.partner[s.trail[height]]
            retract(s, height)
            now.proofs, first_proved = 0, len(s.trail)


@inlined
def _use_subset(s: State, conflict: int) -> Any:
    """Count the subset behind a conflict. Returns the height up to which the trail still holds."""
    now = s.now
    variables = trace(s, conflict, now.fixed)
    weight = least_spare_weight(s)
    now.bound = plus(now.bound, weight)
    for index in range(now.subset):
        s.spare[s.subset[index]] = minus(s.spare[s.subset[index]], weight)
    height = now.assigned - 1
    for index in range(variables):
        reason = s.reason[s.queue[index]]
        if reason >= 0 and s.spare[reason] == ZERO:
            height = min(height, s.position[s.queue[index]])
    if now.bound < now.upper and is_made_of_chains(s, variables):
        resolve_chains(s, conflict, weight)
    return height


@inlined
def _keep_forced_literals(s: State) -> None:
    """Retract the simulation, but for what follows from clauses too heavy for a better model."""
    now = s.now
    forced = 0
    for index in range(now.fixed, now.assigned):
        literal = s.trail[index]
        if rests_on_heavy_clauses(s, literal >> 1, now.upper - now.bound):
            s.seen[literal >> 1] = True
            s.queue[forced] = literal
            forced += 1
    retract(s, now.fixed)
    for index in range(forced):
        s.seen[s.queue[index] >> 1] = False
        assign(s, s.queue[index], NONE)
