"""One of PySAT's solvers, kept or rebuilt, and the count of its work."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Sequence
from functools import partial
from itertools import islice
from typing import Any

import numpy as np
from pysat import solvers

from maxsat.formula import Clauses, Model
from maxsat.oracle.copy import ClauseCopy
from maxsat.oracle.reloading import ClauseStore, unpacked
from maxsat.proof import Proof
from maxsat.stats import SAT_COUNTERS, Stats

# Kissat ignores assumptions, and Lingeling takes no conflict budget.
BACK_ENDS = {
    "minisat22": solvers.Minisat22,
    "glucose3": solvers.Glucose3,
    "glucose4": solvers.Glucose4,
    "glucose42": solvers.Glucose42,
    "ergo": solvers.Ergo,
    "cadical153": solvers.Cadical153,
    "cadical195": solvers.Cadical195,
}
# For each back end, PySAT's C function behind `add_clause`, and the attribute that it is given.
_ADD_CLAUSE = {
    "minisat22": (solvers.pysolvers.minisat22_add_cl, "minisat"),
    "glucose3": (solvers.pysolvers.glucose3_add_cl, "glucose"),
    "glucose4": (solvers.pysolvers.glucose41_add_cl, "glucose"),
    "ergo": (solvers.pysolvers.ergo_add_cl, "ergo"),
    "glucose42": (solvers.pysolvers.glucose421_add_cl, "glucose"),
}
# CaDiCaL's propagate() is reported to give false conflicts after a solve().
PROPAGATING_BACK_ENDS = tuple(name for name in BACK_ENDS if not name.startswith("cadical"))
_BATCH = 1024


class Oracle:
    """A growing set of clauses. It is also the sink that encodings write to.

    Unless it is incremental, each call gets a new SAT solver, which has learnt nothing.
    """

    def __init__(
        self,
        back_end: str,
        variables: int,
        stats: Stats,
        incremental: bool,
        proof: Proof | None = None,
    ) -> None:
        self.top = variables
        self.proof = proof
        self._back_end = BACK_ENDS[back_end]
        self._stats = stats
        self.can_propagate = True
        self._always_propagates = back_end in PROPAGATING_BACK_ENDS
        self._direct = _ADD_CLAUSE.get(back_end)
        self._store = None if incremental else ClauseStore(variables)
        self._solver: Any = self._back_end(with_proof=bool(proof))
        self._trace = proof and proof.trace(self._solver, back_end)
        self._counted = dict.fromkeys(SAT_COUNTERS, 0)
        self.copy: ClauseCopy | None = None
        """If one is set, it gets every clause from then on."""

    def new_variables(self, count: int) -> int:
        """The first of `count` fresh variables."""
        self._stats.add("added_variables", count)
        self.top += count
        return self.top - count + 1

    def load(self, clauses: Clauses) -> None:
        """Add clauses of the instance itself, which do not count as added."""
        if self.copy:
            self.copy.load(clauses)
        if self._store:
            self._store.load(clauses)
            return
        self._stats.add("passed_literals", len(clauses.literals))
        with self._stats.timing("sat_time"):
            self._feed(unpacked(clauses))

    def add(self, clause: Sequence[int], guard: int = 0) -> None:
        self.add_all([clause], guard)

    def add_all(self, clauses: Iterable[Sequence[int]], guard: int = 0) -> None:
        """Add clauses. With a guard, they hold only while that literal is true."""
        if guard:
            clauses = ([*clause, -guard] for clause in clauses)
        clauses = iter(clauses)
        while batch := list(islice(clauses, _BATCH)):
            self._stats.add("added_clauses", len(batch))
            if self.copy:
                self.copy.add(batch)
            if self._store:
                self._store.add(batch, guard)
            else:
                self._feed(batch)

    def retire(self, guard: int) -> None:
        """Remove the clauses under a guard for good."""
        if self._store:
            self._store.retire(guard)
        self.add([-guard])

    def solve(self, assumptions: Sequence[int], conflicts: int | None = None) -> bool | None:
        """Whether the clauses and assumptions can all hold; None if the conflicts ran out."""
        self._stats.add("sat_calls")
        self.can_propagate = self._always_propagates
        self._rebuild(assumptions)
        with self._stats.timing("sat_time"):
            answer: bool | None
            if conflicts is None:
                answer = bool(self._solver.solve(assumptions))
            else:
                self._solver.conf_budget(conflicts)
                answer = self._solver.solve_limited(assumptions)
        if self._trace:
            self._trace.note_call()
        self._count_work(len(assumptions) + (self.top if answer else 0))
        return answer

    def prefer(self, literals: Sequence[int], always: bool = False) -> None:
        """Have the next call try these values first. Only Ergo can do so after every restart."""
        self._stats.add("passed_literals", len(literals))
        if always and isinstance(self._solver, solvers.Ergo):
            self._solver.set_phases(literals, hard=True)
        else:
            self._solver.set_phases(literals)

    def propagate(self, assumptions: Sequence[int]) -> tuple[bool, list[int]]:
        """Decide each assumption in turn, up to the first that fails.

        Returns whether none failed, and the literals set, less those that hold with no decision.
        """
        self._rebuild(assumptions)
        with self._stats.timing("sat_time"):
            consistent, implied = self._solver.propagate(assumptions)
        self._count_work(len(assumptions) + len(implied))
        return consistent, implied

    def core(self) -> list[int]:
        """The assumptions that the last, unsatisfiable, call blames."""
        core = list(dict.fromkeys(self._solver.get_core() or ()))
        if self._trace:
            self._trace.note_core(core)
        return core

    def model(self, variables: int) -> Model:
        """The first `variables` values of the last, satisfiable, call."""
        return model_of(self._solver, variables)

    def _count_work(self, passed_literals: int) -> None:
        self._stats.add("passed_literals", passed_literals)
        totals = self._solver.accum_stats()
        for name in SAT_COUNTERS:
            self._stats.add(name, totals[name] - self._counted[name])
        self._counted = totals

    def _rebuild(self, assumptions: Sequence[int]) -> None:
        if not self._store:
            return
        with self._stats.timing("reload_time"):
            self._solver.delete()
            self._solver = self._back_end()
            self._counted = dict.fromkeys(SAT_COUNTERS, 0)
            for batch in self._store.needed(assumptions):
                self._feed(batch)

    def _feed(self, clauses: Iterable[Iterable[int]]) -> None:
        """Where it can, the loop stays in C: PySAT's wrapper costs as much as the loading."""
        if self._direct:
            function, handle = self._direct
            deque(map(partial(function, getattr(self._solver, handle)), clauses), maxlen=0)
        else:
            for clause in clauses:
                self._solver.add_clause(list(clause))


def model_of(solver: Any, variables: int) -> Model:
    literals = (solver.get_model() or [])[:variables]
    # The solver leaves out variables that it has not met.
    model = np.zeros(variables, np.bool_)
    model[: len(literals)] = np.fromiter(literals, np.int32, len(literals)) > 0
    return model
