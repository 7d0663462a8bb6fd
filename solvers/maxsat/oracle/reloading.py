"""The clauses of a SAT solver that is rebuilt for each call."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, compress, islice, repeat

import numpy as np

from maxsat.formula import Clauses

# Python lists load faster than arrays, but take some seventy bytes a literal.
_LISTED_LITERALS = 1_000_000


class ClauseStore:
    """Gives each call only the clauses that can matter to it.

    A clause under a guard holds the guard's negation. If the guard is neither assumed nor in any
    clause, making it false satisfies the clause at no cost, so the clause is left out. Trimming a
    core thus loads the hard clauses and that core alone, as section 2.5 of the MSCG paper has it.
    """

    def __init__(self, variables: int) -> None:
        self._variables = variables
        self._of_instance: list[tuple[Clauses, list[list[int]]]] = []
        self._by_guard: dict[int, list[Sequence[int]]] = {}
        self._mentioned: set[int] = set()

    def load(self, clauses: Clauses) -> None:
        """Keep clauses of the instance. A soft one ends in its blocking variable."""
        listed = list(clauses) if len(clauses.literals) <= _LISTED_LITERALS else []
        self._of_instance.append((clauses, listed))

    def add(self, clauses: list[Sequence[int]], guard: int) -> None:
        self._by_guard.setdefault(guard, []).extend(clauses)
        self._mentioned.update(chain.from_iterable(clauses))

    def retire(self, guard: int) -> None:
        self._by_guard.pop(guard, None)

    def needed(self, assumptions: Sequence[int]) -> Iterator[Iterable[Iterable[int]]]:
        """The clauses for a call under these assumptions, batch by batch."""
        live = self._mentioned.union(assumptions, [0])
        live_blockers = -np.fromiter(live, np.int64, len(live))
        for clauses, listed in self._of_instance:
            if clauses.largest_variable <= self._variables:
                yield listed or unpacked(clauses)
                continue
            last = clauses.literals[clauses.offsets[1:] - 1]
            kept = np.isin(last, live_blockers) | (last <= self._variables) | (clauses.lengths < 2)
            yield compress(listed, kept.tolist()) if listed else unpacked(clauses.take(kept))
        yield chain.from_iterable(c for guard, c in self._by_guard.items() if guard in live)


def unpacked(clauses: Clauses) -> Iterator[Iterable[int]]:
    """Each clause as an iterator, to be used up before the next. No Python code runs for one."""
    literals = iter(np.ascontiguousarray(clauses.literals).data)
    return map(islice, repeat(literals), clauses.lengths.data)
