"""From a value for each instance to a verdict, given that a family's instances are alike.

docs/claims.md gives the rule and its reasons; benchmarks/claim_tests.py measures its error rates.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from maxsat_bench.analysis import statistics
from maxsat_bench.analysis.statistics import Flags, Floats, Interval

Verdict = Literal["reproduced", "contradicted", "inconclusive"]

ALPHA = 0.05
# The fewest instances, or families, on which an exact two-sided test can reach the 5% level.
FEWEST_UNITS = 6
SIMILAR_FAMILIES = "families like these"
THESE_FAMILIES = "these families only"
UNDECIDED = "the interval allows both the claim and its opposite"

# From this many on, the families are taken to be a sample, and one that dissents is heeded.
_MANY_FAMILIES = 10
_FEWEST_FOR_A_RATIO = 10
_CONTINUOUS = ("difference", "log ratio")
# The assumed correlation within a family, which makes a family worth at most five instances.
_LIKENESS = 0.2
_Z_OF_POWER = 0.84  # an 80% chance of a verdict
_MOST_NEEDED = 100_000


@dataclass(frozen=True)
class Finding:
    """The outcome of one test. `reason` says why it is inconclusive."""

    verdict: Verdict
    instances: int
    evidence: str
    reason: str = ""
    effect: float | None = None
    interval: Interval | None = None
    p_value: float | None = None
    population: str = ""
    families: int = 0
    falls_without: tuple[str, ...] = ()
    needed: int | None = None
    """About how many instances would settle it, if the effect that was seen is the true one."""
    lacks_data: bool = False
    minimum: str = ""
    """Says so, if the verdict has no instance or family to spare."""

    @property
    def remarks(self) -> str:
        notes = [
            self.reason,
            self.population and f"speaks of {self.population}",
            self.falls_without and f"falls without {' or without '.join(self.falls_without)}",
            self.minimum and f"has {self.minimum}",
            self.needed and f"it would take about {self.needed:,} instances",
        ]
        return "; ".join(str(note) for note in notes if note)


@dataclass(frozen=True)
class Sample:
    """A value for each telling instance, and the range in which their mean is claimed to lie.

    A gain is any number, and is claimed to be above 0. A share is of 0s and 1s, a lead of -1s, 0s
    and 1s. A difference or a log ratio is any number. `scope` has the family of every instance
    that was run, telling or not.
    """

    kind: Literal["gain", "share", "lead", "difference", "log ratio"]
    values: Floats
    families: NDArray[np.str_]
    scope: NDArray[np.str_]
    claimed: Interval = (0, math.inf)

    def only(self, kept: Flags) -> Sample:
        return replace(self, values=self.values[kept], families=self.families[kept])

    def side(self, mean: float) -> Verdict:
        return placed((mean, mean), self.claimed)


@dataclass(frozen=True)
class _Test:
    verdict: Verdict
    units: int
    by_family: bool
    shortfall: float
    """By what factor the sample would have to grow."""
    mean: float | None = None
    interval: Interval | None = None
    p_value: float | None = None


def no_data(reason: str) -> Finding:
    return Finding("inconclusive", 0, "", reason, lacks_data=True)


def placed(interval: Interval, claimed: Interval) -> Verdict:
    """Reproduced if the interval lies inside the claimed range, contradicted if wholly outside."""
    if claimed[0] < interval[0] and interval[1] < claimed[1]:
        return "reproduced"
    if interval[1] < claimed[0] or claimed[1] < interval[0]:
        return "contradicted"
    return "inconclusive"


def describe_interval(interval: Interval, alpha: float, style: str) -> str:
    return f"{100 * (1 - alpha):.4g}% interval {interval[0]:{style}} to {interval[1]:{style}}"


def decide(sample: Sample, alpha: float = ALPHA) -> Finding:
    """The verdict, whom it speaks of, which families it needs, or what it would take."""
    total = len(sample.values)
    if sample.kind == "gain":
        sample = sample.only(sample.values != 0)
    families = len(np.unique(sample.scope))
    many = families >= _MANY_FAMILIES
    test = _decisive_test(sample, alpha, many)
    effect, interval = test.mean, test.interval
    if sample.kind == "log ratio" and effect is not None and interval:
        effect, interval = math.exp(effect), (math.exp(interval[0]), math.exp(interval[1]))
    evidence = _describe(sample, test, effect, interval, alpha)
    found = Finding(test.verdict, total, evidence, "", effect, interval, test.p_value)
    found = replace(found, families=families)
    if test.verdict == "inconclusive":
        needed = _rounded(len(sample.scope) * max(test.shortfall, 1.2))
        return replace(found, reason=_reason(sample, test, alpha), needed=needed)
    pillars = tuple(
        str(family)
        for family in (np.unique(sample.families) if families > 1 else ())
        if _decisive_test(sample.only(sample.families != family), alpha, many).verdict
        != test.verdict
    )
    population = SIMILAR_FAMILIES if test.by_family else THESE_FAMILIES
    found = replace(found, population=population)
    # What any family's loss would undo says something of the sample's size, not of a family.
    if pillars and test.units == _fewest(sample):
        units = f"{test.units} {'families' if test.by_family else 'instances'}"
        return replace(found, minimum=f"{units}, which is the minimum for this test")
    if len(pillars) == len(np.unique(sample.families)) >= FEWEST_UNITS:
        return replace(found, minimum=f"{len(pillars)} families, and none to spare")
    return replace(found, falls_without=pillars)


def _decisive_test(sample: Sample, alpha: float, many: bool) -> _Test:
    """The test across families, or that across instances where it may speak and says more."""
    across = _test(sample, alpha, by_family=True)
    if across.verdict != "inconclusive":
        if sample.side(sample.values.mean()) == across.verdict:
            return across
        return replace(across, verdict="inconclusive", shortfall=math.inf)
    pooled = _test(sample, alpha, by_family=False)
    if not many or _unanimous(sample, pooled.verdict, alpha):
        return pooled
    return across


def _unanimous(sample: Sample, verdict: Verdict, alpha: float) -> bool:
    """Whether every family leans the verdict's way, and the verdict needs no one of them."""
    names = np.unique(sample.families)
    return (
        verdict != "inconclusive"
        and all(sample.side(sample.values[sample.families == f].mean()) == verdict for f in names)
        and all(
            _test(sample.only(sample.families != name), alpha, by_family=False).verdict == verdict
            for name in names
        )
    )


