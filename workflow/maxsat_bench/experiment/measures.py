"""The measures that outputs and claims name, checked before any run as far as they can be."""

from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from typing import Any

from maxsat.stats import STATISTICS
from maxsat_bench.columns import COLUMNS
from maxsat_bench.errors import InputError
from maxsat_bench.experiment.document import Document, Key, referenced
from maxsat_bench.experiment.output_kinds import KINDS
from maxsat_bench.experiment.solvers import Solver
from maxsat_bench.text import suggest

# What is computed from the columns, by where it may be named.
_OF_RUNS = ["net_solve_time"]
_OF_CLAIMS = [*_OF_RUNS, "solved", "score", "par2"]
_OF_CELLS = ["solved", "score", "par2", "aborts", "mean_time"]


def check_measures(document: Document, claims: str | None, solvers: Sequence[Solver]) -> None:
    """A command may print any statistic, so beside one only a likely slip is refused."""
    columns = [name for name, kind in COLUMNS.items() if kind != "text"]
    columns += [*STATISTICS, *(name for solver in solvers for name in solver.statistics)]
    has_command = any(solver.is_command for solver in solvers)
    for place, name, computed in _named(document, claims):
        known = [*computed, *columns]
        if name in known or name.startswith(("engines.", "translation_")):
            continue
        is_ours = name in (*COLUMNS, *_OF_CLAIMS, *_OF_CELLS)
        is_slip = bool(get_close_matches(name.lower(), known, cutoff=0.85))
        if is_ours or is_slip or not has_command:
            own = " If it is your solver's, name it under that solver's 'statistics'."
            advice = suggest(name, known) + own * (has_command and not is_ours)
            raise InputError(f"{place}: '{name}' cannot be the measure here; {advice}")


def scores_models(document: Document, claims: str | None) -> bool:
    """Whether an output or a claim uses the anytime score."""
    kinds = (KINDS[output["kind"]] for output in document.data.get("outputs", []))
    names = (name for _, name, _ in _named(document, claims))
    return any(kind.scored for kind in kinds) or "score" in names


def _named(document: Document, claims: str | None) -> Iterator[tuple[str, str, list[str]]]:
    """Each measure's place and name, and the computed ones that may stand there."""
    for keys, output in _entries(document.data, "outputs"):
        if "measure" in output:
            yield document.place(*keys, "measure"), output["measure"], _OF_RUNS
        for name in output.get("measures", []):
            yield document.place(*keys, "measures"), name, _OF_CELLS
    if claims:
        file = referenced("claims", claims)
        for outer, claim in _entries(file.data, "claims"):
            for inner, part in _entries(claim, "parts"):
                if "measure" in part:
                    yield file.place(*outer, *inner, "measure"), part["measure"], _OF_CLAIMS


def _entries(data: Any, key: str) -> Iterator[tuple[tuple[Key, Key], Any]]:
    return (((key, index), entry) for index, entry in enumerate(data.get(key, [])))
