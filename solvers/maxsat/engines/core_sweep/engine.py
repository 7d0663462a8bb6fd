"""One pass over the assumptions, which goes on after each one that fails.

A SAT solver stops at the first, and starts again from the top: n cores cost it n passes.
"""

from __future__ import annotations

from collections.abc import Mapping
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from maxsat.engines.core_sweep.propagation import (
    FIXED,
    NO_CONFLICT,
    Integers,
    Trail,
    assign,
    backtrack,
    fix_units,
    new_trail,
    propagate,
)
from maxsat.formula import Clauses
from maxsat.kernels.compiled import inlined, kernel, subroutine

_PASSES_OF_WORK = 30


class _Pass(NamedTuple):
    assumptions: Integers
    weights: NDArray[np.uint64]
    """What the cores so far have left of each."""
    cores: Integers
    """Places among the assumptions, with -1 after each core."""
    blamed: Integers
    """The true literals behind the conflict at hand."""
    is_blamed: NDArray[np.bool_]
    counts: NDArray[np.int64]


_WRITTEN, _BLAMED, _WORK = range(3)


def sweep(
    clauses: Clauses, variables: int, weights: Mapping[int, int], least_weight: int
) -> list[list[int]]:
    """Cores of the weighted assumptions, which overlap only where `least_weight` is left."""
    trail, count = new_trail(clauses, variables), len(weights)
    if not fix_units(trail):
        return [[]]
    state = _Pass(
        assumptions=np.fromiter(weights, np.int32, count),
        weights=np.fromiter(weights.values(), np.uint64, count),
        cores=np.empty(8 * count + 2, np.int32),
        blamed=np.empty(variables, np.int32),
        is_blamed=np.zeros_like(trail.is_true),
        counts=np.zeros(3, np.int64),
    )
    _sweep(trail, state, np.uint64(max(1, least_weight)))
    places = state.cores[: state.counts[_WRITTEN]]
    literals, ends = state.assumptions[places].tolist(), np.flatnonzero(places < 0).tolist()
    return [literals[before + 1 : end] for before, end in pairwise([-1, *ends])]


@kernel
def _sweep(trail: Trail, state: _Pass, least_weight: np.uint64) -> None:
    count = len(state.assumptions)
    for place in range(count):
        is_full = state.counts[_WRITTEN] + count + 1 > len(state.cores)
        if is_full or state.counts[_WORK] > _PASSES_OF_WORK * len(trail.literals):
            break
        literal, before = state.assumptions[place], trail.size[0]
        if trail.is_true[literal]:
            continue
        if trail.is_true[-literal]:
            _blame(trail, state, -literal)
        else:
            assign(trail, literal, -2 - place)
            conflict = propagate(trail)
            if conflict == NO_CONFLICT:
                continue
            _blame_falsifiers(trail, state, conflict)
        _record_core(trail, state, place, least_weight)
        for undone in trail.assigned[before : trail.size[0]]:
            state.counts[_WORK] += 1 + trail.last[-undone] - trail.first[-undone]
        backtrack(trail, before)


@inlined
def _blame(trail: Trail, state: _Pass, literal: int) -> None:
    if not state.is_blamed[literal] and trail.reasons[literal] != FIXED:
        state.is_blamed[literal] = True
        state.blamed[state.counts[_BLAMED]] = literal
        state.counts[_BLAMED] += 1


@inlined
def _blame_falsifiers(trail: Trail, state: _Pass, clause: int) -> None:
    for position in range(trail.offsets[clause], trail.offsets[clause + 1]):
        if trail.is_true[-trail.literals[position]]:
            _blame(trail, state, -trail.literals[position])


@subroutine
def _record_core(trail: Trail, state: _Pass, failed: int, least_weight: np.uint64) -> None:
    """Follow the blame back to assumptions. Give up at one that earlier cores have used up."""
    start = end = state.counts[_WRITTEN]
    state.cores[end] = failed
    end += 1
    weight, index = state.weights[failed], 0
    while index < state.counts[_BLAMED] and weight >= least_weight:
        reason = trail.reasons[state.blamed[index]]
        index += 1
        if reason >= 0:
            _blame_falsifiers(trail, state, reason)
        elif -2 - reason != failed:
            state.cores[end] = -2 - reason
            end += 1
            weight = min(weight, state.weights[-2 - reason])
    for index in range(state.counts[_BLAMED]):
        state.is_blamed[state.blamed[index]] = False
    state.counts[_WORK] += state.counts[_BLAMED]
    state.counts[_BLAMED] = 0
    if weight >= least_weight:
        for index in range(start, end):
            state.weights[state.cores[index]] -= weight
        state.cores[end] = -1
        state.counts[_WRITTEN] = end + 1


def warm_up() -> None:
    """Call each kernel once."""
    sweep(Clauses.from_lists([]), 0, {}, 0)
