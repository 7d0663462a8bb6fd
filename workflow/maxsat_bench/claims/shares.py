"""The tests that say "usually", "nearly always" or "rarely": a share against a threshold."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np

from maxsat_bench.claims import statistics
from maxsat_bench.claims.model import (
    FEWEST_INSTANCES,
    Finding,
    Part,
    by_interval,
    describe_interval,
    too_few,
)
from maxsat_bench.claims.pairing import Side, despite_noise, sides, within_noise
from maxsat_bench.results import aborted

if TYPE_CHECKING:
    import pandas as pd


def often_faster(runs: pd.DataFrame, part: Part, alpha: float) -> Finding:
    def test(ours: Side, theirs: Side) -> Finding:
        wins = int(np.sum(ours.score < theirs.score))
        wording = "faster on {} of the {} instances that either solves"
        return _share(wins, len(ours.score), wording, (part.share, math.inf), alpha)

    return despite_noise(test, *sides(runs, part))


def rarely_missed(runs: pd.DataFrame, part: Part, alpha: float) -> Finding:
    def test(ours: Side, theirs: Side) -> Finding:
        missed = int(np.sum(theirs.solved & ~ours.solved))
        wording = "misses {} of the {} instances that the rival solves"
        return _share(missed, int(theirs.solved.sum()), wording, (-math.inf, part.share), alpha)

    return despite_noise(test, *sides(runs, part))


def often_aborts(runs: pd.DataFrame, part: Part, alpha: float) -> Finding:
    def test(side: Side) -> Finding:
        aborts = int(np.sum(~side.solved))
        wording = "aborts on {} of {} instances"
        return _share(aborts, len(side.solved), wording, (part.share, math.inf), alpha)

    side = Side.of(runs)
    finding = test(side)
    if finding.verdict in ("inconclusive", test(side.slowed()).verdict):
        return finding
    return within_noise(finding)


def aborts_by(runs: pd.DataFrame, part: Part, alpha: float) -> Finding:
    causes = runs.loc[aborted(runs), "status"]
    count = int((causes == part.status).sum())
    wording = f"{part.status} in {{}} of {{}} aborts"
    return _share(count, len(causes), wording, (part.share, math.inf), alpha)


def _share(
    count: int, total: int, wording: str, claimed: tuple[float, float], alpha: float
) -> Finding:
    evidence = wording.format(count, total)
    if total < FEWEST_INSTANCES:
        return too_few(total, FEWEST_INSTANCES, evidence)
    interval = statistics.share_interval(count, total, alpha)
    evidence += f": {count / total:.0%}, exact {describe_interval(interval, alpha, '.1%')}"
    return by_interval(count / total, interval, claimed, total, evidence)
