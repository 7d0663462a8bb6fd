"""The engines that the policy names."""

from collections.abc import Callable
from typing import NamedTuple

from maxsat.engines import branch_and_bound, local_search
from maxsat.engines.first_model import first_model
from maxsat.engines.integer_programming import integer_programming
from maxsat.engines.modern_oll import sweeping
from maxsat.engines.modern_oll.engine import modern_oll
from maxsat.engines.polishing import polish
from maxsat.engines.refutation import refutation
from maxsat.engines.symmetry import oll_without_symmetry
from maxsat.kernels.loading import Kernels
from maxsat.search import Search


class Member(NamedTuple):
    run: Callable[[Search], None]
    switch: str | None
    """The option that leaves it out if false."""
    first_turn: float = 0.5
    """Seconds that it gets at once, to load and to finish what is easy for it."""
    proves: bool = True
    lead_bonus: float = 1
    sat_solver: str | None = None
    kernels: Kernels | None = None
    """Those that it cannot start without."""


MAIN = "modern-oll"
MEMBERS = {
    MAIN: Member(modern_oll, None, first_turn=0),
    # Ergo stays nearest to the best model. Glucose is the better where models are hard to find.
    "polish": Member(polish, "polish", 0, proves=False, sat_solver="ergo"),
    "second-polish": Member(polish, "polish", 0, proves=False),
    "first-model": Member(first_model, "polish", proves=False),
    "local-search": Member(
        local_search.local_search, "local_search", 0.6, proves=False, kernels=local_search.KERNELS
    ),
    "branch-and-bound": Member(
        branch_and_bound.branch_and_bound_if_compiled,
        "branch_and_bound",
        first_turn=1,
        kernels=branch_and_bound.KERNELS,
    ),
    "integer-programming": Member(integer_programming, "integer_programming", 0.6, lead_bonus=12),
    "oll-without-symmetry": Member(oll_without_symmetry, "break_symmetry", 0.7, lead_bonus=10),
    "refutation": Member(refutation, "refutation", 1),
    "modern-oll-cadical": Member(
        modern_oll, "second_sat_solver", 1, lead_bonus=10, sat_solver="cadical195"
    ),
}
AUTO_KERNELS = Kernels(*sweeping.KERNELS.modules, *branch_and_bound.KERNELS.modules)
