"""Two solvers' runs lined up by instance, and which of their differences are noise."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from maxsat_bench.analysis.effort import CPU_TIME, NET_SOLVE_TIME, Effort
from maxsat_bench.analysis.inference import Sample
from maxsat_bench.analysis.measures import par2, solved
from maxsat_bench.analysis.statistics import Flags, Floats
from maxsat_bench.folders.columns import numbers

# Random noise is left to the tests. This covers what they cannot see: a clock's tick, and a machine
# that was a little slower throughout one solver's runs.
NOISE_SHARE = 0.05
NOISE_SECONDS = 0.01
_PAIRED = ["solver", "instance", "family", "status", "cpu_time", "time_limit"]


def beyond_noise(lower: Floats | float, higher: Floats, effort: Effort) -> Flags:
    """Where `higher` exceeds `lower` by more than noise. Whole numbers have none."""
    noise = np.abs(lower) * NOISE_SHARE * (effort.step != 1) + NOISE_SECONDS * effort.is_time
    return np.asarray(higher > lower + noise)


def line_up(runs: pd.DataFrame, solver: str, rival: str) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Both solvers' runs on the instances that both have, in the same order."""
    ours, theirs = (runs[runs["solver"] == name].set_index("instance") for name in (solver, rival))
    shared = sorted({*ours.index.tolist()}.intersection(theirs.index.tolist()))
    return ours.loc[shared], theirs.loc[shared]


@dataclass(frozen=True)
class Side:
    """One solver's runs: which were solved, their PAR-2 scores and their limits."""

    solved: Flags
    score: Floats
    limit: Floats

    @classmethod
    def of(cls, runs: pd.DataFrame) -> Side:
        limit = runs["time_limit"].to_numpy(float)
        return cls(solved(runs).to_numpy(bool), par2(runs).to_numpy(float), limit)

    def only(self, chosen: Flags) -> Side:
        return Side(self.solved[chosen], self.score[chosen], self.limit[chosen])


@dataclass(frozen=True)
class Pairs:
    """Two solvers where either solves: the other instances would only make them look alike."""

    ours: Side
    theirs: Side
    families: NDArray[np.str_]
    scope: NDArray[np.str_]
    effort: Effort

    @classmethod
    def of(cls, runs: pd.DataFrame, solver: str, rival: str, effort: Effort = CPU_TIME) -> Pairs:
        """Pair the runs that `measured_by` returns with `effort`."""
        if effort is NET_SOLVE_TIME:
            # An abort shows only that the rest of the limit was too little.
            left = runs["time_limit"] - numbers(runs, "reload_time").fillna(0)
            runs = runs.assign(time_limit=left.clip(lower=0))
        # Picking rows costs by the column, and a study pairs its runs hundreds of times.
        ours, theirs = line_up(runs[_PAIRED], solver, rival)
        one, other, scope = Side.of(ours), Side.of(theirs), ours["family"].to_numpy(str)
        telling = (one.solved | other.solved) & ~np.isnan(one.score + other.score)
        return cls(one.only(telling), other.only(telling), scope[telling], scope, effort)

    @property
    def outcomes(self) -> Floats:
        """1 for a win, -1 for a loss, 0 for a tie. An abort ties with a run that barely made it."""
        wins, losses = self._beats(self.ours, self.theirs), self._beats(self.theirs, self.ours)
        return np.asarray(wins.astype(float) - losses)

    @property
    def record(self) -> tuple[int, int, int]:
        """Wins, ties and losses."""
        wins, ties, losses = (int(np.sum(self.outcomes == outcome)) for outcome in (1, 0, -1))
        return wins, ties, losses

    @property
    def floor(self) -> float:
        """Added to both sides of a ratio, so that what is too small to measure cannot sway it."""
        return self.effort.step

    @property
    def log_ratios(self) -> Floats:
        if self.effort.is_signed:  # Such numbers have no ratios, only an order.
            return -self.outcomes
        ratios = (self.ours.score + self.floor) / (self.theirs.score + self.floor)
        return np.where(self.outcomes != 0, np.log(ratios), 0)

    def savings(self) -> Sample:
        """The sample that tests whether our PAR-2 is the lower."""
        return Sample("gain", -self.log_ratios, self.families, self.scope)

    def _beats(self, first: Side, second: Side) -> Flags:
        if not self.effort.is_time:
            return beyond_noise(first.score, second.score, self.effort)
        at_least = np.where(second.solved, second.score, second.limit)
        return first.solved & beyond_noise(first.score, at_least, self.effort)
