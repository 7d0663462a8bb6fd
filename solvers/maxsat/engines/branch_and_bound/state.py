"""The state of the search: one formula, changed in place and restored from a log.

Clause number l, for each literal l, is the unit clause (l): units merge by adding their weights.
Longer clauses follow. Each node lists what remains of them under their unassigned literals.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from maxsat.engines.local_search.packing import HARD, Packed, record, record_type
from maxsat.kernels.compiled import inlined

ZERO, ONE = np.uint64(0), np.uint64(1)
NONE = -1
"""In place of a clause or a literal."""
TRUE, FALSE = 1, -1

_PAIR = record_type(clause=np.uint32, other=np.uint32)
_TRIPLE = record_type(clause=np.uint32, first=np.uint32, second=np.uint32)
_CHANGE = record_type(kind=np.uint32, clause=np.uint32, weight=np.uint64)
_DECISION = record_type(
    untried=np.int64, assigned=np.int64, changes=np.int64, cost=np.uint64, bound=np.uint64
)


class State(NamedTuple):
    now: Any
    """The counters that `_new_counters` describes."""
    literals: NDArray[np.uint32]
    # For each clause.
    start: NDArray[np.uint32]
    end: NDArray[np.uint32]
    weight: NDArray[np.uint64]
    spare: NDArray[np.uint64]
    """The part of its weight that this node's bound has not used."""
    size: NDArray[np.int32]
    """Its unassigned literals at this node. Propagation counts down those of a long clause."""
    place: NDArray[np.uint32]
    """Its index in `active`."""
    in_subset: NDArray[np.bool_]
    # For each literal.
    value: NDArray[np.int8]
    base: NDArray[np.uint32]
    """Where its entries start in each of `pairs`, `triples` and `longs`."""
    pairs_end: NDArray[np.uint32]
    triples_end: NDArray[np.uint32]
    longs_end: NDArray[np.uint32]
    mark: NDArray[np.int64]
    """Marked if equal to `now.stamp`, so that a new stamp clears all marks."""
    partner: NDArray[np.uint32]
    """Working space: a clause that has the literal, or the index of its variable in `free`."""
    # The clauses of each literal that have two, three, and more unassigned literals.
    pairs: NDArray[Any]
    triples: NDArray[Any]
    longs: NDArray[np.uint32]
    # For each variable.
    reason: NDArray[np.int64]
    """The clause that implied it, NONE, or a reference to a proof (see `subsets`)."""
    position: NDArray[np.uint32]
    """Its index in `trail`."""
    seen: NDArray[np.bool_]
    # Stacks, whose heights are in `now`.
    active: NDArray[np.uint32]
    free: NDArray[np.uint32]
    trail: NDArray[np.uint32]
    changes: NDArray[Any]
    decisions: NDArray[Any]
    subset: NDArray[np.uint32]
    proofs: NDArray[np.int64]
    queue: NDArray[np.uint32]
    """Working space for a list of variables or literals."""


def _new_counters() -> Any:
    return record(
        cost=np.uint64,  # the weight of the empty clauses
        bound=np.uint64,  # the cost, plus what this node's inconsistent subsets add
        upper=np.uint64,  # only models cheaper than this are sought
        proven=np.uint64,  # the best bound found before the first decision
        mean_weight=np.float64,  # of the soft clauses
        clauses=np.int64,  # the next clause number
        literals=np.int64,  # the next index in `literals`
        scratch_clauses=np.int64,  # clauses for one node only fill both arrays from the far end
        scratch_literals=np.int64,
        change_budget=np.int64,  # rules stop when the log is this long
        active=np.int64,
        free=np.int64,
        assigned=np.int64,  # the height of `trail`
        fixed=np.int64,  # assignments below this are real, the others simulated
        propagated=np.int64,
        changes=np.int64,
        depth=np.int64,
        subset=np.int64,
        proofs=np.int64,
        stamp=np.int64,
        work=np.int64,
        nodes=np.int64,
        surveyed_probes=np.int64,
        surveyed_gain=np.float64,
        uses_exclusion=np.bool_,
    )


def new_state(packed: Packed) -> State:
    """Arrays of a size linear in the formula. A rule that finds no room in them is skipped."""
    variables, units = packed.variables, 2 * packed.variables
    given, given_literals = len(packed.clauses), len(packed.clauses.literals)
    room = min(8 * given, given + 100_000) + 64
    clauses, literals = units + given + room, given_literals + 3 * room
    list_sizes = np.repeat(packed.occurrences.reshape(-1, 2).sum(axis=1), 2) + 8
    base = np.cumsum(np.append(0, list_sizes), dtype=np.uint32)

    now = _new_counters()
    now.cost, now.mean_weight = packed.fixed_cost, packed.mean_soft_weight
    now.clauses, now.literals, now.active = units + given, given_literals, given
    now.change_budget = 4 * clauses
    state = State(
        now=now,
        literals=np.zeros(literals, np.uint32),
        start=np.zeros(clauses, np.uint32),
        end=np.zeros(clauses, np.uint32),
        weight=np.zeros(clauses, np.uint64),
        spare=np.zeros(clauses, np.uint64),
        size=np.ones(clauses, np.int32),
        place=np.zeros(clauses, np.uint32),
        in_subset=np.zeros(clauses, np.bool_),
        value=np.zeros(units, np.int8),
        base=base,
        pairs_end=base.copy(),
        triples_end=base.copy(),
        longs_end=base.copy(),
        mark=np.zeros(units, np.int64),
        partner=np.zeros(units, np.uint32),
        pairs=np.zeros(base[-1], _PAIR),
        triples=np.zeros(base[-1], _TRIPLE),
        longs=np.zeros(base[-1], np.uint32),
        reason=np.zeros(variables, np.int64),
        position=np.zeros(variables, np.uint32),
        seen=np.zeros(variables, np.bool_),
        active=np.zeros(clauses, np.uint32),
        free=np.zeros(variables, np.uint32),
        trail=np.zeros(variables, np.uint32),
        # Past the budget, a clause can still be hardened, be dropped, and change two units.
        changes=np.zeros(now.change_budget + 4 * clauses, _CHANGE),
        decisions=np.zeros(variables, _DECISION),
        subset=np.zeros(clauses, np.uint32),
        proofs=np.zeros(4 * clauses, np.int64),
        queue=np.zeros(units, np.uint32),
    )
    numbers = np.arange(units, units + given)
    state.literals[:given_literals] = packed.clauses.literals
    state.start[numbers] = packed.clauses.offsets[:-1]
    state.end[numbers] = packed.clauses.offsets[1:]
    state.weight[numbers] = packed.weights
    state.active[:given] = numbers
    state.place[numbers] = np.arange(given)
    return state


@inlined
def plus(first: np.uint64, second: np.uint64) -> np.uint64:
    """A sum that stops at HARD."""
    return first + min(second, HARD - first)


@inlined
def minus(weight: np.uint64, amount: np.uint64) -> np.uint64:
    """A difference in which hard stays hard."""
    return weight if weight == HARD else weight - amount
