"""Sinks for the encodings' tests."""

from collections.abc import Iterable, Sequence

from pysat.solvers import Solver


class ListSink:
    """Keeps the clauses, and checks that each of their variables was reserved."""

    def __init__(self, variables: int) -> None:
        self.top = variables
        self.clauses: list[tuple[int, ...]] = []
        self.guards: list[int] = []

    def new_variables(self, count: int) -> int:
        self.top += count
        return self.top - count + 1

    def add_all(self, clauses: Iterable[Sequence[int]], guard: int = 0) -> None:
        for clause in clauses:
            assert all(type(literal) is int and 0 < abs(literal) <= self.top for literal in clause)
            self.clauses.append((*clause, -guard) if guard else tuple(clause))
            self.guards.append(guard)


class SolverSink(ListSink):
    """Also answers whether the clauses so far allow a set of literals."""

    def __init__(self, variables: int) -> None:
        super().__init__(variables)
        self._solver = Solver(name="minisat22")
        self._loaded = 0

    def allows(self, literals: Sequence[int]) -> bool:
        self._solver.append_formula(self.clauses[self._loaded :])
        self._loaded = len(self.clauses)
        return bool(self._solver.solve(literals))
