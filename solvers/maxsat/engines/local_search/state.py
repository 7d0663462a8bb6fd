"""The state of the local search, and the flip that keeps it up to date."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from maxsat.engines.local_search.packing import Packed, record
from maxsat.kernels.compiled import inlined, kernel, subroutine, view


class Bag(NamedTuple):
    """A set of small numbers with constant-time insertion, removal and sampling."""

    items: NDArray[np.uint32]
    places: NDArray[np.uint32]
    size: NDArray[np.int64]


class Walk(NamedTuple):
    now: Any
    # The formula.
    literals: NDArray[np.uint32]
    starts: NDArray[np.uint32]
    weights: NDArray[np.uint64]
    occurrences: NDArray[np.uint32]
    occurrence_starts: NDArray[np.uint32]
    soft: NDArray[np.uint32]
    """Starts with the numbers of the soft clauses."""
    # For each clause.
    steps: NDArray[np.int64]
    penalties: NDArray[np.int64]
    true_counts: NDArray[np.uint32]
    true_variables: NDArray[np.uint32]
    """The exclusive or of the variables that satisfy it: the variable itself if there is one."""
    # For each variable.
    values: NDArray[np.uint8]
    scores: NDArray[np.int64]
    """The penalty that flipping it would save."""
    flipped_at: NDArray[np.int64]
    best_values: NDArray[np.uint8]
    improving: Bag
    """Holds every variable with a positive score; others are removed when they are drawn."""
    unsaved: Bag
    """Holds every variable whose value differs from `best_values`."""
    broken_hard: Bag
    broken_soft: Bag


ABSENT = 2**32 - 1


def new_bag(capacity: int) -> Bag:
    places = np.full(capacity, ABSENT, np.uint32)
    return Bag(np.zeros(capacity, np.uint32), places, np.zeros(1, np.int64))


def new_walk(packed: Packed, seed: int) -> Walk:
    variables, clauses = packed.variables, len(packed.clauses)
    now = record(
        random=np.uint64,
        cost=np.uint64,
        best_cost=np.uint64,
        fixed_cost=np.uint64,
        hard_weight=np.uint64,  # no better model falsifies a clause this heavy
        soft_clauses=np.int64,
        raises=np.int64,  # penalties raised since they last faded
        flips=np.int64,
        work=np.int64,
        # The fields of the round's tactic.
        soft_start=np.int64,
        memory=np.float64,
        scale_together=np.bool_,
        noise=np.int64,
        tenure=np.int64,
    )
    now.random = np.random.SeedSequence(abs(seed)).generate_state(1, np.uint64)[0] | np.uint64(1)
    now.fixed_cost = packed.fixed_cost
    walk = Walk(
        now=now,
        literals=packed.clauses.literals.view(np.uint32),
        starts=packed.clauses.offsets.astype(np.uint32),
        weights=packed.weights,
        occurrences=np.zeros(len(packed.clauses.literals), np.uint32),
        occurrence_starts=np.cumsum(np.append(packed.occurrences, 0), dtype=np.uint32),
        soft=np.zeros(clauses, np.uint32),
        steps=np.zeros(clauses, np.int64),
        penalties=np.zeros(clauses, np.int64),
        true_counts=np.zeros(clauses, np.uint32),
        true_variables=np.zeros(clauses, np.uint32),
        values=np.zeros(variables, np.uint8),
        scores=np.zeros(variables, np.int64),
        flipped_at=np.zeros(variables, np.int64),
        best_values=np.zeros(variables, np.uint8),
        improving=new_bag(variables),
        unsaved=new_bag(variables),
        broken_hard=new_bag(clauses),
        broken_soft=new_bag(clauses),
    )
    _list_occurrences(walk)
    return walk


@kernel
def _list_occurrences(walk: Walk) -> None:
    """Fill each literal's list from its end, which leaves `occurrence_starts` at its start."""
    for clause in range(len(walk.weights)):
        for literal in literals_of(walk, clause):
            walk.occurrence_starts[literal] -= 1
            walk.occurrences[walk.occurrence_starts[literal]] = clause


@view
def literals_of(walk: Walk, clause: int) -> NDArray[np.uint32]:
    return walk.literals[walk.starts[clause] : walk.starts[clause + 1]]


@view
def clauses_with(walk: Walk, literal: int) -> NDArray[np.uint32]:
    return walk.occurrences[walk.occurrence_starts[literal] : walk.occurrence_starts[literal + 1]]


