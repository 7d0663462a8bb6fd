"""The Evaluations' anytime score: (1 + best known cost) / (1 + cost found), or 0 for no model."""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from statistics import median_low
from typing import Any

import numpy as np
import pandas as pd

from maxsat_bench.analysis.measures import one_per_instance
from maxsat_bench.errors import InputError
from maxsat_bench.folders.limits import deadline, on_wall_clock
from maxsat_bench.folders.lower_limits import was_cut
from maxsat_bench.folders.planned import with_missing
from maxsat_bench.folders.reading import Results
from maxsat_bench.text import counted

RULE = "The score is the mean of (1 + best known cost) / (1 + cost found), with 0 for no model."

_REFERENCES = ["reference_cost", "best_known_cost"]

Steps = list[tuple[float, int]]
"""When a run's cost fell, and to what."""


def anytime_runs(results: Results) -> pd.DataFrame:
    """A run for each solver and instance, with its `score` at the time limit as a Fraction.

    An unsatisfiable instance has no score. Of repeats, the median score counts.
    """
    runs = with_missing(results.as_measured)
    costs = costs_at(results, runs, deadline(results.description))
    return _with_scores(one_per_instance(results.runs), runs, costs)


def scored(runs: pd.DataFrame) -> pd.DataFrame:
    """Like `anytime_runs`, from the runs' final costs alone. Scores that they have are kept."""
    if "score" in runs:
        return runs
    if runs["cost"].dtype.kind == "f":
        raise InputError(
            "these costs are floats, which may be rounded; read them with load(FOLDER)"
        )
    if was_cut(runs).any():
        raise InputError(
            "these runs were cut short and have lost their costs; "
            "score them with anytime_runs(load_results(FOLDER, SECONDS))"
        )
    runs = with_missing(runs)
    return _with_scores(one_per_instance(runs), runs, map(_final_cost, runs.itertuples()))


def mean_scores(runs: pd.DataFrame) -> dict[str, Fraction]:
    """Each solver's exact mean over the runs that have a score."""
    groups = runs.dropna(subset="score").groupby("solver", sort=False)["score"]
    return {solver: sum(scores, Fraction()) / len(scores) for solver, scores in groups}


def best_known(runs: pd.DataFrame) -> dict[str, int | None]:
    """The least known cost of each instance that may have a model; None if none is known."""
    found: dict[str, list[int]] = {name: [] for name in runs["instance"]}
    reported: dict[str, list[int]] = {name: [] for name in found}
    unsatisfiable, proved = set(), set()
    for run in runs.itertuples():
        if (cost := _final_cost(run)) is not None:
            found[run.instance].append(cost)
            if run.status == "optimum":
                proved.add(run.instance)
        others = run.reference_cost, run.best_known_cost
        reported[run.instance] += [cost for cost in others if isinstance(cost, int)]
        if "unsat" in (run.status, run.reference_cost):
            unsatisfiable.add(run.instance)
    # A reference that undercuts an optimum which stands was matched by name, to another formula.
    return {
        name: min(costs if name in proved else costs + reported[name], default=None)
        for name, costs in found.items()
        if costs or name not in unsatisfiable
    }


def improvements(results: Results, runs: pd.DataFrame) -> Iterator[Steps]:
    """The steps of each of these uncut runs.

    Only the last model was checked. So no announced cost counts as better than that one, and a
    run without one has no steps, whatever it announced.
    """
    uppers = results.bounds[results.bounds["bound"] == "upper"]
    announced: dict[tuple[object, ...], Steps] = {}
    for bound in uppers.sort_values("seconds", kind="stable").itertuples():
        key = bound.solver, bound.instance, bound.seed
        announced.setdefault(key, []).append((bound.seconds, bound.value))
    on_wall = on_wall_clock(results.description)
    for run in runs.itertuples():
        if (cost := _final_cost(run)) is None:
            yield []
            continue
        end = min(run.wall_time, run.wall_limit) if on_wall else min(run.cpu_time, run.time_limit)
        own = announced.get((run.solver, run.instance, run.seed))
        own = own or announced.get((run.solver, run.instance, None), [])
        yield [*((at, max(value, cost)) for at, value in own if at < end), (end, cost)]


def costs_at(results: Results, runs: pd.DataFrame, seconds: float) -> list[int | None]:
    """The cost that each of these uncut runs had by then."""
    return [
        min((cost for at, cost in steps if at <= seconds), default=None)
        for steps in improvements(results, runs)
    ]


