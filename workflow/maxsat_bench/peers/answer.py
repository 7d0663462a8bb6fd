"""What a peer claims, and how the Evaluation protocol spells it."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from enum import Enum
from typing import TypeAlias

import numpy as np

from maxsat.formula import Formula, Model
from maxsat.formula.errors import UnsupportedError as UnsupportedError

Announce: TypeAlias = Callable[[int], object]
"""Takes the cost of each better model as it is found."""


class PeerError(Exception):
    """The peer failed. The message gives the cause."""


class Status(Enum):
    """Each value is the exit code."""

    OPTIMUM_FOUND = 30
    UNSATISFIABLE = 20
    SATISFIABLE = 10
    UNKNOWN = 0


@dataclass(frozen=True)
class Answer:
    """An optimum's cost and model are the peer's own. Checking them is the judge's job."""

    status: Status
    cost: int | None = None
    model: Model | None = None


def best_so_far(formula: Formula, model: Model) -> Answer:
    """A model without a proof.

    It is costed here, since a peer's bound may count clauses that it relaxed without need. A peer
    that is stopped may also leave a model half made, which is no claim and is dropped.
    """
    if formula.broken_hard_clause(model) is not None:
        return Answer(Status.UNKNOWN)
    cost = formula.cost(model)
    return Answer(Status.SATISFIABLE if cost else Status.OPTIMUM_FOUND, cost, model)


def model_from_literals(literals: Iterable[int], variables: int) -> Model:
    """The values of the formula's variables. One that the peer never saw is false."""
    listed = np.fromiter(literals, np.int64)
    model = np.zeros(variables, np.bool_)
    model[listed[(listed > 0) & (listed <= variables)] - 1] = True
    return model


def without_constant_costs(formula: Formula) -> tuple[Formula, int]:
    """Take out the soft clauses that are empty or weigh nothing, and return what they cost.

    The Evaluation's format allows them, but the peers' programming interfaces do not.
    """
    kept = (formula.soft.lengths > 0) & (formula.weights > 0)
    if kept.all():
        return formula, 0
    rest = replace(
        formula, soft=formula.soft.take(kept), weights=formula.weights[kept], is_hard=None
    )
    return rest, formula.total_weight - rest.total_weight