@inlined
def is_hard(walk: Walk, clause: int) -> bool:
    return bool(walk.weights[clause] >= walk.now.hard_weight)


@inlined
def random_below(now: Any, limit: int) -> int:
    """Marsaglia's xorshift generator."""
    bits = now.random
    bits ^= bits << np.uint64(13)
    bits ^= bits >> np.uint64(7)
    bits ^= bits << np.uint64(17)
    now.random = bits
    drawn: int = np.int64(((bits >> np.uint64(32)) * np.uint64(limit)) >> np.uint64(32))  # type: ignore[assignment]
    return drawn


@inlined
def insert(bag: Bag, item: int) -> None:
    if bag.places[item] == ABSENT:
        bag.places[item] = bag.size[0]
        bag.items[bag.size[0]] = item
        bag.size[0] += 1


@inlined
def remove(bag: Bag, item: int) -> None:
    bag.size[0] -= 1
    last = bag.items[bag.size[0]]
    bag.items[bag.places[item]] = last
    bag.places[last] = bag.places[item]
    bag.places[item] = ABSENT


@inlined
def clear(bag: Bag) -> None:
    for index in range(bag.size[0]):
        bag.places[bag.items[index]] = ABSENT
    bag.size[0] = 0


@inlined
def draw(bag: Bag, now: Any) -> Any:
    return bag.items[random_below(now, bag.size[0])]


@inlined
def raise_score(walk: Walk, variable: int, amount: int) -> None:
    walk.scores[variable] += amount
    if walk.scores[variable] > 0:
        insert(walk.improving, variable)


@inlined
def _note_broken(walk: Walk, clause: int) -> None:
    if is_hard(walk, clause):
        insert(walk.broken_hard, clause)
    else:
        insert(walk.broken_soft, clause)
        walk.now.cost += walk.weights[clause]
    for literal in literals_of(walk, clause):
        raise_score(walk, literal >> 1, walk.penalties[clause])


@inlined
def _note_mended(walk: Walk, clause: int) -> None:
    if is_hard(walk, clause):
        remove(walk.broken_hard, clause)
    else:
        remove(walk.broken_soft, clause)
        walk.now.cost -= walk.weights[clause]
    for literal in literals_of(walk, clause):
        walk.scores[literal >> 1] -= walk.penalties[clause]


@subroutine
def recount(walk: Walk) -> None:
    """Derive everything else from the values and the penalties."""
    clear(walk.improving)
    clear(walk.broken_hard)
    clear(walk.broken_soft)
    walk.now.cost = walk.now.fixed_cost
    walk.now.work += len(walk.literals)
    for variable in range(len(walk.values)):
        walk.scores[variable] = 0
        insert(walk.unsaved, variable)
        insert(walk.improving, variable)
    for clause in range(len(walk.weights)):
        walk.true_counts[clause] = walk.true_variables[clause] = 0
        for literal in literals_of(walk, clause):
            if walk.values[literal >> 1] != literal & 1:
                walk.true_counts[clause] += 1
                walk.true_variables[clause] ^= literal >> 1
        if walk.true_counts[clause] == 0:
            _note_broken(walk, clause)
        elif walk.true_counts[clause] == 1:
            walk.scores[walk.true_variables[clause]] -= walk.penalties[clause]


@inlined
def flip(walk: Walk, variable: int) -> None:
    made_true = 2 * variable + walk.values[variable]
    walk.values[variable] ^= 1
    score = walk.scores[variable]
    gaining, losing = clauses_with(walk, made_true), clauses_with(walk, made_true ^ 1)
    for clause in gaining:
        if walk.true_counts[clause] == 0:
            _note_mended(walk, clause)
        elif walk.true_counts[clause] == 1:
            raise_score(walk, walk.true_variables[clause], walk.penalties[clause])
        walk.true_counts[clause] += 1
        walk.true_variables[clause] ^= variable
    for clause in losing:
        walk.true_counts[clause] -= 1
        walk.true_variables[clause] ^= variable
        if walk.true_counts[clause] == 0:
            _note_broken(walk, clause)
        elif walk.true_counts[clause] == 1:
            walk.scores[walk.true_variables[clause]] -= walk.penalties[clause]
    walk.scores[variable] = 0
    raise_score(walk, variable, -score)
    insert(walk.unsaved, variable)
    walk.now.flips += 1
    walk.flipped_at[variable] = walk.now.flips
    walk.now.work += len(gaining) + len(losing) + 10
