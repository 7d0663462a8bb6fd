"""Reads a suite's table of files that are pinned in git repositories."""

import re
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from maxsat_bench.downloads.source import Pin
from maxsat_bench.instances.circuits.sizes import MAX_FRAMES, MAX_TRACES, Shape
from maxsat_bench.instances.headed import read_rows
from maxsat_bench.instances.optima import normalised
from maxsat_bench.instances.references.known import Known

_REQUIRED = "repository", "commit", "path", "sha256"
# pandas writes 7 as 7.0 in a column with gaps.
_NUMBER = r"[0-9]{1,18}(\.0)?|", "a whole number"
_CELLS = {
    "repository": (
        r"[\w-]+/[\w.-]+|(https?|ssh|git|file)://[^\s\[\]]+|\w[\w.-]*@[\w.-]+:\S+",
        "OWNER/REPO on GitHub, or an address for git",
    ),
    "commit": (r"[0-9a-fA-F]{40}", "a full commit of 40 hexadecimal digits"),
    "path": (r"[^\0]+", "the file's path in the repository"),
    "sha256": (r"[0-9a-fA-F]{64}", "64 hexadecimal digits"),
    "optimum": (r"-?[0-9]{1,99}(\.0)?|unsat|", "a whole number, or unsat"),
    "best_known_cost": (r"-?[0-9]{1,99}(\.0)?|", "a whole number"),
    **dict.fromkeys(("bytes", "frames", "traces", "instance_bytes"), _NUMBER),
}


@dataclass(frozen=True)
class Row:
    instance: str
    """Its path in the suite's folder."""
    pin: Pin | None
    """None for the deep random netlist, which is generated."""
    size: int
    known: Known
    lists: tuple[str, ...]
    shape: Shape | None
    """For an instance that is generated from the pinned netlist."""


def read_table(path: Path) -> list[Row]:
    rows: dict[str, Row] = {}

    def take(cells: dict[str, str]) -> None:
        row = _read_row(dict.fromkeys(_CELLS, "") | cells)
        if rows.setdefault(row.instance, row) is not row:
            raise ValueError(f"{row.instance} is there twice; the column 'instance' renames it")

    read_rows(path, [[name] for name in _REQUIRED], take)
    return list(rows.values())


def _read_row(cells: dict[str, str]) -> Row:
    is_random = bool(cells["frames"]) and not any(cells[name] for name in _REQUIRED)
    for name, (pattern, meaning) in _CELLS.items():
        if not (re.fullmatch(pattern, cells[name]) or (is_random and name in _REQUIRED)):
            raise ValueError(f"{name}: '{cells[name]}' is not {meaning}")
    repository, commit, path, sha256 = (cells[name] for name in _REQUIRED)
    pin = Pin(repository, commit.lower(), path, sha256.lower(), _number(cells["bytes"]))
    optimum = cells["optimum"]
    known = Known(
        "unsat" if optimum == "unsat" else _number(optimum),
        _number(cells["best_known_cost"]),
        by_name="matched by name" in cells.get("optimum_from", "").lower(),
    )
    return Row(
        instance=_place(cells.get("instance") or "/".join(PurePosixPath(path).parts[-2:])),
        pin=None if is_random else pin,
        size=_number(cells["instance_bytes"]) or pin.bytes or 0,
        known=known,
        lists=tuple(cells.get("lists", "").split()),
        shape=_shape(cells) if cells["frames"] or cells["traces"] else None,
    )


def _place(name: str) -> str:
    parts = normalised(name).split("/")
    if any(not part or part.startswith(".") or "\0" in part for part in parts):
        raise ValueError(f"instance: '{name}' is not FAMILY/FILE, or a part starts with a dot")
    return "/".join(parts if len(parts) > 1 else ["unclassified", *parts])


def _shape(cells: dict[str, str]) -> Shape:
    shape = Shape(_number(cells["frames"]) or 0, _number(cells["traces"]) or 0)
    if not (0 < shape.frames <= MAX_FRAMES and 0 < shape.traces <= MAX_TRACES):
        raise ValueError(f"give 1 to {MAX_FRAMES:,} frames and 1 to {MAX_TRACES} traces")
    return shape


def _number(text: str) -> int | None:
    return int(text.removesuffix(".0")) if text else None
