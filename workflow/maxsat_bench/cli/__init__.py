"""The `maxsat-bench` command. A subcommand's module is imported only when it is used."""

import sys
from collections.abc import Sequence
from importlib import import_module

from maxsat_bench.cli.parser import build_parser, parse
from maxsat_bench.terminal import exit_status

__all__ = ["main"]


def main(argv: Sequence[str] | None = None) -> int:
    arguments = parse(sys.argv[1:] if argv is None else argv)
    if arguments.command is None:
        build_parser().print_help()
        return 2
    module = f"{__name__}.{arguments.command.replace('-', '_')}"
    return exit_status(lambda: import_module(module).main(arguments))
