"""The SAT solver, behind the few calls that the algorithms need."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import chain
from typing import Any

import numpy as np
from pysat import solvers

from maxsat.formula import Clauses, Model
from maxsat.stats import SAT_COUNTERS, Stats

# Kissat ignores assumptions, and Lingeling takes no conflict budget.
BACK_ENDS = {
    "minisat22": solvers.Minisat22,
    "glucose3": solvers.Glucose3,
    "glucose4": solvers.Glucose4,
    "glucose42": solvers.Glucose42,
    "cadical153": solvers.Cadical153,
    "cadical195": solvers.Cadical195,
}
# CaDiCaL's propagate() is reported to give false conflicts after a solve().
PROPAGATING_BACK_ENDS = tuple(name for name in BACK_ENDS if not name.startswith("cadical"))


class Oracle:
    """A growing set of clauses. It is also the sink that encodings write to.

    Unless it is incremental, each call gets a new SAT solver, which has learnt nothing.
    """

    def __init__(self, back_end: str, variables: int, stats: Stats, incremental: bool) -> None:
        self.top = variables
        self._back_end = BACK_ENDS[back_end]
        self._stats = stats
        self.can_propagate = True
        self._always_propagates = back_end in PROPAGATING_BACK_ENDS
        self._incremental = incremental
        self._solver: Any = self._back_end()
        self._counted = dict.fromkeys(SAT_COUNTERS, 0)
        self._bulk: list[Clauses] = []
        self._by_guard: dict[int, list[Sequence[int]]] = {}

    def new_variables(self, count: int) -> int:
        """The first of `count` fresh variables."""
        self._stats.add("added_variables", count)
        self.top += count
        return self.top - count + 1

    def load(self, clauses: Clauses) -> None:
        """Add clauses of the instance itself, which do not count as added."""
        if not self._incremental:
            self._bulk.append(clauses)
            return
        with self._stats.timing("sat_time"):
            self._feed(clauses)

    def add(self, clause: Sequence[int], guard: int = 0) -> None:
        self.add_all([clause], guard)

    def add_all(self, clauses: Iterable[Sequence[int]], guard: int = 0) -> None:
        """Add clauses. With a guard, they hold only while that literal is true."""
        if guard:
            clauses = ([*clause, -guard] for clause in clauses)
        if self._incremental:
            self._stats.add("added_clauses", self._feed(clauses))
        else:
            listed = list(clauses)
            self._by_guard.setdefault(guard, []).extend(listed)
            self._stats.add("added_clauses", len(listed))

    def retire(self, guard: int) -> None:
        """Remove the clauses under a guard for good."""
        self._by_guard.pop(guard, None)
        self.add([-guard])

    def solve(self, assumptions: Sequence[int], conflicts: int | None = None) -> bool | None:
        """Whether the clauses and assumptions can all hold; None if the conflicts ran out."""
        self._stats.add("sat_calls")
        self.can_propagate = self._always_propagates
        with self._stats.timing("sat_time"):
            self._refresh()
            answer: bool | None
            if conflicts is None:
                answer = bool(self._solver.solve(assumptions))
            else:
                self._solver.conf_budget(conflicts)
                answer = self._solver.solve_limited(assumptions)
        self._count_work()
        return answer

    def propagate(self, assumptions: Sequence[int]) -> tuple[bool, list[int]]:
        """Decide each assumption in turn, up to the first that fails.

        Returns whether none failed, and the literals set, less those that hold with no decision.
        """
        with self._stats.timing("sat_time"):
            self._refresh()
            consistent, implied = self._solver.propagate(assumptions)
        self._count_work()
        return consistent, implied

    def core(self) -> list[int]:
        """The assumptions that the last, unsatisfiable, call blames."""
        return list(dict.fromkeys(self._solver.get_core() or ()))

    def model(self, variables: int) -> Model:
        """The first `variables` values of the last, satisfiable, call."""
        literals = self._solver.get_model()[:variables]
        # The solver leaves out variables that it has not met.
        model = np.zeros(variables, np.bool_)
        model[: len(literals)] = np.fromiter(literals, np.int32, len(literals)) > 0
        return model

    def _count_work(self) -> None:
        totals = self._solver.accum_stats()
        for name in SAT_COUNTERS:
            self._stats.add(name, totals[name] - self._counted[name])
        self._counted = totals

    def _refresh(self) -> None:
        if not self._incremental:
            self._solver.delete()
            self._solver = self._back_end()
            self._counted = dict.fromkeys(SAT_COUNTERS, 0)
            self._feed(chain(*self._bulk, *self._by_guard.values()))

    def _feed(self, clauses: Iterable[Sequence[int]]) -> int:
        add_clause = self._solver.add_clause
        count = 0
        for clause in clauses:
            add_clause(clause)
            count += 1
        return count