def scores_over_time(results: Results, runs: pd.DataFrame, times: Sequence[float]) -> pd.DataFrame:
    """The mean score of each solver in `runs`, on its instances there, at each of `times`."""
    measured = with_missing(results.as_measured)
    best = best_known(measured)
    wanted = set(zip(runs["solver"], runs["instance"], strict=True))
    repeats: dict[tuple[str, str], list[Any]] = {}
    for run, steps in zip(measured.itertuples(), improvements(results, measured), strict=True):
        if (key := (run.solver, run.instance)) in wanted and run.instance in best:
            levels = [0.0, *(float(_score(best[run.instance], cost)) for _, cost in steps)]
            reached = np.searchsorted([at for at, _ in steps], times, side="right")
            repeats.setdefault(key, []).append(np.maximum.accumulate(levels)[reached])
    wrong = _wrong(measured)
    curves: dict[str, list[Any]] = {}
    for key, own in repeats.items():
        median = np.sort(own, axis=0)[(len(own) - 1) // 2]
        curves.setdefault(key[0], []).append(median * (key not in wrong))
    return pd.DataFrame({name: np.mean(own, axis=0) for name, own in curves.items()}, index=times)


def score_notes(results: Results, runs: pd.DataFrame, over_time: bool = False) -> list[str]:
    """What clouds the scores of these runs."""
    measured, description = results.as_measured, results.description
    best, names = best_known(measured), set(runs["instance"])
    notes = []
    if unsatisfiable := len(names.intersection(measured["instance"]) - set(best)):
        notes.append(f"Left out of the score: {counted(unsatisfiable, 'unsatisfiable instance')}.")
    if negative := sum((best.get(name) or 0) < 0 for name in names):
        notes.append(
            f"On {counted(negative, 'instance')} the best known cost is negative, so both costs "
            "are first raised by twice its magnitude."
        )
    here = best_known(measured.assign(reference_cost=None, best_known_cost=None))
    borrowed = {name for name in names & set(best) if best[name] != here.get(name)}
    referenced = set(measured.dropna(how="all", subset=_REFERENCES)["instance"])
    proved = set(measured.loc[measured["status"] == "optimum", "instance"])
    if own := len({name for name in names if best.get(name) is not None} - referenced - proved):
        notes.append(
            f"On {counted(own, 'instance')} the best known cost is only the best of these runs, "
            "so scores do not carry over to other experiments."
        )
    references = description.get("references") or {}
    if by_name := sum(bool(references.get(name, {}).get("matched_by_name")) for name in borrowed):
        notes.append(
            f"On {counted(by_name, 'instance')} the best known cost is matched by name alone, "
            "and may be another formula's."
        )
    if over_time or "measured_time_limit" in description:
        notes.append(
            "Costs before a run's end are as announced, unchecked, and never count as better than "
            "its checked final cost. A run that announced none scores from its end."
        )
    return notes


def _final_cost(run: Any) -> int | None:
    return run.cost if run.status != "wrong" and isinstance(run.cost, int) else None


def _score(best: int | None, cost: int | None) -> Fraction:
    """A negative best cost, as in pseudo-Boolean problems, is scored by the same distance."""
    if best is None or cost is None:
        return Fraction()
    return Fraction(1 + abs(best), 1 + abs(best) + cost - best)


def _with_scores(
    shown: pd.DataFrame, runs: pd.DataFrame, costs: Iterable[int | None]
) -> pd.DataFrame:
    best, wrong = best_known(runs), _wrong(runs)
    repeats: dict[tuple[str, str], list[Fraction]] = {}
    for solver, instance, cost in zip(runs["solver"], runs["instance"], costs, strict=True):
        if instance in best:
            repeats.setdefault((solver, instance), []).append(_score(best[instance], cost))
    scores = {key: Fraction() if key in wrong else median_low(own) for key, own in repeats.items()}
    cells = [scores.get(key) for key in zip(shown["solver"], shown["instance"], strict=True)]
    return shown.assign(score=pd.Series(cells, index=shown.index, dtype=object))


def _wrong(runs: pd.DataFrame) -> set[tuple[str, str]]:
    wrong = runs[runs["status"] == "wrong"]
    return set(zip(wrong["solver"], wrong["instance"], strict=True))
