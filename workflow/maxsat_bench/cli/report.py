"""`maxsat-bench report`: redraws a results folder, without Snakemake and without a new run."""

from argparse import Namespace
from pathlib import Path

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.document import at
from maxsat_bench.experiment.limits import parse_time
from maxsat_bench.experiment.rivals import given_rivals
from maxsat_bench.experiment.settings import Settings, read_settings
from maxsat_bench.folders.gathering import gather_results
from maxsat_bench.folders.reading import load_results
from maxsat_bench.judge.examining import examine_runs
from maxsat_bench.pipeline import layout
from maxsat_bench.report import publish, summary_notes
from maxsat_bench.report.summary import summarise
from maxsat_bench.rivals import keep_rivals
from maxsat_bench.run.plan import Plan
from maxsat_bench.run.store import Store
from maxsat_bench.terminal import say, show


def main(arguments: Namespace) -> None:
    folder: Path = arguments.folder
    if folder.is_file():
        folder = folder.parent
    elif not folder.exists() and not _plan_file(folder).exists():
        folder = layout.RESULTS / folder if _plan_file(layout.RESULTS / folder).exists() else folder
    with at("--time"):
        time_limit = None if arguments.time is None else parse_time(arguments.time)
    if _plan_file(folder).exists():
        _gather(folder)
    settings = read_settings({key: getattr(arguments, key) for key in ("cache", "mirror")})
    if arguments.rivals:
        _add_rivals(folder, arguments.rivals, settings)
    destination = arguments.output or (folder / f"at-{time_limit:g}s" if time_limit else folder)
    publish(folder, time_limit, destination, cache=settings.cache, mirror=settings.mirror)
    show(summarise(folder, destination, time_limit, summary_notes(folder, time_limit)))


def _add_rivals(folder: Path, named: list[str], settings: Settings) -> None:
    if "imported" in load_results(folder).description:
        raise InputError(f"{folder}: these runs are imported, and --rivals ranks measured ones")
    rivals = given_rivals(named)
    keep_rivals(folder, rivals, settings.cache, settings.mirror, named_by="report")


def _plan_file(folder: Path) -> Path:
    folder = folder.resolve()
    return folder.parent / layout.PLANS.relative_to(layout.RESULTS) / f"{folder.name}.json"


def _gather(folder: Path) -> None:
    """Bring runs.csv up to date with the store beside the folder."""
    try:
        plan = Plan.read(_plan_file(folder))
    except InputError as error:
        say(f"Drawing runs.csv as it is, since {error}.")
        return
    store = Store(folder.resolve().parent / layout.RUNS.relative_to(layout.RESULTS))
    keys = (run.key for instance in plan.instances for run in instance.runs)
    if (folder / "runs.csv").exists() and not any(map(store.is_finished, keys)):
        return  # Nothing would take the place of the results that are there.
    examine_runs([plan], store)
    gather_results(plan, store, folder)
