"""Reads the suite definitions in config/suites/, and the user's own."""

import difflib
import hashlib
import os
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import Any
from urllib.parse import unquote, urlsplit

import yaml

from maxsat_bench.downloads.source import Source
from maxsat_bench.errors import InputError
from maxsat_bench.experiment.resources import CONFIG_DIR, SCHEMA_DIR
from maxsat_bench.text import read_text

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_ZENODO = "https://zenodo.org/api/records/"


@dataclass(frozen=True)
class References:
    """A file of published costs."""

    origin: Source | str
    """Its source, or the name of a published table of runs."""
    track: str | None = None


@dataclass(frozen=True)
class Suite:
    """A named set of instances, and where they come from."""

    name: str
    description: str
    sources: tuple[Source, ...]
    caveat: str | None = None
    roster: Path | None = None
    zenodo_listing: Source | None = None
    family_database: Source | None = None
    references: tuple[References, ...] = ()
    may_be_empty: bool = False

    @property
    def download_bytes(self) -> int | None:
        """None unless the size of every file is known."""
        sizes = [source.bytes for source in self.sources if source.bytes is not None]
        return sum(sizes) if sizes and len(sizes) == len(self.sources) else None

    def fingerprint(self) -> str:
        """Changes when the suite's definition would give other instances."""
        roster = read_text(self.roster) if self.roster else ""
        definition = self.sources, roster, self.zenodo_listing, self.family_database
        return hashlib.sha256(repr(definition).encode()).hexdigest()

    def references_fingerprint(self) -> str:
        return hashlib.sha256(repr(self.references).encode()).hexdigest() if self.references else ""


def list_suites() -> dict[str, Suite]:
    """The bundled suites, and those in the folder that MAXSAT_BENCH_SUITES names."""
    paths = {path.stem: path for path in sorted((CONFIG_DIR / "suites").glob("*.yaml"))}
    if own := os.environ.get("MAXSAT_BENCH_SUITES"):
        folder = Path(own).expanduser()
        if not folder.is_dir():
            raise InputError(f"{folder}: MAXSAT_BENCH_SUITES does not name a folder")
        for path in sorted(folder.glob("*.yaml")):
            _validate(path)
            paths[path.stem] = path
    return {name: _read_suite(path) for name, path in paths.items()}


def find_suite(name: str) -> Suite:
    suites = list_suites()
    if name not in suites:
        close = difflib.get_close_matches(name, suites, n=1)
        hint = f"did you mean {close[0]}?" if close else f"the suites are {', '.join(suites)}"
        raise InputError(f"there is no suite named {name}; {hint}")
    return suites[name]


def _validate(path: Path) -> None:
    import jsonschema

    schema = _read_yaml(SCHEMA_DIR / "suite.schema.yaml")
    problems = jsonschema.Draft202012Validator(schema).iter_errors(_read_yaml(path))
    if problem := jsonschema.exceptions.best_match(problems):
        place = "".join(f"{step}: " for step in problem.absolute_path)
        raise InputError(f"{path}: {place}{problem.message}")


def _read_yaml(path: Path) -> Any:
    try:
        return yaml.load(read_text(path), _LOADER)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise InputError(f"{path}:{line}: {error.problem}") from None


def _read_suite(path: Path) -> Suite:
    document = _read_yaml(path)
    base = document.get("base", "")
    sources = tuple(_read_source(entry, base) for entry in document.get("sources", ()))
    files = [source.file for source in sources]
    for source in sources:
        if not source.file or files.count(source.file) > 1:
            raise InputError(f"{path}: {source.url} needs a `file` name of its own")
    roster, record, families = map(document.get, ("roster", "zenodo_record", "families"))
    return Suite(
        name=path.stem,
        description=document["description"],
        sources=sources,
        caveat=document.get("caveat"),
        roster=path.parent / roster if roster else None,
        zenodo_listing=Source(_ZENODO + str(record), f"zenodo-{record}.json") if record else None,
        family_database=_read_source(families, base) if families else None,
        references=tuple(_read_references(entry, base) for entry in document.get("references", ())),
        may_be_empty=document.get("may_be_empty", False),
    )


def _read_source(entry: dict[str, Any], base: str) -> Source:
    url = entry["url"] if "://" in entry["url"] else base + entry["url"]
    file = entry.get("file", PurePosixPath(unquote(urlsplit(url).path)).name)
    exclude = tuple(entry.get("exclude", ()))
    split = tuple((family, tuple(names)) for family, names in entry.get("split", {}).items())
    return Source(**{**entry, "url": url, "file": file, "exclude": exclude, "split": split})


def _read_references(entry: dict[str, Any], base: str) -> References:
    source = {key: value for key, value in entry.items() if key != "track"}
    return References(entry.get("table") or _read_source(source, base), entry.get("track"))
