"""An experiment's `outputs`, checked now since drawing comes days later, and their files."""

from collections.abc import Mapping
from itertools import chain, product
from pathlib import Path
from typing import Any

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.definition import Experiment
from maxsat_bench.experiment.document import Document, at, referenced
from maxsat_bench.experiment.output_kinds import FORMATS, KINDS, SCHEMA, inches
from maxsat_bench.experiment.sweeps import read_entries
from maxsat_bench.experiment.variants import Solvers, algorithms_and_encodings
from maxsat_bench.files import read_json
from maxsat_bench.text import file_stem, suggest, unused_name

# What drawing leaves for the report.
DRAWN = ".drawn.json"


def read_outputs(document: Document, published: str | None) -> list[dict[str, Any]]:
    """Under `solvers`, the name of a sweep stands for all its combinations."""
    if "outputs" not in document.data:
        return []
    document.validate({"properties": {"outputs": {"items": SCHEMA}}})
    entries = read_entries(document)
    meanings = {
        e.sweep: [o.name for o in entries if o.sweep == e.sweep] for e in entries if e.sweep
    }
    meanings |= {entry.name: [entry.name] for entry in entries}
    solvers, outputs = list(meanings), []
    tables = list(referenced("published", published).data.get("tables", {})) if published else []
    names = set()
    for index, output in enumerate(document.data["outputs"]):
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
        if "width" in output:
            with at(document.place("outputs", index, "width")):
                inches(output["width"])
        chosen = [name for word in output.get("solvers", []) for name in meanings[str(word)]]
        if KINDS[output["kind"]].of_two and len(set(chosen)) != 2:
            raise InputError(f"{place}: a {output['kind']} plot needs two 'solvers', x then y")
        outputs.append({**output, "solvers": list(dict.fromkeys(chosen))} if chosen else output)
    return outputs


def declared_files(experiment: Experiment) -> list[str]:
    """The files in its results folder that drawing writes whatever the runs, empty or not."""
    solvers = list(map(vars, experiment.solvers))
    standard = [{"kind": name, "name": name} for name, kind in KINDS.items() if kind.standard]
    files = {"claims": "claims.csv"} if experiment.claims else {}
    for output in [*experiment.outputs, *standard]:
        folder = KINDS[output["kind"]].folder
        for stem, suffix in product(file_stems(output, solvers), FORMATS[folder]):
            files.setdefault(f"{folder}/{stem.lower()}.{suffix}", f"{folder}/{stem}.{suffix}")
    return list(files.values())


def drawn_files(folder: Path) -> list[str]:
    """All that the last drawing wrote there, with the files whose names depend on the runs."""
    drawn: dict[str, Any] = read_json(folder / DRAWN)
    files = [path for sort in FORMATS for each in drawn.get(sort, ()) for path in each["paths"]]
    return [*files, "claims.csv"] if drawn.get("claims") else files


def file_stems(output: Mapping[str, Any], solvers: Solvers) -> dict[str, str]:
    """The names of an output's files, each with the algorithm that it shows, if it shows one."""
    kind, asked = KINDS[output["kind"]], output.get("solvers", ())
    if kind.of_two and not {solver["name"] for solver in solvers}.issuperset(asked):
        return {}
    if not (kind.of_encodings and kind.folder == "figures"):
        return {output["name"]: ""}
    wanted = {*asked, *chain(*output.get("prefer", {}).items())}
    stems: dict[str, str] = {}
    for solver, algorithm in algorithms_and_encodings(solvers)[0].items():
        if (solver in wanted or not asked) and algorithm not in stems.values():
            stems[unused_name(f"{output['name']}-{file_stem(algorithm)}", stems)] = algorithm
    return stems
