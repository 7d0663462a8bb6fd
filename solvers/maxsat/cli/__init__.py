"""The `maxsat` command."""

from __future__ import annotations

import argparse
import contextlib
import math
import os
import sys
from typing import NoReturn

from maxsat.cli.stopping import StopRequests

__all__ = ["main"]

_EXIT_CODES = """\
exit codes: 30 optimum, 20 unsatisfiable, 10 a model but no proof, 0 unknown,
1 bad or unsupported input, 2 usage"""


def main() -> NoReturn:
    parser = _parser()
    arguments = parser.parse_args()
    if not (arguments.file or arguments.list or arguments.compile):
        parser.error("name a FILE to solve, or - for standard input")
    stop = StopRequests(arguments.time_limit) if arguments.file else None
    # The solver is single-threaded, and the start-up of idle BLAS threads would be charged to it.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        code = _run(parser, arguments, stop)
        sys.stdout.flush()
    except BrokenPipeError:
        code = 1
    except OSError as error:
        print(f"maxsat: {error}", file=sys.stderr)
        code = 1
    except KeyboardInterrupt:
        code = 130
    # Tearing down the interpreter takes longer than solving a small formula.
    os._exit(code)


def _run(
    parser: argparse.ArgumentParser, arguments: argparse.Namespace, stop: StopRequests | None
) -> int:
    from maxsat.options import OptionError
    from maxsat.presets import PRESETS, configure

    if arguments.list:
        from maxsat.cli.listing import listing

        print(listing())
        return 0
    if arguments.compile:
        for preset in PRESETS.values():
            if preset.compile:
                preset.compile()
    if stop is None:
        return 0
    from maxsat.cli.protocol import solve_file
    from maxsat.solving import open_proof

    if arguments.proof is not None and _is_same_file(arguments.proof, arguments.file):
        parser.error(f"the proof would overwrite {arguments.proof}, which is the instance")
    threads = {} if arguments.threads is None else {"threads": arguments.threads}
    try:
        configuration = configure(arguments.solver, dict(arguments.option) | threads)
        proof = None if arguments.proof is None else open_proof(arguments.proof, configuration)
    except (OptionError, FileExistsError) as error:
        parser.error(str(error))
    return solve_file(arguments.file, configuration, stop, proof)


def _is_same_file(proof: str, file: str) -> bool:
    """Only this tells an empty instance from an empty file that was made for the proof."""
    with contextlib.suppress(OSError):
        # Importing pathlib would slow every start.
        return os.path.samestat(os.stat(proof), os.stat(0 if file == "-" else file))  # noqa: PTH116
    return False


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="maxsat",
        description="Solve a MaxSAT or pseudo-Boolean instance, and answer as competitions ask.",
        epilog=_EXIT_CODES,
    )
    add = parser.add_argument
    add("file", nargs="?", metavar="FILE", help="CNF, WCNF, OPB or WBO; - is stdin")
    add("--solver", default="auto", metavar="NAME", help="a preset from --list (default: auto)")
    add(
        "-o",
        "--option",
        action="append",
        default=[],
        type=_key_and_value,
        metavar="KEY=VALUE",
        help="change one option of the preset",
    )
    add("--time-limit", type=_seconds, metavar="SECONDS", help="wall time; then the best so far")
    add("--threads", metavar="N", help="engines at once (default: 1; 0 takes every core)")
    add("--proof", metavar="FILE", help="write a VeriPB proof of the answer")
    add("--list", action="store_true", help="list the presets and options")
    add("--compile", action="store_true", help="compile the numba kernels now, not on first use")
    return parser


def _key_and_value(text: str) -> tuple[str, str]:
    key, equals, value = text.partition("=")
    if not equals:
        raise argparse.ArgumentTypeError(f"'{text}' is not of the form KEY=VALUE")
    return key, value


def _seconds(text: str) -> float:
    try:
        seconds = float(text.removesuffix("s"))
    except ValueError:
        seconds = math.nan
    if not 0 < seconds < 1e9:
        raise argparse.ArgumentTypeError(f"'{text}' is not a positive number of seconds")
    return seconds
