"""The best model so far, and the cost that no model can go below."""

from __future__ import annotations

import mmap
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from maxsat.formula import Formula, Model
from maxsat.proof import Checkpoint
from maxsat.search.core import CoreTrace


class Finished(Exception):
    """The bounds have met. It unwinds the algorithm, wherever that is."""


class Contradiction(RuntimeError):
    """A model costs less than a proved bound, so no bound of this run can be believed."""


@dataclass(frozen=True)
class Improvement:
    cost: int
    model: Model


@dataclass(frozen=True)
class LowerBound:
    cost: int


Event = Improvement | LowerBound | CoreTrace | Checkpoint
Listener = Callable[[Event], None]


class Bounds:
    """`lower <= optimum <= upper`. With no model, `upper` is one more than any model can cost.

    So the formula is solved when they meet: optimally with a model, as unsatisfiable without.
    """

    def __init__(self, formula: Formula, listener: Listener) -> None:
        self.lower = 0
        self.upper = formula.total_weight + 1
        self.model: Model | None = None
        self.listener = listener

    @property
    def met(self) -> bool:
        return self.lower >= self.upper

    def record(self, event: Event) -> None:
        """Take in an event, and pass it on if it is news."""
        if isinstance(event, Improvement):
            if event.cost >= self.upper:
                return
            if event.cost < self.lower:
                raise Contradiction(f"a model costs {event.cost}, below the bound {self.lower}")
            self.upper, self.model = event.cost, event.model
        elif isinstance(event, LowerBound):
            if event.cost <= self.lower:
                return
            if event.cost > self.upper:
                raise Contradiction(f"the bound {event.cost} is above a model's cost {self.upper}")
            self.lower = event.cost
        self.listener(event)


class SharedModel:
    """The best model of all engines, in memory that they share.

    An engine may be paused halfway through reading it, so a reader checks what it gets.
    """

    def __init__(self, formula: Formula) -> None:
        memory = mmap.mmap(-1, 8 + formula.variables)
        self._cost = np.frombuffer(memory, np.uint64, count=1)
        self._model = np.frombuffer(memory, np.bool_)[8:]
        self._cost[0] = formula.total_weight + 1

    def write(self, cost: int, model: Model) -> None:
        self._model[:] = model
        self._cost[0] = cost

    def cheaper_than(self, cost: int) -> Model | None:
        return self._model.copy() if int(self._cost[0]) < cost else None
