"""From settings and YAML files to experiments. Every mistake is found here, before any run."""

import re
from dataclasses import replace
from pathlib import Path
from typing import Any

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.chosen_limits import (
    choose_certification,
    choose_limits,
    published_limits,
)
from maxsat_bench.experiment.definition import Experiment, Source
from maxsat_bench.experiment.document import Document, at
from maxsat_bench.experiment.limits import USUAL_GRACE, parse_size
from maxsat_bench.experiment.lineup import choose_lineup
from maxsat_bench.experiment.looks import read_looks
from maxsat_bench.experiment.measures import check_measures, scores_models
from maxsat_bench.experiment.outputs import read_outputs
from maxsat_bench.experiment.resources import CONFIG_DIR
from maxsat_bench.experiment.rivals import given_rivals, read_rivals
from maxsat_bench.experiment.settings import Settings
from maxsat_bench.experiment.solvers import KINDS
from maxsat_bench.experiment.sweeps import read_entries
from maxsat_bench.text import suggest

NAME_PATTERN = r"\w(?:[\w .+-]{0,98}[\w+])?"
_RESERVED_NAMES = ("reference", "index.html", "readme.md")
_RACES = CONFIG_DIR / "experiments" / "races"
_GENERATED_SETS = ["generated-plain", "generated-partial", "generated-weighted"]


def packaged_experiments() -> dict[str, Path]:
    folders = CONFIG_DIR / "experiments", _RACES
    return {path.stem: path for folder in folders for path in sorted(folder.glob("*.yaml"))}


def solvers_to_rerun(settings: Settings, experiments: list[Experiment]) -> list[str]:
    """The names that `rerun` means. A solver that was given as a path may be named by that."""
    known = [solver.name for experiment in experiments for solver in experiment.solvers]
    names = [word if word in known else Path(word).name for word in settings.rerun]
    for word, name in zip(settings.rerun, names, strict=True):
        if name not in known:
            raise InputError(f"rerun: no solver is named '{word}'; {suggest(word, known)}")
    return list(dict.fromkeys(names))


def load_experiments(settings: Settings) -> list[Experiment]:
    experiments = _chosen_experiments(settings)
    solvers_to_rerun(settings, experiments)
    return experiments


def _chosen_experiments(settings: Settings) -> list[Experiment]:
    names = list(dict.fromkeys(settings.experiment))
    if settings.public and (settings.instances or settings.generated):
        raise InputError("'public' chooses the instances; give neither instances nor 'generated'")
    if not names and not settings.instances and not settings.public:
        settings = replace(settings, generated=True)
    if settings.generated and settings.instances:
        raise InputError("give either instances or 'generated', not both")
    if not names and settings.solvers:
        return [_ad_hoc_experiment(settings)]
    names = names or (
        settings.public_experiments if settings.public else settings.default_experiments
    )
    if settings.name and len(names) > 1:
        raise InputError(f"name: {len(names)} experiments cannot share one name")
    experiments: dict[str, Experiment] = {}
    for name in names:
        document = _checked_document(name)
        experiment = _read_experiment(document, settings)
        if experiments.setdefault(experiment.name, experiment) is not experiment:
            raise InputError(
                f"{document.place('name')}: two experiments are named '{experiment.name}'"
            )
    return list(experiments.values())


def load_presentation(name: str) -> tuple[dict[str, Any], list[str], list[str]]:
    """What an experiment draws, its solvers' names and its kinds. No solver need be installed."""
    document = _checked_document(name)
    data, published = document.data, _read_reference(document, "published")
    limits = published_limits(document)
    presentation = {
        "title": data.get("title", name),
        "published": published,
        "published_limits": limits and limits.time_and_memory,
        "claims": _read_reference(document, "claims"),
        "outputs": read_outputs(document, published),
    }
    return presentation, [entry.name for entry in read_entries(document)], data.get("kinds", [])


def _checked_document(name: str) -> Document:
    document = Document(_find_file(name))
    document.validate("experiment.schema.yaml")
    return document


def _find_file(name: str) -> Path:
    packaged = packaged_experiments()
    own = Path(f"{name}.yaml")
    # A race's name is a common word, and so may well be that of the user's file.
    if name in packaged and not (packaged[name].parent == _RACES and own.is_file()):
        return packaged[name]
    for path in (own,) if name in packaged else (Path(name).expanduser(), own):
        if path.is_file():
            return path
    if Path(name).is_dir():
        raise InputError(f"{name} is a folder; to run on its instances, use --instances {name}")
    if "/" in name or name.endswith((".yaml", ".yml")):
        raise InputError(f"{name}: no such file")
    raise InputError(f"unknown experiment '{name}'; {suggest(name, packaged)}")


