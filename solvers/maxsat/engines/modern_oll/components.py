"""Parts of a formula that share no variable, solved one after another.

Each SAT call then propagates one part and not all, and the SAT solver holds one at a time.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial

import numpy as np
from numpy.typing import NDArray

from maxsat.engines.modern_oll.rationing import Ration
from maxsat.formula import Clauses, Formula, Model
from maxsat.search import Bounds, Finished, Search
from maxsat.search.bounds import Event, Improvement, LowerBound

Integers = NDArray[np.int32]

_FEWEST_LITERALS = 100_000
_LITERALS_OF_A_PART = 20_000
"""Smaller components are put together."""
_MOST_PARTS = 50
"""Each takes a pass over the formula."""
_LARGEST_SHARE = 0.6


def part_by_part(search: Search, algorithm: Callable[[Search], None]) -> None:
    """The optimum is the sum of the parts' optima. A formula in one piece is solved as it is."""
    # A proof and a trace of the cores speak of the whole formula's clauses.
    is_whole = search.proof or search.trace_cores or not search.options.components
    if is_whole or (part_of := split(search.formula)) is None:
        algorithm(search)
        return
    search.adopt_shared_model()
    model = np.zeros(search.formula.variables, np.bool_)
    if search.best_model is not None:
        model[:] = search.best_model
    elif len(search.formula.hard):
        for places, formula in parts(search.formula, part_of):
            bounds = Bounds(formula, lambda _: None)
            _run(Search.find_first_model, search, formula, bounds)
            if bounds.model is None:
                search.close_gap()
            model[places] = bounds.model
    search.offer(model)
    offers = Ration(search.stats, 0, 0.05)
    for places, formula in parts(search.formula, part_of):
        bounds = Bounds(formula, partial(_pass_on, search, model, places, offers))
        bounds.upper, bounds.model = formula.cost(model[places]), model[places]
        _run(algorithm, search, formula, bounds)
        search.raise_lower_bound(bounds.lower)
    search.offer(model)


def _run(algorithm: Callable[[Search], None], whole: Search, part: Formula, bounds: Bounds) -> None:
    with suppress(Finished):
        if not bounds.met:
            algorithm(Search(part, whole.options, bounds, whole.stats))


def _pass_on(whole: Search, model: Model, places: Integers, offers: Ration, event: Event) -> None:
    """An offer takes a pass over the whole formula, so not every one is made."""
    if isinstance(event, LowerBound):
        whole.prove_lower_bound(whole.lower_bound + event.cost)
    elif isinstance(event, Improvement):
        model[places] = event.model
        if offers.is_left():
            with offers.spending():
                whole.offer(model)


def split(formula: Formula) -> Integers | None:
    """The part of each variable, small parts first. Variable 0 stands for the empty clauses."""
    clauses = formula.hard + formula.soft
    if len(clauses.literals) < _FEWEST_LITERALS:
        return None
    members = np.abs(clauses.literals)
    roots = _roots(formula.variables, members, np.repeat(_leaders(clauses), clauses.lengths))
    sizes = np.bincount(roots[members], minlength=len(roots))
    if sizes.max() > _LARGEST_SHARE * len(members):
        return None
    order = np.argsort(sizes, kind="stable")
    part_of_root = np.empty_like(roots)
    part_size = max(_LITERALS_OF_A_PART, len(members) // _MOST_PARTS)
    part_of_root[order] = np.cumsum(sizes[order]) // part_size
    return part_of_root[roots]


def parts(formula: Formula, part_of: Integers) -> Iterator[tuple[Integers, Formula]]:
    """Each part, with its variables renumbered, and their places in a model of the whole."""
    hard_parts, soft_parts = part_of[_leaders(formula.hard)], part_of[_leaders(formula.soft)]
    numbers = np.zeros(2 * formula.variables + 1, np.int32)

    def renumbered(clauses: Clauses) -> Clauses:
        return Clauses(numbers[clauses.literals], clauses.offsets)

    for part in np.flatnonzero(np.bincount(part_of)):
        places = np.flatnonzero(part_of[1:] == part).astype(np.int32)
        numbers[places + 1] = np.arange(1, len(places) + 1)
        numbers[-places - 1] = -numbers[places + 1]
        hard, soft = formula.hard.take(hard_parts == part), formula.soft.take(soft_parts == part)
        weights = formula.weights[soft_parts == part]
        yield places, Formula(len(places), renumbered(hard), renumbered(soft), weights)


def _leaders(clauses: Clauses) -> Integers:
    """The first variable of each clause."""
    first = np.abs(np.append(clauses.literals, np.int32(0))[clauses.offsets[:-1]])
    return np.where(clauses.lengths > 0, first, 0).astype(np.int32)


def _roots(variables: int, ones: Integers, others: Integers) -> Integers:
    """The least variable that these pairs connect each variable to."""
    roots = np.arange(variables + 1, dtype=np.int32)
    while (apart := ones != others).any():
        ones, others = ones[apart], others[apart]
        np.minimum.at(roots, np.maximum(ones, others), np.minimum(ones, others))
        while not np.array_equal(above := roots[roots], roots):
            roots = above
        ones, others = roots[ones], roots[others]
    return roots
