"""The flags of `maxsat-bench run`, which are also the keys of `snakemake --config`."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Annotated, Any, get_args

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.document import Document, at
from maxsat_bench.experiment.limits import parse_memory, parse_size, parse_time
from maxsat_bench.experiment.resources import CONFIG_DIR
from maxsat_bench.text import suggest


def _listed(value: object) -> list[str]:
    """A list, or words joined by commas. A path that exists may have commas in it."""
    words = []
    for item in map(str, value if isinstance(value, list) else [value]):
        whole = "," not in item or (len(item) < 256 and Path(item).exists())
        words += [word.strip() for word in ([item] if whole else item.split(",")) if word.strip()]
    if not words:
        raise ValueError("nothing is given")
    return words


def _seeds(value: object) -> list[int]:
    words = _listed(list(value) if isinstance(value, tuple) else value)
    seeds = [_whole_number(word) for word in words]
    if len(set(seeds)) < len(seeds):
        raise ValueError("a seed is given twice")
    return seeds


def _failures(value: object) -> list[str]:
    known, words = ("wrong", "error", "contradicted"), _listed(value)
    for word in words:
        if word not in known:
            raise ValueError(f"cannot fail on '{word}'; {suggest(word, known)}")
    return list(dict.fromkeys(words))


def _path(value: object) -> Path:
    return Path(str(value)).expanduser().absolute()


def _flag(value: object) -> bool:
    word = str(value).lower()
    if word not in ("true", "yes", "1", "false", "no", "0"):
        raise ValueError(f"'{value}' is neither true nor false")
    return word in ("true", "yes", "1")


def _whole_number(value: object, least: int = 0) -> int:
    if not str(value).isdecimal() or int(str(value)) < least:
        raise ValueError(f"'{value}' is not a whole number of at least {least}")
    return int(str(value))


def _published(value: object) -> str:
    if value != "published":
        raise ValueError("the only choice is 'published'; set 'time' and 'memory' for other limits")
    return "published"


Words = Annotated[list[str], _listed]
Seconds = Annotated[float | None, parse_time]
Megabytes = Annotated[int | None, parse_memory]
Bytes = Annotated[int | None, parse_size]
Count = Annotated[int | None, lambda value: _whole_number(value, least=1)]


@dataclass(frozen=True)
class Settings:
    """Each type is annotated with the function that reads a value of it."""

    experiment: Words = field(default_factory=list)
    instances: Words = field(default_factory=list)
    solvers: Words = field(default_factory=list)
    generated: Annotated[bool, _flag] = False
    name: Annotated[str | None, str] = None
    time: Seconds = None
    memory: Megabytes = None
    limits: Annotated[str | None, _published] = None
    seed: Annotated[int | None, _whole_number] = None
    cores: Count = None
    directory: Annotated[Path, _path] = field(default_factory=Path.cwd)
    cache: Annotated[Path | None, _path] = None
    mirror: Annotated[str | None, str] = None
    default_experiments: Words = field(default_factory=list)
    generated_time: Annotated[float, parse_time] = 2.0
    cluster_job_time: Seconds = None
    seeds: Annotated[list[int], _seeds] = field(default_factory=list)
    rivals: Words = field(default_factory=list)
    sample: Count = None
    max_size: Bytes = None
    public: Annotated[bool, _flag] = False
    public_experiments: Words = field(default_factory=list)
    rerun: Words = field(default_factory=list)
    retry_errors: Annotated[bool, _flag] = False
    dry_run: Annotated[bool, _flag] = False
    fail_on: Annotated[list[str], _failures] = field(default_factory=list)
    wall: Seconds = None
    grace: Seconds = None
    certify: Annotated[bool | None, _flag] = None
    keep_proofs: Annotated[bool | None, _flag] = None
    check_time: Seconds = None
    check_memory: Megabytes = None
    max_proof_size: Bytes = None


def read_settings(overrides: Mapping[str, Any]) -> Settings:
    """The settings in config/config.yaml, with the overrides on top."""
    parsers = {setting.name: get_args(setting.type)[1] for setting in fields(Settings)}
    values = {}
    for key, value in {**Document(CONFIG_DIR / "config.yaml").data, **overrides}.items():
        if key not in parsers:
            raise InputError(f"unknown setting '{key}'; {suggest(key, parsers)}")
        if value is not None:
            with at(key):
                values[key] = parsers[key](value)
    if "seed" in values and "seeds" in values:
        raise InputError("give either 'seed' or 'seeds', not both")
    return Settings(**values)
