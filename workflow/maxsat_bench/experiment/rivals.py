"""An experiment's `rivals`: the published tables among whose entries its solvers are ranked."""

from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.document import Document, at
from maxsat_bench.experiment.limits import parse_time
from maxsat_bench.experiment.resources import CONFIG_DIR
from maxsat_bench.text import read_text, suggest

Rival = dict[str, Any]
"""A mapping as in experiment.schema.yaml, with an absolute path and the time in seconds."""


@cache
def named_tables() -> dict[str, dict[str, Any]]:
    """What config/evaluations.yaml says of each table."""
    tables = {}
    for group in yaml.safe_load(read_text(CONFIG_DIR / "evaluations.yaml")):
        for variant in group["each"]:
            name, title, path = (group[key].format(**variant) for key in ("name", "title", "path"))
            tables[name] = {
                "title": title,
                "url": group["base"] + path,
                "time_limit": float(variant.get("time") or group["time"]),
                "kinds": tuple(variant["kinds"]),
                "anytime": group.get("anytime", False),
            }
    return dict(sorted(tables.items()))


def given_rivals(sources: Sequence[str]) -> tuple[Rival, ...]:
    """From a flag, whose words may be joined by commas."""
    words = [w for text in sources for w in ([text] if Path(text).exists() else text.split(","))]
    with at("rivals"):
        return tuple(_resolved({"source": w}, Path.cwd()) for w in dict.fromkeys(words) if w)


def read_rivals(document: Document) -> tuple[Rival, ...]:
    value = document.data.get("rivals", [])
    rivals = []
    for index, entry in enumerate(value if isinstance(value, list) else [value]):
        with at(document.place("rivals", index)):
            rival = entry if isinstance(entry, dict) else {"source": entry}
            rivals.append(_resolved(rival, document.path.absolute().parent))
    return tuple(rivals)


def _resolved(entry: Mapping[str, Any], folder: Path) -> Rival:
    rival, source = dict(entry), entry["source"]
    if source not in named_tables():
        path = folder / Path(source).expanduser()
        if not path.exists():
            is_path = "/" in source or path.suffix
            hint = "" if is_path else f" or published table; {suggest(source, named_tables())}"
            raise InputError(f"{source}: no such file{hint}")
        rival["source"] = str(path.resolve())
    if "time" in rival:
        rival["time"] = parse_time(rival["time"])
    return rival
