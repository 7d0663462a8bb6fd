"""What a claim is made of, and what testing one part of it yields."""

from dataclasses import dataclass
from typing import Literal

Verdict = Literal["reproduced", "contradicted", "inconclusive"]

# The fewest instances on which an exact two-sided test can reach the 5% level.
FEWEST_INSTANCES = 6


@dataclass(frozen=True)
class Part:
    """One test, of one solver against at most one rival. The schema says which keys apply."""

    test: str
    solver: str
    rival: str = ""
    measure: str = ""
    margin: float = 0.0
    share: float = 0.0
    status: str = ""
    growth: str = ""
    kind: str = ""
    families: tuple[str, ...] = ()

    @property
    def solvers(self) -> tuple[str, ...]:
        return (self.solver, self.rival) if self.rival else (self.solver,)


@dataclass(frozen=True)
class Claim:
    id: str
    statement: str
    parts: tuple[Part, ...]
    source: str = ""


@dataclass(frozen=True)
class Finding:
    """The outcome of one part. `reason` says why it is inconclusive."""

    verdict: Verdict
    instances: int
    evidence: str
    reason: str = ""
    effect: float | None = None
    interval: tuple[float, float] | None = None
    p_value: float | None = None


def too_few(instances: int, needed: int, evidence: str = "") -> Finding:
    reason = f"too few instances: {instances}, and this test needs {needed}"
    return Finding("inconclusive", instances, evidence, reason)


def by_interval(
    effect: float,
    interval: tuple[float, float],
    claimed: tuple[float, float],
    instances: int,
    evidence: str,
) -> Finding:
    """Reproduced if the interval lies inside the claimed range, contradicted if wholly outside."""
    if claimed[0] < interval[0] and interval[1] < claimed[1]:
        return Finding("reproduced", instances, evidence, "", effect, interval)
    if interval[1] < claimed[0] or claimed[1] < interval[0]:
        return Finding("contradicted", instances, evidence, "", effect, interval)
    reason = "the interval allows both the claim and its opposite"
    return Finding("inconclusive", instances, evidence, reason, effect, interval)


def describe_interval(interval: tuple[float, float], alpha: float, style: str) -> str:
    return f"{100 * (1 - alpha):.4g}% interval {interval[0]:{style}} to {interval[1]:{style}}"