def _test(sample: Sample, alpha: float, by_family: bool) -> _Test:
    values = sample.values
    unit = (
        np.unique(sample.families, return_inverse=True)[1] if by_family else np.arange(len(values))
    )
    sizes = np.bincount(unit)
    units, fewest = len(sizes), _fewest(sample)
    if not units:
        return _Test("inconclusive", 0, by_family, math.inf)
    weights = sizes / (1 + (sizes - 1) * _LIKENESS)
    means = np.bincount(unit, values) / sizes
    mean = float(weights @ means / weights.sum())
    critical = statistics.normal_quantile(alpha)
    if sample.kind == "gain":
        gains = weights * means
        p_value = statistics.sign_flip(gains)
        score = abs(gains.sum()) / math.sqrt(gains @ gains) if gains.any() else 0
        shortfall = _growth(score, critical)
        verdict = sample.side(mean) if p_value < alpha else "inconclusive"
        return _Test(verdict, units, by_family, shortfall, mean, p_value=p_value)
    if units < fewest:
        return _Test("inconclusive", units, by_family, _shortfall_of_few(sample, units, alpha))
    error = statistics.jackknife_error(means, weights) * statistics.t_quantile(alpha, units)
    if sample.kind in _CONTINUOUS:
        interval = (mean - error, mean + error)
    else:
        # Korn and Graubard (1998): the number of independent instances that would vary as much.
        square = float(weights @ (np.bincount(unit, values**2) / sizes) / weights.sum())
        worth = float(weights.sum())
        if by_family and error > 1e-9:
            worth = min(worth, (square - mean**2) * (critical / error) ** 2)
        interval = _count_interval(sample, mean, square, worth, alpha)
    shortfall = _interval_shortfall(sample, mean, interval, critical)
    return _Test(placed(interval, sample.claimed), units, by_family, shortfall, mean, interval)


