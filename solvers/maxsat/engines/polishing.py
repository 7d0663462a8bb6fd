"""Better models near the best one, from short SAT calls.

Local search flips one variable at a time, which seldom keeps an encoded circuit consistent. A SAT
solver that prefers the values of the current model repairs all that a change breaks, as in Polosat
(Nadel 2020).
"""

from __future__ import annotations

import random
from collections.abc import Callable

import numpy as np

from maxsat.engines.work import work_done
from maxsat.formula import Model
from maxsat.search import Search

_CONFLICTS = 300
_MOST_SACRIFICES = 12
_FADING = 0.98
_LEAST_WORK = 1e-4


def polish(search: Search) -> None:
    """Try moves in proportion to what each has lately gained for its work."""
    walk = _Walk(search)
    moves: list[Callable[[], None]] = [walk.force, walk.exchange, walk.rebuild]
    gains, costs = [0.0] * len(moves), [1e-3] * len(moves)
    while True:
        walk.catch_up()
        rates = [gain / spent for gain, spent in zip(gains, costs, strict=True)]
        shares = [rate + (sum(rates) or 1) / 10 for rate in rates]
        chosen = min(range(len(moves)), key=lambda move: costs[move] / shares[move])
        before, begun = search.upper_bound, work_done(search.stats)
        moves[chosen]()
        gains, costs = [_FADING * each for each in gains], [_FADING * each for each in costs]
        gains[chosen] += before - search.upper_bound
        costs[chosen] += max(_LEAST_WORK, work_done(search.stats) - begun)


class _Walk:
    """A current model, which is the best one or another of the same cost."""

    def __init__(self, search: Search) -> None:
        self._search = search
        self._random = random.Random(search.options.seed)
        self._generator = np.random.default_rng(search.options.seed)
        formula = search.formula
        self._indices = np.flatnonzero((formula.weights > 0) & (formula.soft.lengths > 0))
        self._weight_of = search.selectors.load(self._indices)
        self._selectors = np.array(list(self._weight_of), np.int64)
        self._weights = formula.weights[self._indices].astype(np.float64)
        self._variables = np.arange(1, formula.variables + 1)
        self._conflicts = float(_CONFLICTS)
        self._cost = formula.total_weight + 1
        search.adopt_shared_model()
        search.oracle.prefer(self._selectors.tolist())
        while search.best_model is None:
            if search.solve([], 10 * _CONFLICTS) is False:
                search.close_gap()
            search.adopt_shared_model()

    def catch_up(self) -> None:
        search = self._search
        search.adopt_shared_model()
        if search.best_model is not None and search.upper_bound < self._cost:
            self._move_to(search.best_model, search.upper_bound)

    def force(self) -> None:
        """Make a failing clause hold, and let the rest follow."""
        self._try([self._failing_clause()])

    def exchange(self) -> None:
        """Make a failing clause hold, and give up the lightest clause of each core that results."""
        wanted = self._failing_clause()
        kept = self._generator.permutation(self._selectors[self._holds]).tolist()
        allowance = 2 * self._weight_of[wanted]
        for _ in range(_MOST_SACRIFICES):
            if allowance < 0 or self._try([wanted, *kept]) is not False:
                return
            core = [each for each in self._search.oracle.core() if each != wanted]
            if not core:
                return
            self._random.shuffle(core)
            lightest = min(core, key=self._weight_of.__getitem__)
            kept.remove(lightest)
            allowance -= self._weight_of[lightest]

    def rebuild(self) -> None:
        """Set a random part of the clauses free, then take back greedily, heaviest first."""
        count = len(self._selectors)
        is_free = self._generator.random(count) < self._random.choice((0.03, 0.1, 0.3, 1))
        kept = self._selectors[self._holds & ~is_free].tolist()
        noisy = self._weights * self._generator.uniform(1, self._random.choice((1.01, 2)), count)
        order = np.argsort(-noisy)
        holds, calls = self._holds, 0
        for place in order[(is_free | ~holds)[order]].tolist():
            selector = int(self._selectors[place])
            if not holds[place]:
                if (calls := calls + 1) > 100:
                    return
                if not self._try([*kept, selector]):
                    continue
                holds = self._last_holds
            kept.append(selector)

    def _failing_clause(self) -> int:
        if not len(self._failing):
            self._search.close_gap()
        drawn = self._random.random() * self._failing_weights[-1]
        return int(self._failing[np.searchsorted(self._failing_weights, drawn)])

    def _try(self, assumptions: list[int]) -> bool | None:
        search, formula = self._search, self._search.formula
        search.oracle.prefer(self._phases, always=True)
        satisfiable = search.oracle.solve(assumptions, int(self._conflicts))
        # The budget settles where about half of the calls come to an answer.
        growth = 1.2 if satisfiable is None else 0.8
        self._conflicts = max(_CONFLICTS, growth * self._conflicts)
        if satisfiable:
            model = search.oracle.model(formula.variables)
            search.stats.add("scanned_literals", len(formula.soft.literals))
            satisfied = formula.soft.satisfied(model)
            self._last_holds = satisfied[self._indices]
            cost = int(formula.weights[~satisfied].sum(dtype=np.uint64))
            if cost < search.upper_bound:
                search.offer(model)
            if cost <= self._cost:
                self._move_to(model, cost)
        return satisfiable

    def _move_to(self, model: Model, cost: int) -> None:
        self._cost = cost
        self._holds = self._search.formula.soft.satisfied(model)[self._indices]
        self._failing = self._selectors[~self._holds]
        self._failing_weights = np.cumsum(self._weights[~self._holds])
        values = np.where(model, self._variables, -self._variables)
        self._phases = [*values.tolist(), *self._selectors.tolist()]
