"""The state of one algorithm's run, and the steps that algorithms are written in."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import NoReturn

import numpy as np

from maxsat.encodings import Sum, find_encoding, preload
from maxsat.formula import Formula, Model
from maxsat.options import Options
from maxsat.oracle import ClauseCopy, Oracle
from maxsat.proof import Proof
from maxsat.search.bounds import Bounds, Finished, Improvement, LowerBound, SharedModel
from maxsat.search.core import Core, CoreTrace, shrink
from maxsat.search.cost import Cost
from maxsat.search.objective import Objective
from maxsat.search.selectors import Indices, Selectors
from maxsat.stats import Stats


class Search:
    """Any step raises `Finished` once the bounds meet, so an algorithm needs no stopping test.

    The SAT solver and the soft clauses are loaded on first use.
    """

    def __init__(
        self,
        formula: Formula,
        options: Options,
        bounds: Bounds,
        stats: Stats,
        shared: SharedModel | None = None,
        trace_cores: bool = False,
        proof: Proof | None = None,
    ) -> None:
        self.formula = formula
        self.options = options
        self.stats = stats
        self.proof = proof
        self.lower_bound = 0
        """What this algorithm has proved of every model that beats the best one."""
        self._bounds = bounds
        self._shared = shared
        self.trace_cores = trace_cores
        self._objective: Objective | None = None
        self._first_cores: list[Core] = []
        with stats.timing("import_time"):
            preload(options.encoding)
            preload(options.weighted_encoding)

    # Bounds

    @property
    def upper_bound(self) -> int:
        return self._bounds.upper

    @property
    def best_model(self) -> Model | None:
        return self._bounds.model

    def offer(self, model: Model) -> bool:
        """Keep the model if it is the cheapest yet and satisfies the hard clauses."""
        self.stats.add("scanned_literals", len(self.formula.soft.literals))
        cost = self.formula.cost(model)
        if cost >= self.upper_bound or self.formula.broken_hard_clause(model) is not None:
            return False
        self._bounds.record(Improvement(cost, model.copy()))
        self.prove_lower_bound(self.lower_bound)
        return True

    def adopt_shared_model(self) -> None:
        """Take over a better model that another engine has found."""
        if self._shared and (model := self._shared.cheaper_than(self.upper_bound)) is not None:
            self.offer(model)

    def prove_lower_bound(self, cost: int) -> None:
        """Record that no model that beats the best one costs less than this."""
        if self.proof:
            cost = min(cost, self.lower_bound)  # A bound counts once its cores are paid for.
        self._announce(min(cost, self.upper_bound))
        if self._bounds.met:
            raise Finished

    def raise_lower_bound(self, weight: int) -> None:
        self.lower_bound += weight
        self.prove_lower_bound(self.lower_bound)

    def close_gap(self) -> NoReturn:
        """Record that nothing beats the best model, or that there is no model at all."""
        if self.proof:
            self.proof.pay([], 1)
        self._announce(self.upper_bound)
        raise Finished

    def _announce(self, lower_bound: int) -> None:
        if self.proof and lower_bound > self._bounds.lower:
            self._bounds.record(self.proof.checkpoint())
        self._bounds.record(LowerBound(lower_bound))

    # The working formula

    @cached_property
    def oracle(self) -> Oracle:
        options, variables = self.options, self.formula.variables
        oracle = Oracle(options.sat_solver, variables, self.stats, options.incremental, self.proof)
        if options.sweep:
            oracle.copy = ClauseCopy()
        oracle.load(self.formula.hard)
        return oracle

    @cached_property
    def selectors(self) -> Selectors:
        return Selectors(self.formula, self.oracle)

    @property
    def soft(self) -> Objective:
        """The current soft clauses: all of the formula's, unless `include` has chosen some."""
        if self._objective is None:
            return self.include(np.arange(len(self.formula.soft)))
        return self._objective

    def include(self, indices: Indices) -> Objective:
        """Add these soft clauses of the formula to the working formula."""
        options = self.options
        first = self._objective is None
        objective = self._objective = self._objective or Objective(options)
        if first and options.initial_bounds != "none":
            self.find_first_model()
        indices = indices[self.formula.weights[indices] > 0]
        if options.seed:
            indices = self.shuffled(indices)
        objective.include(self.selectors.load(indices))
        if first and options.initial_bounds == "both":
            self._first_cores = self.disjoint_cores()
        return objective

    def shuffled(self, indices: Indices) -> Indices:
        with self.stats.timing("import_time"):
            from numpy.random import default_rng

        return default_rng(self.options.seed).permutation(indices)

    def new_variable(self) -> int:
        return self.oracle.new_variables(1)

    def require(self, *clauses: Sequence[int]) -> None:
        """Add hard clauses. In a run with a proof, each must follow by unit propagation."""
        if self.proof:
            for clause in clauses:
                self.proof.log.clause(clause)
        self.oracle.add_all(clauses)

    def count(self, literals: Sequence[int]) -> Sum:
        """How many of the literals are true, in the chosen encoding."""
        with self.stats.timing("encode_time"):
            return find_encoding(self.options.encoding).sum(self.oracle, literals)

    def require_at_most_one(self, literals: Sequence[int]) -> None:
        with self.stats.timing("encode_time"):
            self.count(literals).require_at_most(1)

    def cost_of(self, blockers: Mapping[int, int]) -> Cost:
        """The weight of the true blocking variables, in the chosen encoding."""
        weights = set(blockers.values()) or {self.unit_weight}
        unit = weights.pop() if len(weights) == 1 else 0
        return Cost(blockers, self.oracle, self.options, self.stats, unit)

    @cached_property
    def unit_weight(self) -> int:
        """The weight of every soft clause of an unweighted formula."""
        return int(self.formula.weights.max(initial=1))

    def block(self, selectors: Iterable[int]) -> dict[int, int]:
        """Stop assuming these soft clauses. Returns their blocking variables and weights."""
        return {-selector: self.soft.remove(selector) for selector in selectors}

    def relax(self, selector: int, weight: int) -> int:
        """Move `weight` of a soft clause to a copy with a new blocking variable. Returns that."""
        blocker = self.new_variable()
        self.soft.add(self.selectors.copy(selector, blocker), weight)
        self.soft.reduce(selector, weight)
        if selector not in self.soft:
            self.selectors.retire(selector)
        return blocker

    def pay(self, core: Core) -> None:
        """Move the core's weight out of each of its clauses and, once, into the lower bound."""
        if self.proof:
            self.proof.pay(core.selectors, core.weight)
        for selector in core:
            self.soft.reduce(selector, core.weight)
        self.raise_lower_bound(core.weight)

    def prefer_at_most(self, core: Core, failing: Sum, failures: int) -> int:
        """Charge a paid core's weight again if more of its clauses fail. Returns the selector.

        `failures` starts at 1, and rises by one with each call.
        """
        with self.stats.timing("encode_time"):
            selector = failing.at_most(failures)
        if self.proof:
            self.proof.count_excess(core.selectors, selector)
        self.soft.add(selector, core.weight)
        return selector

    def harden(self) -> bool:
        """Make hard each soft clause that a better model cannot falsify. True if there was one."""
        self.adopt_shared_model()
        gap = self.upper_bound - self.lower_bound
        heavy = [selector for selector, weight in self.soft.items() if weight >= gap]
        if self.proof and heavy:
            self.proof.harden(heavy, self.upper_bound)
        self.block(heavy)
        self.oracle.add_all([selector] for selector in heavy)
        return bool(heavy)

    # SAT calls

    def solve(self, assumptions: Sequence[int], conflicts: int | None = None) -> bool | None:
        """Call the SAT solver, and keep its model if that is the best yet."""
        satisfiable = self.oracle.solve(assumptions, conflicts)
        if satisfiable:
            self.offer(self.oracle.model(self.formula.variables))
        return satisfiable

    def find_first_model(self) -> None:
        """Solve the hard clauses alone, unless a model is known."""
        if self.best_model is None and not self.solve([]):
            self.close_gap()

    def next_core(self, bounds: Sequence[int] = ()) -> Core | None:
        """A core of the soft clauses under the given assumptions, or None if they can all hold.

        Works through the strata on its way, and hardens between them.
        """
        soft = self.soft
        if self._first_cores:
            return self._first_cores.pop()
        while self.solve([*bounds, *soft.active]):
            if not self.next_stratum():
                return None
        return self.last_core()

    def next_stratum(self) -> bool:
        """After a model of all that is active, move on. False if nothing is left."""
        if not self.soft.waiting:
            return False
        if self.options.harden or self.soft.lexicographic:
            self.harden()
        self.soft.next_stratum()
        return True

    def last_core(self) -> Core:
        """The core of the SAT call that has just failed, shrunk as the options ask."""
        return self.accept(shrink(self.oracle, self.oracle.core(), self.options))

    def accept(self, assumptions: Sequence[int]) -> Core:
        """Count a set of conflicting assumptions as a core. An empty one ends the search."""
        if not assumptions:
            self.close_gap()
        soft = self.soft
        selectors = [literal for literal in assumptions if literal in soft]
        weight = min((soft[selector] for selector in selectors), default=0)
        self.stats.add("cores")
        self.stats.add("mean_core_size", len(selectors))
        if self.trace_cores:
            origins = {self.selectors.origin(selector) for selector in selectors}
            clauses = sorted(index for index in origins if index is not None)
            self._bounds.record(CoreTrace(clauses, len(selectors), weight, self._bounds.lower))
        return Core(selectors, weight, [literal for literal in assumptions if literal not in soft])

    def disjoint_cores(self) -> list[Core]:
        """Cores that share no clause, taken out one by one until the rest can all hold."""
        remaining = dict(self.soft.active)
        cores: list[Core] = []
        weight = self.lower_bound
        while not self.solve(list(remaining)):
            cores.append(self.last_core())
            for selector in cores[-1]:
                del remaining[selector]
            weight += cores[-1].weight
            self.prove_lower_bound(weight)
        return cores
