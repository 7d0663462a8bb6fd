"""At most one, as a clause for each pair."""

from collections.abc import Iterable
from itertools import combinations

from maxsat.encodings.interface import Clause, Encoding, OneShotSum


class Pairwise(OneShotSum):
    def _clauses(self, bound: int) -> Iterable[Clause]:
        # PySAT would first hold every pair as a Python list, several times the solver's own copy.
        return combinations([-literal for literal in self._literals], 2)


PAIRWISE = Encoding("pairwise", "a binary clause for each pair", "at-most-one", Pairwise)
