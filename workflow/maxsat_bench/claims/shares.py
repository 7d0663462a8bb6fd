"""The tests that say "usually", "nearly always" or "rarely": a share against a threshold."""

import math

import numpy as np
import pandas as pd

from maxsat_bench.analysis.effort import CPU_TIME, measured_by
from maxsat_bench.analysis.inference import Finding, Sample, decide, no_data
from maxsat_bench.analysis.measures import aborted
from maxsat_bench.analysis.pairing import Pairs, Side, beyond_noise
from maxsat_bench.analysis.statistics import Flags
from maxsat_bench.claims.comparisons import introduced
from maxsat_bench.claims.model import Part


def often_faster(runs: pd.DataFrame, part: Part, alpha: float) -> Finding:
    runs, effort = measured_by(runs, part.measure or "cpu_time")
    pairs = Pairs.of(runs, part.solver, part.rival, effort)
    if effort.is_signed and part.factor > 1:
        return no_data(f"a factor is a ratio, and {part.measure} has values below 0")
    if effort.note and not len(pairs.families):
        return no_data(effort.note.rstrip("."))
    if part.factor > 1:
        return _often_far_faster(pairs, part, alpha)
    sample = _of_pairs(pairs, pairs.outcomes > 0, part).only(pairs.outcomes != 0)
    counts = "{} wins, {} ties and {} losses where either solves".format(*pairs.record)
    return introduced(counts, decide(sample, alpha))


def _often_far_faster(pairs: Pairs, part: Part, alpha: float) -> Finding:
    """An abort shows only that the rival needs more than the limit, which may not be enough."""
    ours, theirs = pairs.ours, pairs.theirs
    at_least = np.where(theirs.solved, theirs.score, theirs.limit if pairs.effort.is_time else 0)
    certain = ours.solved & (at_least > part.factor * np.maximum(ours.score, pairs.floor))
    unknown = ~certain & ~theirs.solved
    counts = (
        f"that far ahead on {certain.sum()} of the {len(certain)} instances that either solves, "
        f"and the limit hides the answer on {unknown.sum()}"
    )
    finding = decide(_of_pairs(pairs, certain, part), alpha)
    if finding.verdict == "contradicted":
        finding = decide(_of_pairs(pairs, certain | unknown, part), alpha)
        if finding.verdict != "contradicted":
            reason = "the time limit is too low to show or to rule out such a factor"
            finding = Finding("inconclusive", finding.instances, "", reason)
    return introduced(counts, finding)


def rarely_missed(runs: pd.DataFrame, part: Part, alpha: float) -> Finding:
    pairs = Pairs.of(runs, part.solver, part.rival)
    missed = ~pairs.ours.solved
    claimed = (-math.inf, part.share)
    sample = Sample("share", missed.astype(float), pairs.families, pairs.scope, claimed)
    counts = f"misses {missed.sum()} of the {pairs.theirs.solved.sum()} that the rival solves"
    narrow = missed & (pairs.outcomes == 0)
    return introduced(counts, decide(sample.only(pairs.theirs.solved & ~narrow), alpha))


def often_aborts(runs: pd.DataFrame, part: Part, alpha: float) -> Finding:
    side = Side.of(runs)
    clear = ~side.solved | beyond_noise(side.score, side.limit, CPU_TIME)
    counts = f"aborts on {np.sum(~side.solved)} of {len(runs)} instances"
    return introduced(counts, decide(_of_runs(runs, aborted(runs), part).only(clear), alpha))


def aborts_by(runs: pd.DataFrame, part: Part, alpha: float) -> Finding:
    explained = aborted(runs) & ~runs["status"].isin(["unknown", "missing"])
    if aborted(runs).any() and not explained.any():
        return no_data(f"no abort of {part.solver} has a recorded cause")
    hits = runs["status"] == part.status
    counts = f"{part.status} in {hits.sum()} of the {explained.sum()} aborts of known cause"
    sample = _of_runs(runs, hits, part).only(explained.to_numpy(bool))
    return introduced(counts, decide(sample, alpha))


def _of_pairs(pairs: Pairs, hits: Flags, part: Part) -> Sample:
    return Sample("share", hits.astype(float), pairs.families, pairs.scope, (part.share, math.inf))


def _of_runs(runs: pd.DataFrame, hits: pd.Series, part: Part) -> Sample:
    families = runs["family"].to_numpy(str)
    return Sample("share", hits.to_numpy(float), families, families, (part.share, math.inf))
