"""Planned runs that have no row. They count as unsolved, or a solver would gain by failing.

`load` notes them in its frame's `attrs`, and `with_missing` makes rows of them.
"""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping
from itertools import islice, product
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import pandas as pd

MISSING = "missing"

Run = dict[str, Any]
_OF_THE_INSTANCE = [
    *("family", "kind", "variables", "hard_clauses", "soft_clauses"),
    *("reference_cost", "best_known_cost"),
]


def note_missing(runs: pd.DataFrame, description: Mapping[str, Any]) -> None:
    shortfall = _planned_runs(description) - len(runs)
    if shortfall <= 0:
        return
    present = set(zip(runs["solver"], runs["instance"], runs["seed"], strict=True))
    listed = [
        run
        for run in description.get("missing", ())
        if (run["solver"], run["instance"], run.get("seed")) not in present
    ]
    known = [*runs[["solver", "instance", "kind", "seed"]].to_dict("records"), *listed]
    lost = islice(_unaccounted(known, description), max(shortfall - len(listed), 0))
    missing = [*listed, *({**run, "reason": "runs.csv has no row for it"} for run in lost)]
    sizes = runs["solver"].value_counts().to_dict()
    # As text, which pandas passes on from frame to frame without copying it.
    runs.attrs[MISSING] = json.dumps([missing, sizes, description["limits"]["time"]])


def _planned_runs(description: Mapping[str, Any]) -> int:
    """An import without the number has a run for every pair, unless it warns of gaps."""
    if "planned_runs" in description or "imported" not in description:
        return description.get("planned_runs") or 0
    if any(text.startswith("The source lacks") for text in description.get("warnings", ())):
        return 0
    return int(len(description.get("solvers", ())) * description.get("instance_count", 0))


def _unaccounted(known: list[Run], description: Mapping[str, Any]) -> Iterator[Run]:
    """The gaps among solvers, instances and seeds, the surest first."""
    kind_of = {run["instance"]: run["kind"] for run in known}
    given: dict[str, set[str]] = {each["name"]: set() for each in description.get("solvers", ())}
    made: dict[tuple[str, str], list[object]] = {}
    for run in known:
        given.setdefault(run["solver"], set()).add(run["kind"])
        made.setdefault((run["solver"], run["instance"]), []).append(run.get("seed"))
    for number in range(description.get("instance_count", 0) - len(kind_of)):
        kind_of[f"(unnamed instance {number + 1})"] = ""
    seeds = description.get("seeds") or [None]

    def doubt(pair: tuple[str, str]) -> int:
        """A solver may be given only some kinds of instance, and the folder does not say which."""
        kind, kinds = kind_of[pair[0]], given[pair[1]]
        return 0 if kind in kinds else 2 if kind and kinds else 1

    for instance, solver in sorted(product(kind_of, given), key=doubt):
        own = made.get((solver, instance), [])
        for seed in [seed for seed in seeds if seed not in own][: max(len(seeds) - len(own), 0)]:
            yield {"solver": solver, "instance": instance, "seed": seed}


def with_missing(runs: pd.DataFrame) -> pd.DataFrame:
    """The runs, and a row of status `missing` for each planned one among them that has none."""
    if MISSING not in runs.attrs:
        return runs
    import pandas as pd

    missing, sizes, limit = json.loads(runs.attrs[MISSING])
    runs = runs.copy()
    del runs.attrs[MISSING]
    # The caller may have picked out some solvers, or some instances too.
    if (picked := runs["solver"].value_counts().to_dict()) != sizes:
        instances, is_whole = set(runs["instance"]), picked.items() <= sizes.items()
        missing = [
            run
            for run in missing
            if run["solver"] in picked and (is_whole or run["instance"] in instances)
        ]
    facts = runs.drop_duplicates("instance").set_index("instance").filter(_OF_THE_INSTANCE)
    known = facts.to_dict("index")
    limits = runs.filter(["time_limit", "wall_limit"]).max().dropna()
    blank = {"family": "(unknown)", "status": MISSING, "time_limit": limit, **limits}
    rows = [blank | known.get(run["instance"], {}) | run for run in missing]
    start = max(runs.index, default=-1) + 1 if runs.index.dtype.kind == "i" else len(runs)
    index = pd.RangeIndex(start, start + len(rows))
    added = {name: _column(rows, name, runs[name].dtype, index) for name in runs}
    return pd.concat([runs, pd.DataFrame(added)])


def _column(rows: list[Run], name: str, dtype: Any, index: pd.Index) -> pd.Series:
    import pandas as pd

    # A column that was added in Python may be of a type that has no empty value.
    empty = {"str": "", "bool": False}.get(str(dtype))
    dtype = "Int64" if str(dtype).startswith(("int", "uint")) else dtype
    return pd.Series([row.get(name, empty) for row in rows], index, dtype)
