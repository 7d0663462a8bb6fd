"""`maxsat-bench status`: what is done, wrong and left. To be quick, it opens no run."""

import csv
import json
import os
from argparse import Namespace
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.limits import format_duration
from maxsat_bench.files import read_json
from maxsat_bench.folders.columns import unguard
from maxsat_bench.pipeline import layout
from maxsat_bench.terminal import show
from maxsat_bench.text import counted, suggest

_WRONG_SHOWN = 5
_LEFT, _UNCHECKED = "left", "unchecked"


class _Run(NamedTuple):
    solver: str
    instance: str
    status: str
    reason: str | None = None


def main(arguments: Namespace) -> None:
    chosen = [_find(word, arguments.directory) for word in arguments.experiment]
    folders = chosen or [
        arguments.directory / layout.RESULTS / n for n in _names(arguments.directory)
    ]
    roots = {folder.absolute().parents[1] for folder in folders} or {arguments.directory}
    stored = {root: _stored(root) for root in roots}
    for folder in folders:
        root = folder.absolute().parents[1]
        show("\n".join(_describe(folder, root, stored[root])))
    if any(map(_is_running, roots)):
        show("A run is in progress.")
    elif not folders:
        raise InputError(f"no experiment has been run in {arguments.directory.absolute()}")


def _names(root: Path) -> list[str]:
    planned = {path.stem for path in (root / layout.PLANS).glob("[!.]*.json")}
    return sorted(planned | {p.parent.name for p in (root / layout.RESULTS).glob("*/runs.csv")})


def _find(word: str, root: Path) -> Path:
    """From a name, an experiment's file or a results folder, which may not be there yet."""
    path, name = Path(word).absolute(), word
    if (path / "runs.csv").is_file() or (path.parent / f".store/plans/{path.name}.json").is_file():
        return path
    if path.is_file() and word not in _names(root):
        from maxsat_bench.experiment.document import Document

        document = Document(Path(word))
        document.validate("experiment.schema.yaml")
        name = document.spelling("name") if "name" in document.data else path.stem
    if name not in _names(root):
        hint = f"; {suggest(name, _names(root))}" if _names(root) else ""
        raise InputError(f"'{name}' has not been planned in {root.absolute()}{hint}")
    return root / layout.RESULTS / name


def _describe(folder: Path, root: Path, stored: set[str]) -> Iterator[str]:
    plan: dict[str, Any] = read_json(root / layout.MANIFEST.format(experiment=folder.name))
    if "instances" in plan and "description" in plan:
        described, runs = plan["description"], list(_planned(plan, folder, root, stored))
    else:
        described, runs = read_json(folder / "experiment.json"), [run for _, run in _rows(folder)]
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for run in runs:
        counts[run.solver][run.status] += 1
    total = Counter(run.status for run in runs)
    done = len(runs) - total[_LEFT]
    planned = max(len(runs), described.get("planned_runs", 0))
    line = f"{folder.name}: {done:,} of {counted(planned, 'run')} done"
    line += f", {total['wrong']:,} wrong, {planned - done:,} left"
    if total[_LEFT]:
        threads = {solver["name"]: solver.get("threads", 1) for solver in described["solvers"]}
        seconds = described.get("wall") or described["limits"]["time"]
        cost = seconds * sum(own[_LEFT] * threads[name] for name, own in counts.items())
        line += f" (at worst {format_duration(cost)} of solving)"
    yield line
    yield from _table(counts)
    wrong = [run for run in runs if run.status == "wrong"]
    for run in wrong[:_WRONG_SHOWN]:
        yield f"  WRONG: {run.solver} on {run.instance}: {run.reason}"
    if len(wrong) > _WRONG_SHOWN:
        yield f"  WRONG: and {len(wrong) - _WRONG_SHOWN:,} more"
    if total[_UNCHECKED]:
        yield f"  Not checked yet: {counted(total[_UNCHECKED], 'run')}."
    for solver, reason in {
        r.solver: r.reason for r in runs if r.status == _LEFT and r.reason
    }.items():
        yield f"  NOT MADE: runs of {solver}, since {reason}"


def _table(counts: dict[str, Counter[str]]) -> Iterator[str]:
    width = max(map(len, counts), default=0)
    rows = [["", "done", "solved", "wrong", "error", "left"]]
    for solver, own in counts.items():
        ended = own.total() - own[_LEFT], own["optimum"] + own["unsat"], own["wrong"], own["error"]
        rows.append([solver, *(f"{count:,}" for count in (*ended, own[_LEFT]))])
    for solver, *cells in rows if counts else ():
        yield f"  {solver:<{width}}" + "".join(f"{cell:>8}" for cell in cells)


def _planned(plan: dict[str, Any], folder: Path, root: Path, stored: set[str]) -> Iterator[_Run]:
    verdicts = _verdicts(folder, root)
    for instance in plan["instances"]:
        for keys in (instance["keys"], *instance.get("repeats", {}).values()):
            for solver, key in keys.items():
                verdict = verdicts.get(key, (_UNCHECKED, None))
                if f"{key}.json" not in stored or f"{key}.again" in stored:
                    verdict = _LEFT, None
                    with suppress(OSError):
                        if f"{key}.failed" in stored:
                            note = root / layout.RUNS / key[:2] / f"{key}.failed"
                            verdict = _LEFT, note.read_text("utf-8", "replace")
                yield _Run(solver, instance["columns"]["instance"], *verdict)


def _verdicts(folder: Path, root: Path) -> dict[str, tuple[str, str | None]]:
    """For each key, that of runs.csv, or a later one that was given as the runs ended."""
    table = folder / "runs.csv"
    gathered, news = table.stat().st_mtime if table.exists() else 0, []
    for log in root.glob(layout.SHARD_LOG.format(study="*", shard="*")):
        with suppress(FileNotFoundError):
            for line in log.read_bytes().splitlines() if log.stat().st_mtime > gathered else ():
                with suppress(ValueError):  # It is being written.
                    news.append(json.loads(line))
    verdicts = {key: (run.status, run.reason) for key, run in _rows(folder)}
    for at, told in sorted(news, key=lambda line: line[0]):
        if at > gathered:
            verdicts |= {key: (s, why) for name, key, s, why in told if name == folder.name}
    return verdicts


def _rows(folder: Path) -> Iterator[tuple[str, _Run]]:
    path = folder / "runs.csv"
    with suppress(FileNotFoundError), path.open(encoding="utf-8-sig", errors="replace") as file:
        for row in csv.DictReader(file):
            cells = (unguard(row.get(column) or "") for column in _Run._fields)
            yield (row.get("log") or "").rpartition("/")[2].partition(".")[0], _Run(*cells)


def _stored(root: Path) -> set[str]:
    return {name for part in (root / layout.RUNS).glob("??/") for name in os.listdir(part)}  # noqa: PTH208


def _is_running(root: Path) -> bool:
    """Taking the lock, however briefly, could turn away a run that is starting."""
    try:
        with (root / layout.LOCK).open("rb") as file:
            os.lockf(file.fileno(), os.F_TEST, 1)
    except OSError as error:
        return isinstance(error, BlockingIOError | PermissionError) and not error.filename
    return False
