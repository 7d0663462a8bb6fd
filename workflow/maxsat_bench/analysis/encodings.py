"""Runs seen as an algorithm under an encoding, and which encodings are best."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import TYPE_CHECKING, Any

from maxsat_bench.analysis.effort import CPU_TIME, Effort
from maxsat_bench.analysis.inference import ALPHA, FEWEST_UNITS, decide
from maxsat_bench.analysis.measures import par2, solved
from maxsat_bench.analysis.pairing import NOISE_SECONDS, NOISE_SHARE, Pairs, beyond_noise
from maxsat_bench.analysis.scores import on_shared_instances
from maxsat_bench.errors import InputError
from maxsat_bench.folders.reading import Results

if TYPE_CHECKING:
    import pandas as pd

ALL_FAMILIES = "all families"
TIES = (
    f"Encodings tie where their PAR-2 differs by no more than timing noise: {NOISE_SHARE:.0%} and "
    f"{NOISE_SECONDS} s."
)

_AXES = ("encoding", "weighted_encoding")


@dataclass(frozen=True)
class _Variant:
    """A built-in solver, with its encodings set apart from its other options."""

    name: str
    preset: str
    encodings: dict[str, str]
    other_options: Mapping[str, object]


def encoding_runs(results: Results) -> pd.DataFrame:
    """The runs of built-in solvers that encode, with the further columns algorithm and encoding.

    Solvers are one algorithm when their presets and options differ in nothing but encodings.
    """
    algorithm_of: dict[str, str] = {}
    encoding_of: dict[str, str] = {}
    for group in _groups(results.description.get("solvers", [])):
        name = _algorithm_name(group, set(algorithm_of.values()))
        axes = list(group[0].encodings)
        varying = [axis for axis in axes if len({each.encodings[axis] for each in group}) > 1]
        labels = {" + ".join(each.encodings[a] for a in varying or axes): each for each in group}
        for label, variant in labels.items():
            algorithm_of[variant.name], encoding_of[variant.name] = name, label
    runs = results.runs[results.runs["solver"].isin(algorithm_of)]
    return runs.assign(
        algorithm=runs["solver"].map(algorithm_of), encoding=runs["solver"].map(encoding_of)
    )


def _groups(solvers: list[Mapping[str, Any]]) -> list[list[_Variant]]:
    from maxsat.options import OptionError
    from maxsat.presets import configure

    groups: dict[object, list[_Variant]] = {}
    for solver in solvers:
        if not solver.get("preset"):
            continue
        try:
            configuration = configure(solver["preset"], solver.get("options") or {})
        except OptionError as error:
            raise InputError(f"solver {solver['name']} in experiment.json: {error}") from None
        preset, options = configuration.preset, asdict(configuration.options("plain"))
        encodings = {axis: options.pop(axis) for axis in _AXES if axis in preset.algorithm.takes}
        if preset.by_kind and "encoding" not in configuration.chosen:
            encodings["encoding"] = "by kind"
        others = {key: v for key, v in configuration.chosen.items() if key not in (*_AXES, "seed")}
        if encodings:
            variant = _Variant(solver["name"], solver["preset"], encodings, others)
            groups.setdefault((id(preset.algorithm), *options.values()), []).append(variant)
    return list(groups.values())


def _algorithm_name(group: list[_Variant], taken: set[str]) -> str:
    """The preset's name without an encoding's (msu4 for msu4-bdd), and any other options."""
    name = group[0].preset.removesuffix("-bdd").removesuffix("-sorter")
    if others := ", ".join(f"{key}={value}" for key, value in group[0].other_options.items()):
        name += f" ({others})"
    return group[0].name if name in taken else name


def by_algorithm(runs: pd.DataFrame) -> dict[str, pd.DataFrame]:
    """Each algorithm's runs, on the instances that all its encodings have attempted."""
    if "algorithm" not in runs:
        raise InputError("these runs name no encodings: use encoding_runs(load_results(FOLDER))")
    shared = {name: on_shared_instances(own) for name, own in runs.groupby("algorithm", sort=False)}
    return {name: own for name, own in shared.items() if len(own)}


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
    return Advice(leader, certainty, worse, second, pairs[second].record, findings[second].p_value)
