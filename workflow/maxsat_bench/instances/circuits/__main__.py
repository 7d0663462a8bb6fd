"""Writes design-debugging instances whose sizes are evenly spread on a logarithmic scale."""

import argparse
import sys
from pathlib import Path

from maxsat_bench.errors import InputError
from maxsat_bench.instances.circuits.bench import circuit_name, is_netlist_name, read_netlist
from maxsat_bench.instances.circuits.sizes import MAX_CLAUSES, ladder
from maxsat_bench.instances.circuits.writing import DEFAULT_SEED, write_instance
from maxsat_bench.instances.sources import walk
from maxsat_bench.terminal import exit_status, show


def main() -> None:
    arguments = _arguments()
    files = walk(arguments.netlists) if arguments.netlists.is_dir() else [arguments.netlists]
    paths: dict[str, Path] = {}
    for path in files:
        if is_netlist_name(path.name) and paths.setdefault(circuit_name(path), path) != path:
            raise InputError(f"{path}: {paths[circuit_name(path)]} has the same name")
    if not paths:
        raise InputError(f"{arguments.netlists}: there is no .bench file here")
    ordered = [paths[name] for name in sorted(paths)]
    netlists = [read_netlist(path) for path in ordered]
    for index, shape in ladder(netlists, arguments.count, *arguments.clauses):
        file = write_instance(ordered[index], netlists[index], shape, arguments.seed, arguments.out)
        show(str(file))


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        "python -m maxsat_bench.instances.circuits",
        description=__doc__,
        formatter_class=argparse.ArgumentDefaultsHelpFormatter,
    )
    parser.add_argument("netlists", type=Path, help="a .bench file, or a folder of them")
    parser.add_argument("out", type=Path, help="the folder to write to")
    parser.add_argument("--count", type=int, default=24, help="how many instances")
    parser.add_argument(
        "--clauses",
        type=int,
        nargs=2,
        default=[10_000, 2_000_000],
        metavar=("FROM", "TO"),
        help="the smallest and the largest size",
    )
    parser.add_argument("--seed", type=int, default=DEFAULT_SEED, help="of the bugs and traces")
    arguments = parser.parse_args()
    if not 0 < arguments.clauses[0] <= arguments.clauses[1] <= MAX_CLAUSES:
        parser.error(f"--clauses takes two sizes from 1 to {MAX_CLAUSES:,}, the smaller first")
    if arguments.count < 1:
        parser.error("--count must be 1 or more")
    if not 0 <= arguments.seed < 2**32:
        parser.error(f"--seed must be from 0 to {2**32 - 1}")
    return arguments


if __name__ == "__main__":
    sys.exit(exit_status(main))
