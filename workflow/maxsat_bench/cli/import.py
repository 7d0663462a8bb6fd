"""`maxsat-bench import`: makes a results folder of runs that others published."""

from argparse import Namespace
from pathlib import Path

from maxsat_bench.errors import InputError
from maxsat_bench.evaluations import Layout
from maxsat_bench.evaluations.words import ROLES
from maxsat_bench.experiment.document import at
from maxsat_bench.experiment.loading import checked_name
from maxsat_bench.experiment.settings import read_settings
from maxsat_bench.folders.columns import STATUSES
from maxsat_bench.imported import Import, write_import
from maxsat_bench.ownership import refuse_foreign
from maxsat_bench.pipeline import layout
from maxsat_bench.report import publish, summary_notes, write_index
from maxsat_bench.report.summary import summarise
from maxsat_bench.terminal import say, show
from maxsat_bench.text import suggest


def main(arguments: Namespace) -> None:
    keys = "time", "memory", "directory", "cache", "mirror"
    settings = read_settings({key: getattr(arguments, key) for key in keys})
    with at("name"):
        name = checked_name(arguments.name or Path(arguments.source).name.partition(".")[0])
    folder = settings.directory / layout.RESULTS / name
    if (settings.directory / layout.PLANS / f"{name}.json").exists():
        raise InputError(f"{folder} belongs to measured runs, and is kept; give another --name")
    refuse_foreign([folder / "report.html", settings.directory / layout.INDEX])
    request = Import(
        arguments.source,
        _layout(arguments),
        settings.time,
        settings.memory,
        arguments.kind,
        arguments.like,
        _pairs("--rename", arguments.rename),
        settings.cache,
        settings.mirror,
        arguments.further,
    )
    for note in write_import(request, folder):
        say(note)
    publish(folder)
    write_index(folder.parent)
    show(summarise(folder, notes=summary_notes(folder)))


def _layout(arguments: Namespace) -> Layout:
    statuses = _pairs("--status", arguments.status)
    for status in statuses.values():
        if status not in STATUSES:
            raise InputError(f"--status: there is no '{status}'; {suggest(status, STATUSES)}")
    return Layout(
        columns={role: name for role in ROLES if (name := getattr(arguments, f"{role}_column"))},
        ignore=arguments.ignore,
        where=_pairs("--where", arguments.where),
        statuses=statuses,
        solver=arguments.solver,
        unit=arguments.unit,
        decimal=arguments.decimal,
        cells=arguments.cells,
        repeats=arguments.repeats,
        skip_rows=arguments.skip_row,
        keep_rows=arguments.keep_row,
    )


def _pairs(flag: str, texts: list[str]) -> dict[str, str]:
    # A word may hold an equals sign, and a status cannot.
    parts = [text.rpartition("=") if flag == "--status" else text.partition("=") for text in texts]
    for text, (_, sign, value) in zip(texts, parts, strict=True):
        if not sign or not value.strip():
            raise InputError(f"{flag}: '{text}' needs two parts, joined by =")
    return {key.strip(): value.strip() for key, _, value in parts}
