"""The JSON files of Ignatiev's mkplot, one for each solver, as one table."""

import json
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from maxsat_bench.errors import InputError
from maxsat_bench.evaluations.model import Row


def mkplot_rows(texts: Mapping[Path, str]) -> list[Row]:
    files = {path: _parsed(path, text) for path, text in texts.items()}
    runs = [run for _, stats in files.values() for run in stats.values()]
    keys = list(dict.fromkeys(key for run in runs for key in run))
    # mkplot's status is true if the instance was solved.
    is_flag = all(isinstance(run.get("status"), bool) for run in runs)
    names = ["solved" if key == "status" and is_flag else key for key in keys]
    rows = [Row(next(iter(files)), 1, ["solver", "instance", *names])]
    solvers = _solver_names({path: preamble for path, (preamble, _) in files.items()})
    for path, (_, stats) in files.items():
        for line, (instance, run) in zip(_lines(texts[path], stats), stats.items(), strict=True):
            cells = ["" if run.get(key) is None else str(run[key]) for key in keys]
            rows.append(Row(path, line, [solvers[path], instance, *cells]))
    return rows


def _parsed(path: Path, text: str) -> tuple[dict[str, Any], dict[str, dict[str, Any]]]:
    def distinct(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for key, value in pairs:
            if found.setdefault(key, value) != value:
                line = text.count("\n", 0, text.rfind(json.dumps(key))) + 1
                raise InputError(f"{path}:{line}: '{key}' is given twice, differently; keep one")
        return found

    try:
        data = json.loads(text, object_pairs_hook=distinct)
    except json.JSONDecodeError as error:
        raise InputError(f"{path}:{error.lineno}: {error.msg}") from None
    except (RecursionError, ValueError):
        data = None
    match data:
        case {"stats": dict(stats)} if all(isinstance(run, dict) for run in stats.values()):
            preamble = data.get("preamble")
            return preamble if isinstance(preamble, dict) else {}, stats
    raise InputError(f"{path}:1: this is not mkplot's JSON, whose `stats` maps instances to runs")


def _solver_names(preambles: Mapping[Path, Mapping[str, Any]]) -> dict[Path, str]:
    """Each file's alias or program, and its arguments too where only they tell solvers apart."""
    named = {
        path: (
            str(said.get("prog_alias") or said.get("program") or path.name.partition(".")[0]),
            str(said.get("prog_args") or ""),
        )
        for path, said in preambles.items()
    }
    programs = [name for name, _ in set(named.values())]
    return {
        path: f"{name} {arguments}" if programs.count(name) > 1 else name
        for path, (name, arguments) in named.items()
    }


def _lines(text: str, instances: Mapping[str, object]) -> Iterator[int]:
    line, start = 1, 0
    for instance in instances:
        found = max(text.find(json.dumps(instance), start), start)
        line, start = line + text.count("\n", start, found), found
        yield line
