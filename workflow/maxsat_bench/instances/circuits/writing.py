"""Writes design-debugging instances as FAMILY/FILE, labelled as generated."""

import os
from pathlib import Path

from maxsat.formula import write
from maxsat_bench.errors import InputError
from maxsat_bench.files import hash_file, hash_files, hash_value, source_files
from maxsat_bench.instances.circuits.bench import circuit_name, read_netlist
from maxsat_bench.instances.circuits.debugging import HiddenBugError, debugging_instance
from maxsat_bench.instances.circuits.netlist import Netlist
from maxsat_bench.instances.circuits.sizes import Shape, usual_shapes
from maxsat_bench.instances.generators import ORIGIN, is_generated
from maxsat_bench.integrity import keep_folder
from maxsat_bench.text import counted

DEFAULT_SEED = 1


def debugging_family(path: Path) -> str:
    return f"generated-debugging-{_printable_name(path)}"


def _printable_name(path: Path) -> str:
    return os.fsencode(circuit_name(path)).decode(errors="replace")


def instances_of(path: Path, workspace: Path) -> list[Path]:
    """A netlist's usual instances. They are made once, and kept in the workspace."""
    try:
        content = hash_file(path)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    version = hash_files(source_files(Path(__file__).parent))
    folder = workspace / hash_value([version, circuit_name(path), content])[:16]

    def fill(_: Path) -> None:
        netlist = read_netlist(path)
        for shape in usual_shapes(netlist):
            write_instance(path, netlist, shape, DEFAULT_SEED, folder)

    keep_folder(folder, fill)
    return sorted(folder.glob("*/*.wcnf"))


def write_instance(path: Path, netlist: Netlist, shape: Shape, seed: int, folder: Path) -> Path:
    name = _printable_name(path)
    extent = f"{counted(shape.traces, 'trace')} of {counted(shape.frames, 'frame')}"
    try:
        formula, bug = debugging_instance(netlist, shape, seed)
    except HiddenBugError:
        raise InputError(f"{path}: no bug that was tried shows at an output in {extent}") from None
    right = netlist.gates[bug.signal - netlist.first_gate]
    comments = [
        f"{ORIGIN}: design debugging of the circuit {name}, {extent}, seed {seed}",
        f"The bug: {right.name} is {bug.gate.kind} in place of {right.kind}",
    ]
    file = f"{name}-frames{shape.frames}-traces{shape.traces}-seed{seed}.wcnf"
    target = folder / debugging_family(path) / file
    if target.exists() and not is_generated(target):
        raise InputError(f"{target} is not a generated instance, and is kept; move it away")
    target.parent.mkdir(parents=True, exist_ok=True)
    draft = target.with_name(f".{file}.draft")
    write(formula, draft, comments=comments)
    return draft.replace(target)
