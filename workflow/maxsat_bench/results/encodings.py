"""Runs seen as an algorithm under an encoding, and which encodings are best."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import TYPE_CHECKING, Any

from maxsat_bench.errors import InputError
from maxsat_bench.results.effort import CPU_TIME, Effort
from maxsat_bench.results.measures import par2, solved
from maxsat_bench.results.reading import Results
from maxsat_bench.results.scores import on_shared_instances

if TYPE_CHECKING:
    import pandas as pd

# How far two timings of one run may lie from their middle: a share of it, plus some seconds.
NOISE_SHARE = 0.1
NOISE_SECONDS = 0.05
TIES = (
    f"Encodings tie unless their PAR-2 still differs when every time may be off by "
    f"{NOISE_SHARE:.0%} and {NOISE_SECONDS} s."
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
    """The encodings that no other beats by more than timing noise; none if nothing is solved.

    A run that ended within noise of the limit might as well have been an abort.
    """
    done = solved(runs)
    if not done.any():
        return []
    scores = par2(runs)
    noise = (NOISE_SHARE * scores + NOISE_SECONDS).where(done, 0)
    unlucky = (scores + noise).where(scores + noise <= runs["time_limit"], 2 * runs["time_limit"])
    at_best = (scores - noise).groupby(runs["encoding"], sort=False).mean()
    at_worst = unlucky.groupby(runs["encoding"]).mean()
    solves_any = done.groupby(runs["encoding"], sort=False).any()
    return list(at_best.index[(at_best <= at_worst.min()) & solves_any])
