"""Runs seen as an algorithm under an encoding, and which encodings are best."""

from dataclasses import dataclass

import pandas as pd

from maxsat_bench.analysis.effort import CPU_TIME, Effort
from maxsat_bench.analysis.inference import ALPHA, FEWEST_UNITS, decide
from maxsat_bench.analysis.measures import missing, par2, solved
from maxsat_bench.analysis.pairing import NOISE_SECONDS, NOISE_SHARE, Pairs, beyond_noise
from maxsat_bench.analysis.scores import on_shared_instances
from maxsat_bench.errors import InputError
from maxsat_bench.experiment.variants import algorithms_and_encodings
from maxsat_bench.folders.reading import Results
from maxsat_bench.text import distinct

TIES = (
    f"Encodings tie where their PAR-2 differs by no more than timing noise: {NOISE_SHARE:.0%} and "
    f"{NOISE_SECONDS} s."
)


def encoding_runs(results: Results) -> pd.DataFrame:
    """The runs of built-in solvers that encode, with further columns algorithm and encoding."""
    algorithm_of, encoding_of = algorithms_and_encodings(results.solvers)
    runs = results.planned
    runs = runs[runs["solver"].isin(algorithm_of)]
    return runs.assign(
        algorithm=runs["solver"].map(algorithm_of), encoding=runs["solver"].map(encoding_of)
    )


def by_algorithm(runs: pd.DataFrame) -> dict[str, pd.DataFrame]:
    """Each algorithm's runs, on the instances that all its encodings have attempted."""
    if "algorithm" not in runs:
        raise InputError("these runs name no encodings: use encoding_runs(load_results(FOLDER))")
    shared = {name: on_shared_instances(own) for name, own in runs.groupby("algorithm", sort=False)}
    return {name: own for name, own in shared.items() if len(own)}


def by_family(runs: pd.DataFrame) -> list[tuple[str, pd.DataFrame]]:
    """Each family's runs, and then those of all."""
    return [*runs.groupby("family"), (distinct("all families", runs["family"]), runs)]


def best_encodings(runs: pd.DataFrame, effort: Effort = CPU_TIME) -> list[str]:
    """The encodings whose PAR-2 ties with the lowest; none if nothing is solved."""
    scores = par2(runs).groupby(runs["encoding"], sort=False).mean()
    scores = scores[solved(runs).groupby(runs["encoding"], sort=False).any()]
    return list(scores.index[~beyond_noise(scores.min(), scores.to_numpy(float), effort)])


@dataclass(frozen=True)
class Advice:
    """The encoding with the lowest PAR-2, and how it fares against the others."""

    use: str
    certainty: str
    shown_worse: tuple[str, ...] = ()
    runner_up: str = ""
    record: tuple[int, int, int] = (0, 0, 0)
    """Wins, ties and losses against the runner-up."""
    p_value: float | None = None
    not_shown_worse: tuple[str, ...] = ()


def advise(runs: pd.DataFrame, effort: Effort) -> Advice:
    """Put one algorithm's leading encoding to the claims' test `better` against each other one."""
    if not solved(runs).any():
        return Advice("", "nothing solved")
    ranking = par2(runs).groupby(runs["encoding"], sort=False).mean().sort_values(kind="stable")
    leader, *rivals = ranking.index
    if not rivals:
        return Advice(leader, "no rival")
    named = runs.assign(solver=runs["encoding"])
    pairs = {rival: Pairs.of(named, leader, rival, effort) for rival in rivals}
    findings = {rival: decide(pair.savings()) for rival, pair in pairs.items()}
    worse = tuple(rival for rival, found in findings.items() if found.verdict == "reproduced")
    if missing(runs).any():  # Such runs count against an encoding, but cannot show it to be worse.
        whole = {name: Pairs.of(named[~missing(runs)], leader, name, effort) for name in worse}
        worse = tuple(n for n in worse if decide(whole[n].savings()).verdict == "reproduced")
    # Any encoding might have led by luck, so the one-sided level is shared out among them all.
    strict = 2 * ALPHA / len(ranking)
    if len(worse) < len(rivals):
        too_few = runs.loc[solved(runs), "instance"].nunique() < FEWEST_UNITS
        certainty = "too few instances" if too_few else "open"
    elif all(decide(pair.savings(), strict).verdict == "reproduced" for pair in pairs.values()):
        certainty = "sure"
    else:
        certainty = "likely"
    second = rivals[0]
    record, rest = pairs[second].record, tuple(name for name in rivals if name not in worse)
    return Advice(leader, certainty, worse, second, record, findings[second].p_value, rest)
