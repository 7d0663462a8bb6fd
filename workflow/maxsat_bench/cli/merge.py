"""`maxsat-bench merge`: takes in the runs that another machine has made."""

from argparse import Namespace
from pathlib import Path

from maxsat_bench.errors import InputError
from maxsat_bench.pipeline import layout
from maxsat_bench.run.machine import cpu_model
from maxsat_bench.run.merging import merge_stores
from maxsat_bench.run.store import Store
from maxsat_bench.terminal import show
from maxsat_bench.text import counted


def main(arguments: Namespace) -> None:
    ours = Store(arguments.directory / layout.RUNS)
    for source, theirs in [(source, _find_store(source)) for source in arguments.sources]:
        if theirs.resolve() == ours.folder.resolve():
            raise InputError(f"{source}: that is this directory's own store; give the other one")
        merged = merge_stores(Store(theirs), ours)
        left_out = f", and {merged.damaged:,} damaged" if merged.damaged else ""
        taken = counted(merged.taken.total(), "run")
        show(f"{source}: took in {taken}; {merged.known:,} here already{left_out}.")
        for model, count in merged.taken.items():
            if model != cpu_model():
                show(f"{counted(count, 'run')} timed on {model}, and this is {cpu_model()}.")
    show("`maxsat-bench run` now gathers them, and makes only the runs that are still missing.")


def _find_store(source: Path) -> Path:
    """From the folder that holds results/, or any folder from there down to the runs."""
    parts = layout.RUNS.parts
    below = [source.joinpath(*parts[depth:]) for depth in range(len(parts))]
    beside = source.resolve().parent.joinpath(*parts[1:])
    is_experiment = (source / "experiment.json").exists()
    for folder in [*below, source, *[beside] * is_experiment]:
        if any(folder.glob(f"??/{'[0-9a-f]' * 32}.json")):
            return folder
    raise InputError(
        f"{source}: there are no stored runs here. They are in {layout.RUNS}, "
        "which is hidden, so copy the whole of results/"
    )