def _fewest(sample: Sample) -> int:
    return _FEWEST_FOR_A_RATIO if sample.kind in _CONTINUOUS else FEWEST_UNITS


def _count_interval(
    sample: Sample, mean: float, square: float, total: float, alpha: float
) -> Interval:
    if sample.kind == "share":
        return statistics.share_interval(mean * total, total, alpha)
    ahead, behind = (square + mean) / 2 * total, max(square - mean, 0) / 2 * total
    return statistics.lead_interval(ahead, behind, total, alpha)


def _growth(score: float, critical: float) -> float:
    """By what factor a sample must grow for its z score to be likely to pass the critical one."""
    return ((critical + _Z_OF_POWER) / score) ** 2 if score > 1e-6 else math.inf


def _interval_shortfall(sample: Sample, mean: float, interval: Interval, critical: float) -> float:
    edge = min(sample.claimed, key=lambda bound: abs(bound - mean))
    reach = abs(interval[edge > mean] - mean)
    return _growth(critical * abs(edge - mean) / max(reach, 1e-9), critical)


def _shortfall_of_few(sample: Sample, units: int, alpha: float) -> float:
    """The growth that so few units need at least, and more if they lie near the claim's edge."""
    least = _fewest(sample) / units
    if sample.kind in _CONTINUOUS:
        return least
    mean, square = float(sample.values.mean()), float((sample.values**2).mean())
    interval = _count_interval(sample, mean, square, units, alpha)
    return max(
        least, _interval_shortfall(sample, mean, interval, statistics.normal_quantile(alpha))
    )


def _rounded(instances: float) -> int | None:
    """Rounded up to two digits; None if no feasible number would do."""
    if not 0 < instances <= _MOST_NEEDED:
        return None
    step: int = 10 ** max(0, math.floor(math.log10(instances)) - 1)
    return math.ceil(instances / step) * step


def _describe(
    sample: Sample, test: _Test, effect: float | None, interval: Interval | None, alpha: float
) -> str:
    unit = ("family", "families") if test.by_family else ("instance", "instances")
    over = f"over {test.units} {unit[test.units != 1]}"
    if test.p_value is not None:
        return f"sign-flip p = {test.p_value:.2g} {over}"
    if interval is None:
        return ""
    style = {"share": ".0%", "lead": "+.0%", "difference": "+.3f"}.get(sample.kind, ".2f")
    name = "geometric mean ratio" if sample.kind == "log ratio" else sample.kind
    return f"{name} {effect:{style}} {over}, {describe_interval(interval, alpha, style)}"


def _reason(sample: Sample, test: _Test, alpha: float) -> str:
    if not test.units:
        return "no instance bears on it either way"
    if test.by_family:
        if test.mean and sample.side(test.mean) != sample.side(sample.values.mean()):
            return "the families lean one way, and the instances taken together the other"
        if (pooled := _test(sample, alpha, by_family=False).verdict) != "inconclusive":
            return (
                f"{pooled} if the instances were independent, but too few families agree: "
                "it needs more families"
            )
    if test.units < _fewest(sample):
        unit = "families" if test.by_family else "instances"
        return f"too few telling {unit}: {test.units}, and this test needs {_fewest(sample)}"
    if sample.kind == "gain":
        return "no significant difference, which is no evidence either way"
    return UNDECIDED
