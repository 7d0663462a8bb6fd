"""The depth-first search."""

from __future__ import annotations

from maxsat.engines.branch_and_bound.bound import bound_by_subsets
from maxsat.engines.branch_and_bound.branching import choose_literal
from maxsat.engines.branch_and_bound.clauses import fix_assignments, undo_changes
from maxsat.engines.branch_and_bound.exclusion import bound_by_exclusion
from maxsat.engines.branch_and_bound.propagation import assign
from maxsat.engines.branch_and_bound.semidefinite import Relaxation, bound_by_relaxation
from maxsat.engines.branch_and_bound.simplification import simplify
from maxsat.engines.branch_and_bound.state import NONE, State
from maxsat.kernels.compiled import inlined, kernel

PAUSED, FOUND_MODEL, EXHAUSTED = range(3)


@kernel
def explore(s: State, relaxation: Relaxation, work: int) -> int:
    """Search on for about this much work, or until `value` is a model cheaper than `now.upper`."""
    now = s.now
    stop = now.work + work
    while now.work < stop:
        if simplify(s):
            literal = NONE
            if len(relaxation.rows):
                literal = bound_by_relaxation(s, relaxation)
            else:
                if now.uses_exclusion:
                    bound_by_exclusion(s)
                bound_by_subsets(s)
            if now.bound < now.upper:
                if now.depth == 0:
                    now.proven = max(now.proven, now.bound)
                if literal == NONE:
                    literal = choose_literal(s)
                if literal != NONE:
                    _decide(s, literal)
                elif now.free == 0:
                    return FOUND_MODEL
        if now.bound >= now.upper and not _backtrack(s):
            return EXHAUSTED
    return PAUSED


@inlined
def _decide(s: State, literal: int) -> None:
    now = s.now
    fix_assignments(s)
    decision = s.decisions[now.depth]
    decision.untried, decision.assigned, decision.changes = literal ^ 1, now.assigned, now.changes
    decision.cost, decision.bound = now.cost, now.bound
    now.depth += 1
    assign(s, literal, NONE)


@inlined
def _backtrack(s: State) -> bool:
    """Enter the deepest untried branch that may hold a better model, if there is one."""
    now = s.now
    while now.depth:
        decision = s.decisions[now.depth - 1]
        if decision.untried != NONE and decision.bound < now.upper:
            for index in range(decision.assigned, now.assigned):
                s.value[s.trail[index]] = s.value[s.trail[index] ^ 1] = 0
            now.assigned = now.fixed = decision.assigned
            now.cost = decision.cost
            undo_changes(s, decision.changes)
            assign(s, decision.untried, NONE)
            decision.untried = NONE
            return True
        now.depth -= 1
    return False
