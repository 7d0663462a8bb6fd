"""`maxsat-bench pack`: a results folder as one archive."""

from argparse import Namespace
from pathlib import Path

from maxsat_bench.experiment.limits import format_size
from maxsat_bench.folders.reading import load_results
from maxsat_bench.packing.archive import pack
from maxsat_bench.packing.verifying import verify
from maxsat_bench.pipeline import layout
from maxsat_bench.run.store import Store
from maxsat_bench.terminal import say, show
from maxsat_bench.text import counted


def main(arguments: Namespace) -> None:
    folder: Path = arguments.folder
    archive = arguments.output or Path(f"{folder.resolve().name}.zip")
    pack_folder(folder, archive)
    show(f"{archive}: {format_size(archive.stat().st_size)}")
    if differences := verify(archive, {}).differences:
        say(
            f"Warning: verify will name {counted(len(differences), 'difference')}, first: "
            f"{differences[0]}. `maxsat-bench report` makes the folder again from its store."
        )


def pack_folder(folder: Path, archive: Path) -> None:
    store = Store(folder.resolve().parent / layout.RUNS.relative_to(layout.RESULTS))
    pack(load_results(folder), store, archive)
