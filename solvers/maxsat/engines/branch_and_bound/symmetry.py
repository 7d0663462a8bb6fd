"""Halving the search where negating every variable changes no cost, as in cut problems."""

from __future__ import annotations

from collections import Counter

import numpy as np

from maxsat.engines.branch_and_bound.propagation import assign
from maxsat.engines.branch_and_bound.state import NONE, State
from maxsat.engines.local_search.packing import Packed

# The test runs in Python, and half of a search over a larger formula is still too much.
_MOST_LITERALS = 100_000


def break_sign_symmetry(state: State, packed: Packed) -> None:
    """If the formula is its own mirror image, make its most frequent literal true."""
    occurrences = packed.occurrences
    if not 0 < occurrences.sum() <= _MOST_LITERALS:
        return
    if not np.array_equal(occurrences[::2], occurrences[1::2]):
        return
    clauses = Counter(zip(map(tuple, packed.clauses), packed.weights.tolist(), strict=True))
    if all(
        clauses[tuple(literal ^ 1 for literal in clause), weight] == count
        for (clause, weight), count in clauses.items()
    ):
        assign(state, int(occurrences.argmax()), NONE)
