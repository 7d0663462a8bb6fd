"""The tests `better`, `no-worse` and `close`: one solver against another, on one measure."""

import math
from dataclasses import replace

import numpy as np
import pandas as pd

from maxsat_bench.analysis.effort import EFFORTS, column_effort, measured_by, values_of
from maxsat_bench.analysis.inference import Finding, Sample, decide, no_data
from maxsat_bench.analysis.measures import solved
from maxsat_bench.analysis.pairing import Pairs, beyond_noise, line_up
from maxsat_bench.analysis.statistics import Floats, Interval
from maxsat_bench.claims.model import Part
from maxsat_bench.folders.columns import COLUMNS


def compare(runs: pd.DataFrame, part: Part, alpha: float) -> Finding:
    if part.measure == "solved":
        return _compare_solved(Pairs.of(runs, part.solver, part.rival), part, alpha)
    if part.measure == "score":
        return _compare_scores(runs, part, alpha)
    if part.measure == "par2" or part.measure in EFFORTS:
        return _compare_effort(runs, part, alpha)
    return _compare_statistic(runs, part, alpha)


def introduced(counts: str, finding: Finding) -> Finding:
    """The finding, with the plain counts before the test's figures."""
    return replace(finding, evidence="; ".join(filter(None, [counts, finding.evidence])))


def _compare_solved(pairs: Pairs, part: Part, alpha: float) -> Finding:
    differ = pairs.ours.solved != pairs.theirs.solved
    leads = np.where(differ, pairs.outcomes, 0)
    counts = (
        f"{pairs.ours.solved.sum()} solved against {pairs.theirs.solved.sum()} "
        f"({np.sum(leads > 0)} and {np.sum(leads < 0)} that the other does not solve"
    )
    narrow = np.sum(differ & (leads == 0))
    counts += f", and {narrow} within noise of the limit)" if narrow else ")"
    sample = Sample("gain", leads, pairs.families, pairs.scope)
    if part.margin:
        sample = replace(sample, kind="lead", claimed=_claimed_gain(part.test, part.margin))
        return introduced(counts, decide(sample, alpha))
    lead = float(leads.mean()) if len(leads) else None
    return introduced(counts, replace(decide(sample, alpha), effect=lead))


def _compare_scores(runs: pd.DataFrame, part: Part, alpha: float) -> Finding:
    """Where neither has a model, the two would only look alike."""
    ours, theirs = line_up(runs.dropna(subset="score"), part.solver, part.rival)
    telling = ((ours["score"] > 0) | (theirs["score"] > 0)).to_numpy(bool)
    # The exact scores are subtracted first: as floats, those of 64-bit costs could be equal.
    gains = (ours["score"] - theirs["score"]).to_numpy(float)[telling]
    scope = ours["family"].to_numpy(str)
    sample = Sample("gain", gains, scope[telling], scope)
    if not len(gains):
        return decide(sample, alpha)
    means = (side["score"].astype(float).mean() for side in (ours, theirs))
    counts = "score {:.4f} against {:.4f}; ".format(*means) + (
        f"cheaper on {np.sum(gains > 0)}, dearer on {np.sum(gains < 0)}, "
        f"tied on {np.sum(gains == 0)} where either has a model"
    )
    if part.margin:
        sample = replace(sample, kind="difference", claimed=_claimed_gain(part.test, part.margin))
        return introduced(counts, decide(sample, alpha))
    return introduced(counts, replace(decide(sample, alpha), effect=float(gains.mean())))


def _claimed_gain(test: str, margin: float) -> Interval:
    return {
        "better": (margin, math.inf),
        "no-worse": (-margin, math.inf),
        "close": (-margin, margin),
    }[test]


def _compare_effort(runs: pd.DataFrame, part: Part, alpha: float) -> Finding:
    runs, effort = measured_by(runs, "cpu_time" if part.measure == "par2" else part.measure)
    pairs = Pairs.of(runs, part.solver, part.rival, effort)
    label = f"mean PAR-2 in {effort.unit}"
    return _compare_sizes(part, alpha, label, pairs.savings(), pairs.ours.score, pairs.theirs.score)


def _compare_statistic(runs: pd.DataFrame, part: Part, alpha: float) -> Finding:
    """A stopped run has not finished counting, but the cores that it found have their size."""
    values = values_of(runs, part.measure)
    for name in part.solvers:
        if values[runs["solver"] == name].isna().all():
            return no_data(f"no run of {name} reports {part.measure}")
    if is_size := part.measure == "mean_core_size":  # Zero means that the run found no core.
        usable, where = (values > 0) & (runs["status"] != "wrong"), "both found a core"
    else:
        least = 0 if COLUMNS.get(part.measure) == "count" else -math.inf
        usable, where = solved(runs) & (values >= least), "both solve"
    effort = column_effort(part.measure, values[usable])
    sides = line_up(runs.assign(value=values)[usable], part.solver, part.rival)
    ours, theirs = (side["value"].to_numpy(float) for side in sides)
    scope = line_up(runs, part.solver, part.rival)[0]["family"].to_numpy(str)
    differ = is_size | beyond_noise(ours, theirs, effort) | beyond_noise(theirs, ours, effort)
    floor = 0 if is_size else effort.step
    savings = theirs - ours if effort.is_signed else np.log((theirs + floor) / (ours + floor))
    sample = Sample("gain", savings * differ, sides[0]["family"].to_numpy(str), scope)
    if effort.is_signed and part.margin:
        return no_data(f"a margin is a ratio, and {part.measure} has values below 0")
    if effort.is_signed:
        return decide(sample, alpha)
    label = f"{part.measure}, averaged where {where} ({len(ours)} of {len(scope)} instances),"
    return _compare_sizes(part, alpha, label, sample, ours, theirs)


def _compare_sizes(
    part: Part, alpha: float, label: str, savings: Sample, ours: Floats, theirs: Floats
) -> Finding:
    """Compare two paired measures of which less is better, by the logarithms of their ratios."""
    gains = savings.values
    if not len(gains):
        return decide(savings, alpha)
    low, high = _claimed_gain(part.test, math.log1p(part.margin))
    ratios = replace(savings, kind="log ratio", values=-gains, claimed=(-high, -low))
    if part.margin:
        finding = decide(ratios, alpha)
    else:
        finding = replace(decide(savings, alpha), effect=math.exp(-gains.mean()))
    of_means = math.log((ours.mean() + 1e-9) / (theirs.mean() + 1e-9))
    if finding.verdict not in ("inconclusive", ratios.side(of_means)):
        reason = "the typical ratio points one way, and the ratio of the means does not"
        finding = replace(finding, verdict="inconclusive", reason=reason)
        finding = replace(finding, population="", falls_without=(), minimum="")
    counts = (
        f"{label} {ours.mean():.4g} against {theirs.mean():.4g}; lower on {np.sum(gains > 0)}, "
        f"higher on {np.sum(gains < 0)}, tied on {np.sum(gains == 0)}"
    )
    return introduced(counts, finding)
