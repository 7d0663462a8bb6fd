"""Two solvers' runs lined up by instance, and what timing noise could do to them."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from maxsat_bench.claims.model import Finding, Part
from maxsat_bench.claims.statistics import Flags, Floats
from maxsat_bench.results import par2, solved

if TYPE_CHECKING:
    import pandas as pd

NOISE_SHARE = 0.1
NOISE_SECONDS = 0.1
_CLOCK_RESOLUTION = 0.001


@dataclass(frozen=True)
class Side:
    """One solver's runs: which were solved, their PAR-2 scores and their limits."""

    solved: Flags
    score: Floats
    limit: Floats

    @classmethod
    def of(cls, runs: pd.DataFrame) -> Side:
        score = np.maximum(par2(runs).to_numpy(float), _CLOCK_RESOLUTION)
        return cls(solved(runs).to_numpy(bool), score, runs["time_limit"].to_numpy(float))

    def slowed(self) -> Side:
        """These runs on an unlucky day: slower by the noise, and lost if that passes the limit."""
        seconds = self.score * (1 + NOISE_SHARE) + NOISE_SECONDS
        in_time = self.solved & (seconds <= self.limit)
        return Side(in_time, np.where(in_time, seconds, 2 * self.limit), self.limit)


def line_up(runs: pd.DataFrame, part: Part) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The solver's and the rival's runs on the instances that both have, in the same order."""
    ours, theirs = (
        runs[runs["solver"] == name].set_index("instance") for name in (part.solver, part.rival)
    )
    shared = sorted(ours.index.intersection(theirs.index))
    return ours.loc[shared], theirs.loc[shared]


def sides(runs: pd.DataFrame, part: Part) -> tuple[Side, Side]:
    """Both solvers where either solves: the other instances would only make them look alike."""
    ours, theirs = line_up(runs, part)
    telling = solved(ours) | solved(theirs)
    return Side.of(ours[telling]), Side.of(theirs[telling])


def despite_noise(test: Callable[[Side, Side], Finding], ours: Side, theirs: Side) -> Finding:
    """The finding as measured, if slowing either solver by the noise leaves its verdict alone."""
    finding = test(ours, theirs)
    if finding.verdict == "inconclusive":
        return finding
    shaken = (test(ours.slowed(), theirs), test(ours, theirs.slowed()))
    if all(other.verdict == finding.verdict for other in shaken):
        return finding
    return within_noise(finding)


def within_noise(finding: Finding) -> Finding:
    return replace(finding, verdict="inconclusive", reason="timing noise could change the verdict")
