"""An experiment's `outputs`, checked beyond the schema now, since drawing comes days later."""

from pathlib import Path
from typing import Any

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.document import Document
from maxsat_bench.experiment.resources import CONFIG_DIR
from maxsat_bench.experiment.sweeps import read_entries
from maxsat_bench.text import suggest


def read_outputs(document: Document, published: str | None) -> list[dict[str, Any]]:
    """Under `solvers`, the name of a sweep stands for all its combinations."""
    entries = read_entries(document)
    meanings = {
        e.sweep: [o.name for o in entries if o.sweep == e.sweep] for e in entries if e.sweep
    }
    meanings |= {entry.name: [entry.name] for entry in entries}
    solvers, outputs = list(meanings), []
    tables = list(_read(published, "published").get("tables", {})) if published else []
    names = set()
    for index, output in enumerate(document.data.get("outputs", [])):
        place = document.place("outputs", index)
        if output["name"].lower() in names:
            raise InputError(f"{place}: two outputs are named '{output['name']}'")
        names.add(output["name"].lower())
        for solver in map(str, output.get("solvers", [])):
            if solver not in solvers:
                raise InputError(
                    f"{place}: no solver is named '{solver}'; {suggest(solver, solvers)}"
                )
        if (table := output.get("published")) and table not in tables:
            advice = suggest(table, tables) if tables else "name a file under 'published' first"
            raise InputError(f"{place}: there is no published table '{table}'; {advice}")
        chosen = [name for word in output.get("solvers", []) for name in meanings[str(word)]]
        outputs.append({**output, "solvers": list(dict.fromkeys(chosen))} if chosen else output)
    return outputs


def scores_models(outputs: list[dict[str, Any]], claims: str | None) -> bool:
    """Whether an output or a claim uses the anytime score."""
    if any(output["kind"] in ("anytime-score", "score-over-time") for output in outputs):
        return True
    return _measures_score([outputs, claims and _read(claims, "claims")])


def _measures_score(data: object) -> bool:
    if isinstance(data, dict):
        own = [data.get("measure"), *data.get("measures", [])]
        return "score" in own or _measures_score(list(data.values()))
    return isinstance(data, list) and any(map(_measures_score, data))


def _read(name: str, folder: str) -> Any:
    """A packaged file by its name, or the user's by its absolute path."""
    path = Path(name)
    return Document(path if path.is_absolute() else CONFIG_DIR / folder / f"{name}.yaml").data
