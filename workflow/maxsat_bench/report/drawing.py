"""Make an experiment's tables, figures and claims.csv, and note what the report needs of them."""

import json
from dataclasses import asdict
from pathlib import Path
from typing import Any

from maxsat_bench.captions.artifact import Artifact
from maxsat_bench.claims import ClaimVerdict, evaluate_claims, read_claims, write_claims
from maxsat_bench.claims.model import Claim
from maxsat_bench.claims.reading import packaged_claims
from maxsat_bench.errors import InputError
from maxsat_bench.experiment.outputs import DRAWN
from maxsat_bench.files import write_atomically
from maxsat_bench.folders.reading import load_results
from maxsat_bench.ownership import is_ours, refuse_foreign, reserve
from maxsat_bench.rivals import keep_rivals, rank_among_rivals
from maxsat_bench.terminal import say


def draw(
    folder: Path,
    time_limit: float | None = None,
    destination: Path | None = None,
    *,
    cache: Path | None = None,
    mirror: str | None = None,
) -> None:
    """Draw the results in `folder`, there or in `destination`, at their own or a lower limit."""
    from maxsat_bench.figures import draw_figures
    from maxsat_bench.tables import write_tables

    results, destination = load_results(folder, time_limit), destination or folder
    description = results.description
    claims = _claims(description["claims"], folder) if description.get("claims") else ()
    refuse_foreign([destination / "report.html"])
    reserve(destination, ["claims.csv"] if claims else [])
    unranked = []
    try:
        keep_rivals(folder, description.get("rivals") or [], cache, mirror)
    except InputError as error:  # It costs the report its ranking, and nothing else.
        unranked.append(f"A ranking among rivals is missing: {error}")
        say(unranked[0])
    rankings = rank_among_rivals(results)
    if verdicts := evaluate_claims(claims, results):
        write_claims(verdicts, destination / "claims.csv")
    elif is_ours(destination / "claims.csv"):
        (destination / "claims.csv").unlink(missing_ok=True)
    tables = write_tables(results, destination / "tables", rankings)
    figures = draw_figures(results, destination / "figures", rankings)
    drawn = {
        "figures": [_noted(figure, destination) for figure in figures],
        "tables": [_noted(table, destination) for table in tables],
        "claims": list(map(_in_words, verdicts)),
        "rankings": [{"headline": each.headline, "notes": each.notes} for each in rankings],
        "notices": [*unranked, *(warning for each in rankings for warning in each.warnings)],
    }
    write_atomically(destination / DRAWN, json.dumps(drawn).encode())


def _noted(artifact: Artifact, folder: Path) -> dict[str, Any]:
    return asdict(artifact) | {"paths": [str(path.relative_to(folder)) for path in artifact.paths]}


def _in_words(each: ClaimVerdict) -> dict[str, Any]:
    parts = [(text, found.verdict, found.evidence, found.remarks) for text, found in each.findings]
    claim = {"statement": each.claim.statement, "source": each.claim.source, "parts": parts}
    return claim | {"verdict": each.verdict, "reach": each.reach, "caveats": each.caveats}


def _claims(reference: str, folder: Path) -> tuple[Claim, ...]:
    """A user's own claims are copied beside the runs, so that the folder redraws anywhere."""
    if reference in packaged_claims():
        return read_claims(reference)
    original, copy = folder / reference, folder / "claims.yaml"
    if copy.is_file() and not original.is_file():
        return read_claims(copy)
    claims = read_claims(original)
    if is_ours(copy) or not (copy.is_file() and copy.read_bytes() == original.read_bytes()):
        reserve(folder, [copy.name])
        write_atomically(copy, original.read_bytes())
    return claims
