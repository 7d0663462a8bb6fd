"""`maxsat-bench verify`: checks what `pack` wrote."""

import os
from argparse import Namespace
from pathlib import Path
from tempfile import TemporaryDirectory

from maxsat_bench.cli.pack import pack_folder
from maxsat_bench.errors import InputError
from maxsat_bench.experiment.definition import Source
from maxsat_bench.instances.sources import list_files, locate
from maxsat_bench.packing.archive import CHECKSUMS
from maxsat_bench.packing.verifying import verify
from maxsat_bench.terminal import show
from maxsat_bench.text import counted


def main(arguments: Namespace) -> int:
    archive: Path = arguments.archive
    if not archive.exists():
        raise InputError(f"{archive}: no such file")
    with TemporaryDirectory() as scratch:
        if (archive / "runs.csv").exists() and not (archive / CHECKSUMS).exists():
            pack_folder(archive, archive := Path(scratch, "packed.zip"))
        instances: dict[str, Path] = {}
        for text in arguments.instances or ():
            location = locate(Source(text, Path.cwd(), "--instances"))
            if location.form == "suite":
                raise InputError(f"--instances: give the folder that `fetch {text}` prints")
            top, files = list_files(location, Path(scratch), None)
            instances |= {os.path.relpath(file, top): file for file in files if file.is_file()}
        found = verify(archive, instances)
    count = len(found.differences)
    outcome = f"{counted(count, 'difference')}." if count else "Nothing differs."
    show("\n".join([*found.lines(), outcome]))
    return 1 if count else 0
