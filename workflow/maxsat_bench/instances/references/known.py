"""What others know of an instance, and how sure it is that they mean this one."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

Reference: TypeAlias = int | Literal["unsat"] | None


@dataclass(frozen=True)
class Known:
    optimum: Reference = None
    best_cost: int | None = None
    """Some model costs this. There may be a cheaper one."""
    disqualified: str | None = None
    """Kept out of the Evaluations, as whole families are. That casts no doubt on its costs."""
    by_name: bool = False
    """One name can be two formulas, so this may be about another."""

    @property
    def is_binding(self) -> bool:
        """Whether a run that contradicts it is wrong."""
        return not self.by_name

    @property
    def upper_bound(self) -> int | None:
        """The least cost that a model is known to have."""
        costs = [cost for cost in (self.optimum, self.best_cost) if isinstance(cost, int)]
        return min(costs, default=None)

    def scaled(self, factor: int) -> "Known":
        """For the same formula with every weight multiplied."""
        optimum = self.optimum * factor if isinstance(self.optimum, int) else self.optimum
        return replace(self, optimum=optimum, best_cost=self.best_cost and self.best_cost * factor)


def merged(reports: Iterable[Known]) -> Known:
    """One account from several. An optimum stands only if none of them contradicts it."""
    reports = list(reports)
    optima = {report.optimum for report in reports} - {None}
    optimum = optima.pop() if len(optima) == 1 else None
    best = min((r.best_cost for r in reports if r.best_cost is not None), default=None)
    if best is not None and optimum is not None and (optimum == "unsat" or best < optimum):
        optimum = None
    reasons = (report.disqualified for report in reports if report.disqualified)
    return Known(optimum, best, next(reasons, None), any(report.by_name for report in reports))
