"""The tests `better`, `no-worse` and `close`: one solver against another, on one measure."""

from __future__ import annotations

import math
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from maxsat_bench.claims import statistics
from maxsat_bench.claims.model import (
    FEWEST_INSTANCES,
    Finding,
    Part,
    Verdict,
    by_interval,
    describe_interval,
    too_few,
)
from maxsat_bench.claims.pairing import Side, despite_noise, line_up, sides
from maxsat_bench.claims.statistics import Flags, Floats
from maxsat_bench.results import solved

if TYPE_CHECKING:
    import pandas as pd

_FEWEST_TO_RESAMPLE = 10


def compare(runs: pd.DataFrame, part: Part, alpha: float) -> Finding:
    if part.measure == "solved":
        return despite_noise(partial(_compare_solved, part, alpha), *sides(runs, part))
    if part.measure == "par2":
        return despite_noise(partial(_compare_par2, part, alpha), *sides(runs, part))
    return _compare_statistic(runs, part, alpha)


def _compare_solved(part: Part, alpha: float, ours: Side, theirs: Side) -> Finding:
    total = len(ours.solved)
    ahead = int(np.sum(ours.solved & ~theirs.solved))
    behind = int(np.sum(theirs.solved & ~ours.solved))
    evidence = (
        f"{ours.solved.sum()} solved against {theirs.solved.sum()} "
        f"({ahead} and {behind} that the other does not solve)"
    )
    if total < FEWEST_INSTANCES:
        return too_few(total, FEWEST_INSTANCES, evidence)
    lead = (ahead - behind) / total
    if not part.margin:
        p_value = statistics.mcnemar(ahead, behind)
        evidence += f"; exact McNemar p = {p_value:.2g}"
        return _by_p_value(p_value, alpha, ahead > behind, lead, total, evidence)
    interval = statistics.lead_interval(ahead, behind, total, alpha)
    claimed = {
        "better": (part.margin, math.inf),
        "no-worse": (-part.margin, math.inf),
        "close": (-part.margin, part.margin),
    }[part.test]
    evidence += f"; lead {lead:+.0%}, {describe_interval(interval, alpha, '+.1%')}"
    return by_interval(lead, interval, claimed, total, evidence)


def _compare_par2(part: Part, alpha: float, ours: Side, theirs: Side) -> Finding:
    # A pair is a tie unless the quicker run would still be the quicker on an unlucky day.
    clear = (ours.slowed().score < theirs.score) | (theirs.slowed().score < ours.score)
    label = "mean PAR-2 in seconds"
    return _compare_sizes(part, alpha, label, ours.score, theirs.score, ties=~clear)


def _compare_statistic(runs: pd.DataFrame, part: Part, alpha: float) -> Finding:
    """Only finished runs count: one that was stopped has seen just the easy part of its search."""
    usable = runs[solved(runs) & runs[part.measure].notna()]
    if part.measure == "mean_core_size":  # Zero means that the run found no core to measure.
        usable = usable[usable[part.measure] > 0]
    ours, theirs = (side[part.measure].to_numpy(float) for side in line_up(usable, part))
    label = f"{part.measure}, averaged where both solve,"
    return _compare_sizes(part, alpha, label, ours, theirs, ties=ours == theirs)


def _compare_sizes(
    part: Part, alpha: float, label: str, ours: Floats, theirs: Floats, ties: Flags
) -> Finding:
    """Compare two paired measures of which less is better."""
    total = len(ours)
    evidence = f"{label} {ours.mean():.4g} against {theirs.mean():.4g}" if total else ""
    needed = _FEWEST_TO_RESAMPLE if part.margin else FEWEST_INSTANCES
    if total < needed:
        return too_few(total, needed, evidence)
    if part.margin:
        return _by_ratio(part, alpha, ours, theirs, evidence)
    gains = np.where(ties, 0, theirs - ours)
    p_value, sign = statistics.signed_rank(gains)
    evidence += (
        f"; lower on {np.sum(gains > 0)}, higher on {np.sum(gains < 0)}, "
        f"tied on {np.sum(ties)}; Wilcoxon p = {p_value:.2g}"
    )
    ratio = float(ours.sum() / theirs.sum()) if theirs.any() else None
    if p_value < alpha and sign != np.sign(gains.sum()):
        reason = "the ranks favour one solver and the mean the other"
        return Finding("inconclusive", total, evidence, reason, ratio, p_value=p_value)
    return _by_p_value(p_value, alpha, sign > 0, ratio, total, evidence)


def _by_ratio(part: Part, alpha: float, ours: Floats, theirs: Floats, evidence: str) -> Finding:
    if not theirs.all():
        reason = "a ratio needs the rival's values to be above zero"
        return Finding("inconclusive", len(ours), evidence, reason)
    ratio = float(ours.mean() / theirs.mean())
    interval = statistics.ratio_interval(ours, theirs, alpha)
    factor = 1 + part.margin
    claimed = {
        "better": (-math.inf, 1 / factor),
        "no-worse": (-math.inf, factor),
        "close": (1 / factor, factor),
    }[part.test]
    evidence += f"; ratio {ratio:.2f}, bootstrap {describe_interval(interval, alpha, '.2f')}"
    return by_interval(ratio, interval, claimed, len(ours), evidence)


def _by_p_value(
    p_value: float, alpha: float, as_claimed: bool, effect: float | None, total: int, evidence: str
) -> Finding:
    if p_value >= alpha:
        reason = "no significant difference, which is no evidence either way"
        return Finding("inconclusive", total, evidence, reason, effect, p_value=p_value)
    verdict: Verdict = "reproduced" if as_claimed else "contradicted"
    return Finding(verdict, total, evidence, "", effect, p_value=p_value)
