"""Running the compiled search in slices, and passing bounds to and from it."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from maxsat.algorithms.branch_and_bound.state import TRUE, new_state
from maxsat.algorithms.branch_and_bound.tree import EXHAUSTED, FOUND_MODEL, explore
from maxsat.algorithms.local_search.engine import improve
from maxsat.algorithms.local_search.packing import HARD, pack
from maxsat.formula import Clauses, Formula

if TYPE_CHECKING:
    from maxsat.search import Search

_SLICE = 500_000
_FIRST_WALK_SLICES = 3
_SLICES_BETWEEN_WALKS = 8


def branch_and_bound(search: Search) -> None:
    """Find an optimal model and prove it so, or prove that there is no model."""
    packed = pack(search.formula)
    if packed.fixed_cost != HARD:
        walk = improve(search, packed)
        for _ in range(_FIRST_WALK_SLICES):
            next(walk, None)
        state = new_state(packed)
        slices = 0
        while True:
            search.adopt_shared_model()
            state.now.upper = search.upper_bound
            outcome = explore(state, _SLICE)
            if outcome == EXHAUSTED:
                break
            if outcome == FOUND_MODEL:
                search.offer(packed.model(state.value[::2] == TRUE))
            search.prove_lower_bound(int(state.now.proven))
            slices += 1
            if slices % _SLICES_BETWEEN_WALKS == 0:
                next(walk, None)
    search.close_gap()


def warm_up() -> None:
    """Call each kernel once."""
    nothing = Clauses.from_lists([])
    explore(new_state(pack(Formula(0, nothing, nothing, np.zeros(0, np.uint64)))), 0)
