"""Which solvers are one algorithm: those whose presets and options differ only in encodings."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from typing import Any

from maxsat.encodings.registry import AUTO
from maxsat.options import ENCODING_OPTIONS, OptionError
from maxsat.presets import configure
from maxsat_bench.errors import InputError

Solvers = Sequence[Mapping[str, Any]]
"""As experiment.json describes them."""


@dataclass(frozen=True)
class _Variant:
    """A built-in solver, with its encodings set apart from its other options."""

    name: str
    preset: str
    encodings: dict[str, str]
    other_options: Mapping[str, object]
    is_as_it_comes: bool


def algorithms_and_encodings(solvers: Solvers) -> tuple[dict[str, str], dict[str, str]]:
    """Those of each solver that encodes: a built-in one, or any with `encode`."""
    algorithm_of: dict[str, str] = {}
    encoding_of: dict[str, str] = {}
    for group in _groups(solvers):
        name = _algorithm_name(group, set(algorithm_of.values()))
        axes = list(group[0].encodings)
        varying = [axis for axis in axes if len({each.encodings[axis] for each in group}) > 1]
        # Every preset takes constraint_encoding, so its default does not count.
        shown = varying or [axis for axis in axes if group[0].encodings[axis] != AUTO]
        labels = {" + ".join(each.encodings[axis] for axis in shown): each for each in group}
        for label, variant in labels.items() if shown else ():
            algorithm_of[variant.name], encoding_of[variant.name] = name, label
    for solver in solvers:
        if (encoding := solver.get("encode")) and not solver.get("preset"):
            # A sweep names its solvers after their encodings.
            before, _, after = solver["name"].rpartition(encoding)
            name = (before.removesuffix("encode=").removesuffix("-") + after).strip("-")
            algorithm_of[solver["name"]] = name or solver["name"]
            encoding_of[solver["name"]] = encoding
    return algorithm_of, encoding_of


def _groups(solvers: Solvers) -> list[list[_Variant]]:
    groups: dict[object, list[_Variant]] = {}
    for solver in solvers:
        if not solver.get("preset"):
            continue
        try:
            configuration = configure(solver["preset"], solver.get("options") or {}, load=False)
        except OptionError as error:
            raise InputError(f"solver {solver['name']} in experiment.json: {error}") from None
        preset, options = configuration.preset, asdict(configuration.options("plain"))
        encodings = {
            axis: options.pop(axis) for axis in ENCODING_OPTIONS if axis in preset.algorithm.takes
        }
        if preset.by_kind and "encoding" not in configuration.chosen:
            encodings["encoding"] = "by kind"
        others = {
            key: v
            for key, v in configuration.chosen.items()
            if key not in (*ENCODING_OPTIONS, "seed")
        }
        is_as_it_comes = configuration.chosen.keys() <= {"seed"}
        variant = _Variant(solver["name"], solver["preset"], encodings, others, is_as_it_comes)
        groups.setdefault((id(preset.algorithm), *options.values()), []).append(variant)
    # Beside a study of its constraints, a preset as it comes is a yardstick, with no choice made.
    studied = {
        group[0].preset
        for group in groups.values()
        if len({each.encodings.get("constraint_encoding") for each in group}) > 1
    }
    return [
        group
        for group in groups.values()
        if group[0].preset not in studied or not all(each.is_as_it_comes for each in group)
    ]


def _algorithm_name(group: list[_Variant], taken: set[str]) -> str:
    """The preset's name without an encoding's (msu4 for msu4-bdd), and any other options."""
    name = group[0].preset.removesuffix("-bdd").removesuffix("-sorter")
    if others := ", ".join(f"{key}={value}" for key, value in group[0].other_options.items()):
        name += f" ({others})"
    return group[0].name if name in taken else name
