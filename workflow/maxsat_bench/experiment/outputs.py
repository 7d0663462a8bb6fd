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
        chosen = [name for word in output.get("solvers", []) for name in meanings[str(word)]]
        outputs.append({**output, "solvers": list(dict.fromkeys(chosen))} if chosen else output)
    return outputs


def _table_names(published: str) -> list[str]:
    path = Path(published)
    if not path.is_absolute():
        path = CONFIG_DIR / "published" / f"{published}.yaml"
    return list(Document(path).data.get("tables", {}))
