"""From settings and YAML files to experiments. Every mistake is found here, before any run."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.definition import Experiment, Source
from maxsat_bench.experiment.document import Document
from maxsat_bench.experiment.limits import Limits, parse_memory, parse_time
from maxsat_bench.experiment.outputs import check_outputs
from maxsat_bench.experiment.resources import CONFIG_DIR
from maxsat_bench.experiment.settings import Settings
from maxsat_bench.experiment.solvers import (
    KINDS,
    Solver,
    command_solver,
    named_solver,
    split_command,
)
from maxsat_bench.text import suggest

NAME_PATTERN = r"\w(?:[\w .+-]{0,98}[\w+])?"
_RESERVED_NAMES = ("reference", "index.html", "readme.md")
_GENERATED_SETS = ["generated-plain", "generated-partial", "generated-weighted"]


def packaged_experiments() -> dict[str, Path]:
    return {path.stem: path for path in sorted((CONFIG_DIR / "experiments").glob("*.yaml"))}


def load_experiments(settings: Settings) -> list[Experiment]:
    names = list(dict.fromkeys(settings.experiment))
    if not names and not settings.instances:
        settings = replace(settings, generated=True)
    if settings.generated and settings.instances:
        raise InputError("give either instances or 'generated', not both")
    if not names and settings.solvers:
        return [_ad_hoc_experiment(settings)]
    names = names or settings.default_experiments
    if settings.name and len(names) > 1:
        raise InputError(f"name: {len(names)} experiments cannot share one name")
    experiments: dict[str, Experiment] = {}
    for name in names:
        document = Document(_find_file(name))
        experiment = _read_experiment(document, settings)
        if experiments.setdefault(experiment.name, experiment) is not experiment:
            raise InputError(
                f"{document.place('name')}: two experiments are named '{experiment.name}'"
            )
    return list(experiments.values())


@contextmanager
def _at(place: str) -> Iterator[None]:
    try:
        yield
    except (InputError, ValueError) as error:
        raise InputError(f"{place}: {error}") from None


def _find_file(name: str) -> Path:
    packaged = packaged_experiments()
    if name in packaged:
        return packaged[name]
    for path in (Path(name).expanduser(), Path(f"{name}.yaml")):
        if path.is_file():
            return path
    if Path(name).is_dir():
        raise InputError(f"{name} is a folder; to run on its instances, use --instances {name}")
    if "/" in name or name.endswith((".yaml", ".yml")):
        raise InputError(f"{name}: no such file")
    raise InputError(f"unknown experiment '{name}'; {suggest(name, packaged)}")


def _ad_hoc_experiment(settings: Settings) -> Experiment:
    with _at("name"):
        name = _checked_name(settings.name or "ad-hoc")
    return Experiment(
        name=name,
        title=name,
        sources=_given_sources(settings.instances or _GENERATED_SETS),
        solvers=_chosen_solvers(settings, {}, settings.seed),
        limits=_chosen_limits(settings, name, Limits(), None),
        seed=settings.seed,
    )


def _read_experiment(document: Document, settings: Settings) -> Experiment:
    document.validate("experiment.schema.yaml")
    data = document.data
    with _at("name" if settings.name else document.place("name")):
        own_name = document.spelling("name") if "name" in data else document.path.stem
        name = _checked_name(settings.name or own_name)
    seed = data.get("seed") if settings.seed is None else settings.seed
    published = _read_limits(document, "published_limits") if "published_limits" in data else None
    solvers = _read_solvers(document, settings.solvers, seed)
    published_numbers = _read_reference(document, "published")
    check_outputs(document, published_numbers)
    return Experiment(
        name=name,
        title=data.get("title", name),
        description=data.get("description", "").strip(),
        sources=_given_sources(settings.instances) or _read_sources(document, settings.generated),
        kinds=tuple(data.get("kinds", KINDS)),
        solvers=_chosen_solvers(settings, solvers, seed),
        limits=_chosen_limits(settings, name, _read_limits(document, "limits"), published),
        published_limits=published,
        seed=seed,
        published=published_numbers,
        claims=_read_reference(document, "claims"),
        outputs=data.get("outputs", []),
    )


def _checked_name(name: str) -> str:
    if not re.fullmatch(NAME_PATTERN, name):
        raise InputError(f"'{name}' cannot name a folder; use letters, digits, spaces and _ . + -")
    if name.lower() in _RESERVED_NAMES:
        raise InputError(f"results/{name} has another use; choose another name")
    return name


def _given_sources(texts: list[str]) -> tuple[Source, ...]:
    return tuple(Source(text, Path.cwd(), "instances") for text in texts)


def _read_sources(document: Document, generated: bool) -> tuple[Source, ...]:
    key = "generated_instances" if generated else "instances"
    if key not in document.data:
        if generated:
            return _given_sources(_GENERATED_SETS)
        raise InputError(f"{document.place()}: 'instances' is missing")
    value = document.data[key]
    entries: list[Any] = (
        [(key, n) for n in range(len(value))] if isinstance(value, list) else [(key,)]
    )
    folder = document.path.absolute().parent
    return tuple(Source(document.spelling(*at), folder, document.place(*at)) for at in entries)


def _read_limits(document: Document, key: str) -> Limits:
    limits, given = Limits(), document.data.get(key, {})
    if "time" in given:
        with _at(document.place(key, "time")):
            limits = replace(limits, time=parse_time(document.spelling(key, "time")))
    if "memory" in given:
        with _at(document.place(key, "memory")):
            limits = replace(limits, memory_mb=parse_memory(document.spelling(key, "memory")))
    return limits


def _chosen_limits(settings: Settings, name: str, own: Limits, published: Limits | None) -> Limits:
    limits = replace(own, time=settings.generated_time) if settings.generated else own
    if settings.limits == "published":
        if published is None:
            raise InputError(f"limits: the experiment '{name}' has no published limits")
        limits = published
    return Limits(settings.time or limits.time, settings.memory or limits.memory_mb)


def _read_solvers(document: Document, wanted: list[str], seed: int | None) -> dict[str, Solver]:
    """The file's solvers by name. Those that are not wanted need not be installed."""
    solvers, names = {}, set()
    for index, entry in enumerate(document.data["solvers"]):
        entry = {"preset": entry} if isinstance(entry, str) else entry
        with _at(document.place("solvers", index)):
            if "name" in entry:
                name = document.spelling("solvers", index, "name")
            elif not (name := entry.get("preset", "")):
                raise InputError("this solver needs a 'name'")
            if name in names:
                raise InputError(f"two solvers are named '{name}'; give each its own 'name'")
            names.add(name)
        if not wanted or name in wanted:
            solver = _read_solver(document, index, {**entry, "name": name}, seed)
            solvers[name] = replace(
                solver,
                name=name,
                format=entry.get("format", solver.format),
                trusted=entry.get("trust", False),
                kinds=tuple(entry.get("kinds", KINDS)),
            )
    return solvers


