"""Running the compiled search in slices, and passing bounds to and from it."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from maxsat.engines.branch_and_bound.semidefinite import (
    allows_relaxation,
    is_dense,
    new_relaxation,
)
from maxsat.engines.branch_and_bound.state import TRUE, new_state
from maxsat.engines.branch_and_bound.symmetry import break_sign_symmetry
from maxsat.engines.branch_and_bound.tree import EXHAUSTED, FOUND_MODEL, explore
from maxsat.engines.local_search.engine import SLICE, improve
from maxsat.engines.local_search.packing import HARD, Packed, pack
from maxsat.formula import Formula, from_clauses
from maxsat.search import Search


def branch_and_bound(search: Search, *, extended: bool = True, cold: bool = False) -> None:
    """Find an optimal model and prove it so, or prove that there is no model.

    Unless `extended`, leave out the semidefinite bound, the exclusion bound and the symmetry
    test, none of which maxsatz has. If `cold`, only the tree finds models: no local search.
    """
    packed = pack(_shuffled(search) if cold else search.formula)
    if packed.fixed_cost == HARD:
        search.close_gap()
    walk = iter(()) if cold else improve(search, packed)
    next(walk, None)

    tree = _search_tree(search, packed, extended, relaxed=False)
    rival: Iterator[None] = iter(())
    # The semidefinite bound is the only one in floating point.
    if extended and not search.options.exact and allows_relaxation(packed, search.upper_bound):
        rival = _search_tree(search, packed, extended, relaxed=True)
        if is_dense(packed):
            tree, rival = rival, tree

    # Dwindling shares go to local search, because a poor upper bound makes a tree far larger, and
    # to the less promising bound, because density does not always tell.
    for lap in itertools.count(1):
        for _ in range(lap):
            next(tree)
        for helper in (walk, walk, walk, rival):
            next(helper, None)


def _shuffled(search: Search) -> Formula:
    formula = search.formula
    if not search.options.seed:
        return formula
    order = search.shuffled(np.arange(len(formula.soft)))
    return replace(formula, soft=formula.soft.take(order), weights=formula.weights[order])


def _search_tree(search: Search, packed: Packed, extended: bool, relaxed: bool) -> Iterator[None]:
    """Search the whole tree with one kind of bound, pausing after each slice."""
    state = new_state(packed)
    state.now.uses_exclusion = extended
    relaxation = new_relaxation(packed.variables if relaxed else 0)
    if extended:
        break_sign_symmetry(state, packed)
    while True:
        search.adopt_shared_model()
        state.now.upper = search.upper_bound
        outcome = explore(state, relaxation, SLICE)
        if outcome == EXHAUSTED:
            search.close_gap()
        search.prove_lower_bound(int(state.now.proven))
        if outcome == FOUND_MODEL:
            search.offer(packed.model(state.value[::2] == TRUE))
        yield


def warm_up() -> None:
    """Call each kernel once."""
    explore(new_state(pack(from_clauses([], []))), new_relaxation(0), 0)
