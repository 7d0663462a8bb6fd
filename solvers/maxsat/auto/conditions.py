"""The conditions that the policy names."""

from collections.abc import Callable
from typing import NamedTuple

from maxsat.auto.features import Features
from maxsat.search import Bounds


class Condition(NamedTuple):
    meaning: str
    fits: Callable[[Features], bool] = lambda _: True
    holds: Callable[[Features, Bounds], bool] = lambda *_: True
    """Asked before each turn, of a formula that it fits."""


CONDITIONS = {
    "always": Condition("Any formula"),
    "tiny": Condition("At most 400 variables", lambda shape: shape.few_variables),
    "small": Condition("At most 3,000 variables", lambda shape: shape.variables <= 3_000),
    "short clauses": Condition(
        "Tiny, with many short soft clauses, as in max-cut",
        lambda shape: shape.short_conflicting_clauses,
    ),
    "priced": Condition(
        "Hard clauses, and a short soft one for most variables", lambda shape: shape.mostly_priced
    ),
    "covering": Condition(
        "Priced, and the hard clauses are binary or of one sign",
        lambda shape: shape.covering_or_packing,
    ),
    "constraints": Condition("A pseudo-Boolean problem", lambda shape: shape.has_constraints),
    "no model": Condition("None is known yet", holds=lambda _, bounds: bounds.model is None),
    # If even the first core is hard, a model is what lets `refutation` start.
    "no core": Condition(
        "A plain formula whose lower bound is still 0",
        lambda shape: shape.is_plain,
        lambda _, bounds: not bounds.lower,
    ),
    "one clause fails": Condition(
        "The best model costs the lightest weight",
        holds=lambda shape, bounds: bounds.upper <= shape.lightest_weight,
    ),
}
