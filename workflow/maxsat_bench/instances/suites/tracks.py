"""The Evaluations' tracks: each row of config/suites/evaluations.tsv as a suite's definition."""

import csv
from collections.abc import Iterator
from typing import Any

from maxsat_bench.experiment.resources import CONFIG_DIR
from maxsat_bench.text import read_text

TRACKS = CONFIG_DIR / "suites" / "evaluations.tsv"
_DATABASE = {
    "url": "https://zenodo.org/records/21283148/files/meta.db?download=1",
    "file": "zenodo-21283148-meta.db",
}


def track_definitions() -> Iterator[tuple[str, dict[str, Any]]]:
    for row in csv.DictReader(read_text(TRACKS).splitlines(), delimiter="\t"):
        year, track, kind = row["name"].removeprefix("mse").split("-")
        size = f" ({row['size']})" if row["size"] else ""
        source = {"url": row["url"], "file": row["file"], "bytes": int(row["bytes"] or 0)}
        definition = {
            "description": f"MaxSAT Evaluation 20{year}, {track} {kind} track{size}",
            "sources": [{key: value for key, value in source.items() if value}],
            "families": row["families"] and _entry(row["families"]) | {"unconfirmed": True},
            "references": [_entry(word) for word in row["references"].split()],
        }
        yield row["name"], definition


def _entry(word: str) -> dict[str, Any]:
    """`meta.db`, ADDRESS#FILE, or the name of a published table."""
    if word == "meta.db":
        return _DATABASE
    url, _, file = word.partition("#")
    return {"url": url, "file": file} if file else {"table": word}
