"""The data behind the page's scatter plot, list of runs and log viewer."""

import base64
import json
import zlib
from pathlib import Path
from typing import Any

from maxsat_bench.analysis.families import few_groups, related_families
from maxsat_bench.analysis.measures import certified, one_per_instance, solved, with_proof
from maxsat_bench.files import read_gzip
from maxsat_bench.folders.reading import Results
from maxsat_bench.report.rendering import link

_PLAIN = ("solver", "instance", "family", "status", "cpu_time", "peak_memory_mb", "starved")
# JavaScript's numbers round above 2^53, so these travel as text.
_EXACT = ("cost", "lower_bound", "seed")
_DETAILS = ("reason", "command", "solver_version", "host", "proof_bytes", "check_time")
_LOG_END_BYTES = 2000


def explorer_data(results: Results, page_folder: Path) -> dict[str, Any]:
    runs = results.planned
    cells = runs.astype(object).where(runs.notna(), None)
    columns = {name: cells[name].tolist() for name in _PLAIN}
    for name in _EXACT:
        columns[name] = [None if value is None else str(value) for value in cells[name]]
    columns["solved"] = solved(runs).tolist()
    columns["certified"] = certified(runs).tolist()
    columns["counts"] = runs.index.isin(one_per_instance(runs).index).tolist()
    details = [
        run | _log(results.folder / log if log else None, page_folder)
        for run, log in zip(cells[list(_DETAILS)].to_dict("records"), cells["log"], strict=True)
    ]
    columns["logged"] = ["link" in each for each in details]
    proofs = ["certified", "solved, not certified"] if with_proof(runs).any() else []
    families = sorted(runs["family"].unique())
    group_of = few_groups(runs["family"], related_families(results))
    return {
        "limit": results.description["limits"]["time"],
        "solvers": runs["solver"].unique().tolist(),
        "families": families,
        "groups": [group_of[family] for family in families],
        "statuses": [*sorted(runs["status"].unique()), "solved", "unsolved", *proofs],
        "columns": columns,
        "details": base64.b64encode(zlib.compress(json.dumps(details).encode())).decode(),
    }


def _log(path: Path | None, page_folder: Path) -> dict[str, str]:
    """A link to the log, and its end: a page opened from file:// may not read other files."""
    if path is None or (content := read_gzip(path)) is None:
        return {}
    end = content[-_LOG_END_BYTES:].decode(errors="replace")
    cut = len(content) > _LOG_END_BYTES
    return {"link": link(path, page_folder), "log": f"[...]{end}" if cut else end}
