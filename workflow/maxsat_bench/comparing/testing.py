"""Whether the claim tests support a change of speed, of more than a machine's own drift."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from maxsat_bench.analysis.effort import Effort, measured_by
from maxsat_bench.analysis.inference import ALPHA, FEWEST_UNITS, Finding, Sample, decide
from maxsat_bench.analysis.measures import solved
from maxsat_bench.analysis.pairing import NOISE_SECONDS, line_up
from maxsat_bench.analysis.statistics import Interval, t_quantile
from maxsat_bench.claims.comparisons import compare
from maxsat_bench.claims.model import Part
from maxsat_bench.comparing.lining_up import NEW, OLD

MARGIN = 0.1
MARGIN_ACROSS_CPUS = 1.0
# Each test's share of the level. The tests are two-sided and only one side fails a comparison, but
# each is tried across families and then across instances.
_OF_TIME, _OF_COUNT, _OF_FAMILIES = 0.65, 0.2, 0.15
# A family's runs are made one after another, so one busy spell can slow them all.
_FAMILY_FACTOR = 1.5
_FEWEST_FOR_AN_INTERVAL = 3


@dataclass(frozen=True)
class Ratio:
    """The geometric mean of new time over old time, on the instances that both solve."""

    value: float | None = None
    interval: Interval | None = None


@dataclass(frozen=True)
class Change:
    runs: pd.DataFrame
    old: pd.DataFrame
    new: pd.DataFrame
    """A run for each instance, in the order of `old`."""
    effort: Effort
    margin: float
    alpha: float

    @cached_property
    def slower(self) -> list[tuple[str, Finding]]:
        """Each way in which the new solver is shown to be slower, with its test."""
        return self._shown(OLD, NEW)

    @property
    def faster(self) -> list[tuple[str, Finding]]:
        return self._shown(NEW, OLD)

    @property
    def has_too_few(self) -> bool:
        """Whether even a loss on every instance could be chance."""
        telling = int((solved(self.old) | solved(self.new)).sum())
        return 2 * 0.5**telling >= self.alpha * _OF_TIME

    def _shown(self, leader: str, rival: str) -> list[tuple[str, Finding]]:
        tests = _leads(self.runs, leader, rival, self.margin, self.alpha)
        return [(how, found) for how, found in tests if found.verdict == "reproduced"]

    def ratio(self, family: str | None = None) -> Ratio:
        both = solved(self.old) & solved(self.new)
        both &= self.new["family"] == family if family is not None else True
        old, new = (side.loc[both, "cpu_time"] + NOISE_SECONDS for side in (self.old, self.new))
        logs, families = np.log(new / old).to_numpy(), self.new.loc[both, "family"].to_numpy(str)
        if len(logs) < _FEWEST_FOR_AN_INTERVAL:
            return Ratio(math.exp(logs.mean()) if len(logs) else None)
        if (found := decide(Sample("log ratio", logs, families, families))).interval:
            return Ratio(found.effect, found.interval)
        mean, error = logs.mean(), logs.std(ddof=1) / math.sqrt(len(logs))
        reach = error * t_quantile(ALPHA, len(logs))
        return Ratio(math.exp(mean), (math.exp(mean - reach), math.exp(mean + reach)))


def cpu_models(runs: pd.DataFrame) -> set[str]:
    """Imported runs have a CPU of their own, of which nothing is known."""
    unknown = {"an unknown one"} if runs["origin"].any() else set()
    return set(filter(None, runs["cpu_model"])) | unknown


def judge_change(
    runs: pd.DataFrame, measure: str = "cpu_time", margin: float | None = None, pairs: int = 1
) -> Change:
    """Test the runs of `OLD` and `NEW`, as one of `pairs` comparisons that share the 5%."""
    if margin is None:
        margin = MARGIN_ACROSS_CPUS if len(cpu_models(runs)) > 1 else MARGIN
    runs, effort = measured_by(runs, measure)
    return Change(runs, *line_up(runs, OLD, NEW), effort, margin, ALPHA / pairs)


def _leads(
    runs: pd.DataFrame, leader: str, rival: str, margin: float, alpha: float
) -> Iterator[tuple[str, Finding]]:
    by_time = Part("better", leader, rival, "cpu_time")
    by_count = replace(by_time, measure="solved")
    slowed = _handicapped(runs, leader, 1 + margin)
    yield "in time", (overall := compare(slowed, by_time, alpha * _OF_TIME))
    yield "in instances solved", compare(slowed, by_count, alpha * _OF_COUNT)
    if overall.verdict != "reproduced" and runs["family"].nunique() > 1:
        slowed = _handicapped(runs, leader, (1 + margin) * _FAMILY_FACTOR)
        large = [own for _, own in slowed.groupby("family") if len(own) >= 2 * FEWEST_UNITS]
        for own in large:
            level = alpha * _OF_FAMILIES / len(large)
            yield f"on {own['family'].iloc[0]}", compare(own, by_time, level)


def _handicapped(runs: pd.DataFrame, solver: str, factor: float) -> pd.DataFrame:
    """The runs, as if the solver had been on a machine that is slower by that factor."""
    is_own = runs["solver"] == solver
    times = runs["cpu_time"].mask(is_own, runs["cpu_time"] * factor)
    late = is_own & solved(runs) & (times > runs["time_limit"])
    return runs.assign(cpu_time=times, status=runs["status"].mask(late, "timeout"))
