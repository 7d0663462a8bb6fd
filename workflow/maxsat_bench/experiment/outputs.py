"""Checks on an experiment's `outputs` that the schema cannot make. Drawing comes days later."""

from pathlib import Path

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.document import Document
from maxsat_bench.experiment.resources import CONFIG_DIR
from maxsat_bench.text import suggest


def check_outputs(document: Document, published: str | None) -> None:
    solvers = _solver_names(document)
    tables = _table_names(published) if published else []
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


def _solver_names(document: Document) -> list[str]:
    return [
        entry if isinstance(entry, str) else str(entry.get("name", entry.get("preset")))
        for entry in document.data["solvers"]
    ]


def _table_names(published: str) -> list[str]:
    path = Path(published)
    if not path.is_absolute():
        path = CONFIG_DIR / "published" / f"{published}.yaml"
    return list(Document(path).data.get("tables", {}))
