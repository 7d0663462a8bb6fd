"""The flags of `maxsat-bench run`, which are also the keys of `snakemake --config`."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any, TypeVar

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.document import Document, at
from maxsat_bench.experiment.limits import parse_memory, parse_size, parse_time
from maxsat_bench.experiment.resources import CONFIG_DIR
from maxsat_bench.text import suggest

T = TypeVar("T")


@dataclass(frozen=True)
class Settings:
    experiment: list[str]
    instances: list[str]
    solvers: list[str]
    generated: bool
    name: str | None
    time: float | None
    memory: int | None
    limits: str | None
    seed: int | None
    cores: int | None
    directory: Path
    cache: Path | None
    mirror: str | None
    default_experiments: list[str]
    generated_time: float
    cluster_job_time: float | None
    seeds: list[int] = field(default_factory=list)
    rivals: list[str] = field(default_factory=list)
    sample: int | None = None
    max_size: int | None = None
    """In bytes."""
    public: bool = False
    public_experiments: list[str] = field(default_factory=list)
    rerun: list[str] = field(default_factory=list)
    retry_errors: bool = False
    dry_run: bool = False
    fail_on: list[str] = field(default_factory=list)
    wall: float | None = None
    grace: float | None = None
    certify: bool | None = None
    keep_proofs: bool | None = None
    check_time: float | None = None
    check_memory: int | None = None
    max_proof_size: int | None = None


def read_settings(overrides: Mapping[str, Any]) -> Settings:
    """The settings in config/config.yaml, with the overrides on top."""
    config = {**Document(CONFIG_DIR / "config.yaml").data, **overrides}
    known = [setting.name for setting in fields(Settings)]
    for key in config:
        if key not in known:
            raise InputError(f"unknown setting '{key}'; {suggest(key, known)}")

    def read(key: str, parse: Callable[[Any], T]) -> T | None:
        with at(key):
            return None if config.get(key) is None else parse(config[key])

    if config.get("seed") is not None and config.get("seeds") is not None:
        raise InputError("give either 'seed' or 'seeds', not both")
    return Settings(
        experiment=read("experiment", _listed) or [],
        instances=read("instances", _listed) or [],
        solvers=read("solvers", _listed) or [],
        generated=read("generated", _flag) or False,
        public=read("public", _flag) or False,
        public_experiments=read("public_experiments", _listed) or [],
        name=read("name", str),
        time=read("time", parse_time),
        memory=read("memory", parse_memory),
        limits=read("limits", _published),
        seed=read("seed", lambda value: _whole_number(value, least=0)),
        cores=read("cores", lambda value: _whole_number(value, least=1)),
        directory=read("directory", _path) or Path.cwd(),
        cache=read("cache", _path),
        mirror=read("mirror", str),
        default_experiments=read("default_experiments", _listed) or [],
        generated_time=read("generated_time", parse_time) or 2.0,
        cluster_job_time=read("cluster_job_time", parse_time),
        seeds=read("seeds", _seeds) or [],
        rivals=read("rivals", _listed) or [],
        sample=read("sample", lambda value: _whole_number(value, least=1)),
        max_size=read("max_size", parse_size),
        rerun=read("rerun", _listed) or [],
        retry_errors=read("retry_errors", _flag) or False,
        dry_run=read("dry_run", _flag) or False,
        fail_on=read("fail_on", _failures) or [],
        wall=read("wall", parse_time),
        grace=read("grace", parse_time),
        certify=read("certify", _flag),
        keep_proofs=read("keep_proofs", _flag),
        check_time=read("check_time", parse_time),
        check_memory=read("check_memory", parse_memory),
        max_proof_size=read("max_proof_size", parse_size),
    )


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
    seeds = [_whole_number(word, least=0) for word in words]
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


def _whole_number(value: object, least: int) -> int:
    if not str(value).isdecimal() or int(str(value)) < least:
        raise ValueError(f"'{value}' is not a whole number of at least {least}")
    return int(str(value))


def _published(value: object) -> str:
    if value != "published":
        raise ValueError("the only choice is 'published'; set 'time' and 'memory' for other limits")
    return "published"