def _read_solver(document: Document, index: int, entry: dict[str, Any], seed: int | None) -> Solver:
    at = ("solvers", index)
    if "command" not in entry:
        preset, options = entry.get("preset", entry["name"]), entry.get("options")
        with _at(document.place(*at, "preset")):
            solver = named_solver(preset, {}, seed)
        with _at(document.place(*at, "options")):
            return named_solver(preset, options, seed) if options else solver
    with _at(document.place(*at, "command")):
        if "preset" in entry or "options" in entry:
            raise InputError("a solver has either a 'command', or a 'preset' with 'options'")
        command = entry["command"]
        if isinstance(command, str):
            words = split_command(command)
        else:
            words = [document.spelling(*at, "command", n) for n in range(len(command))]
        return command_solver(entry["name"], words, document.path.absolute().parent, seed)


def _chosen_solvers(
    settings: Settings, defined: dict[str, Solver], seed: int | None
) -> tuple[Solver, ...]:
    if not settings.solvers:
        return tuple(defined.values())
    chosen: dict[str, Solver] = {}
    file_names = [Path(word).name for word in settings.solvers]
    with _at("solvers"):
        for word in settings.solvers:
            if word in defined:
                solver = defined[word]
            elif "/" in word:
                name = Path(word).name if file_names.count(Path(word).name) == 1 else word
                solver = command_solver(name, [word], Path.cwd(), seed)
            else:
                solver = named_solver(word, {}, seed)
            if solver.name in chosen:
                raise InputError(f"two solvers are named '{solver.name}'")
            chosen[solver.name] = solver
    return tuple(chosen.values())


def _read_reference(document: Document, key: str) -> str | None:
    """The name of a file in config/KEY, or the path of one of the user's."""
    name: str | None = document.data.get(key)
    packaged = sorted(path.stem for path in (CONFIG_DIR / key).glob("*.yaml"))
    if name is None or name in packaged:
        return name
    path = document.path.absolute().parent / name
    if path.suffix in (".yaml", ".yml") and path.is_file():
        Document(path).validate(f"{key}.schema.yaml")
        return str(path)
    raise InputError(f"{document.place(key)}: there is no '{name}'; {suggest(name, packaged)}")