def _ad_hoc_experiment(settings: Settings) -> Experiment:
    """That of a file which leaves everything to the settings."""
    if settings.public:
        settings = replace(settings, public=False, instances=["public"])
    return replace(_read_experiment(Document(Path("ad-hoc"), "solvers: []"), settings), file=None)


def _read_experiment(document: Document, settings: Settings) -> Experiment:
    data = document.data
    with at("name" if settings.name else document.place("name")):
        own_name = document.spelling("name") if "name" in data else document.path.stem
        name = checked_name(settings.name or own_name)
    if "seed" in data and "seeds" in data:
        raise InputError(f"{document.place('seeds')}: give either 'seed' or 'seeds', not both")
    seed, seeds = _chosen_seeds(settings, data)
    certify = data.get("certify", False) if settings.certify is None else settings.certify
    wanted = settings.solvers or public_section(document, settings).get("solvers", [])
    lineup = choose_lineup(document, wanted, seed, seeds, certify)
    limits = choose_limits(settings, document, name, max(s.threads for s in lineup.solvers))
    published_numbers = _read_reference(document, "published")
    outputs = read_outputs(document, published_numbers)
    claims = _read_reference(document, "claims")
    check_measures(document, claims, lineup.solvers)
    if limits.grace != USUAL_GRACE or scores_models(document, claims):
        lineup = lineup.giving_models()
    return Experiment(
        name=name,
        title=data.get("title", name),
        description=data.get("description", "").strip(),
        sources=_given_sources(settings.instances) or read_sources(document, settings),
        kinds=tuple(data.get("kinds", KINDS)),
        solvers=lineup.solvers,
        limits=limits,
        published_limits=published_limits(document),
        seed=seed,
        published=published_numbers,
        claims=claims,
        outputs=outputs,
        looks=read_looks(document),
        repeats=lineup.repeats,
        rivals=given_rivals(settings.rivals) or read_rivals(document),
        sample=settings.sample or data.get("sample"),
        max_size=settings.max_size or document.parsed({"max_size": parse_size}).get("max_size"),
        warnings=lineup.warnings,
        certification=choose_certification(settings, document, limits),
        file=document.path.absolute(),
    )


def checked_name(name: str) -> str:
    if not re.fullmatch(NAME_PATTERN, name):
        raise InputError(f"'{name}' cannot name a folder; use letters, digits, spaces and _ . + -")
    if name.lower() in _RESERVED_NAMES:
        raise InputError(f"results/{name} has another use; choose another name")
    return name


def _given_sources(texts: list[str]) -> tuple[Source, ...]:
    return tuple(Source(text, Path.cwd(), "instances") for text in texts)


def public_section(document: Document, settings: Settings) -> dict[str, Any]:
    """What `--public` changes in the experiment."""
    section = document.data.get("public", False)
    if settings.public and section is False:
        raise InputError(
            f"{document.place()}: it has no reference run, so 'public' has nothing to repeat; "
            "--instances public runs it on all the public instances"
        )
    return section if settings.public and isinstance(section, dict) else {}


def read_sources(document: Document, settings: Settings) -> tuple[Source, ...]:
    key = "generated_instances" if settings.generated else "instances"
    if section := public_section(document, settings):
        keys, value = ["public", key], section[key]
    elif key in document.data:
        keys, value = [key], document.data[key]
    elif settings.generated:
        return _given_sources(_GENERATED_SETS)
    else:
        raise InputError(f"{document.place()}: 'instances' is missing")
    entries: list[Any] = (
        [(*keys, n) for n in range(len(value))] if isinstance(value, list) else [keys]
    )
    folder = document.path.absolute().parent
    return tuple(Source(document.spelling(*e), folder, document.place(*e)) for e in entries)


def _chosen_seeds(settings: Settings, data: dict[str, Any]) -> tuple[int | None, list[int]]:
    """The one seed, or else the seeds of the repeats."""
    if settings.seeds or settings.seed is not None:
        return settings.seed, settings.seeds
    return data.get("seed"), [int(seed) for seed in data.get("seeds", [])]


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
