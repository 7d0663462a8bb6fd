"""Runs seen as an algorithm under an encoding, and which encodings are best."""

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

ADVICE = ["use", "certainty", "runner-up", "against it", "p", "shown worse", "kept open by"]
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


def advise(runs: pd.DataFrame, effort: Effort) -> list[str]:
    """Put one algorithm's leading encoding to the claims' test `better` against each other one.

    Gives the cells under `ADVICE`.
    """
    if not solved(runs).any():
        return ["", "nothing solved", "", "", "", "none", ""]
    ranking = par2(runs).groupby(runs["encoding"], sort=False).mean().sort_values(kind="stable")
    leader, *rivals = ranking.index
    if not rivals:
        return [leader, "no rival", "", "", "", "none", ""]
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
    second, rest = rivals[0], ", ".join(name for name in rivals if name not in worse)
    record = "{} won, {} tied, {} lost".format(*pairs[second].record)
    p_value = "" if (p := findings[second].p_value) is None else f"{p:.2g}"
    beaten = (", ".join(worse) or "none") if rest else "all others"
    return [leader, certainty, second, record, p_value, beaten, rest]
