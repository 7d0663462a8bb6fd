"""Reads a table as the command does, and answers its questions with the flags that it prints."""

import re
import shlex
from collections import Counter
from importlib import import_module

from maxsat_bench.cli.parser import build_parser
from maxsat_bench.errors import InputError
from maxsat_bench.evaluations import parse_table
from maxsat_bench.imported.limit import under_limit

LIMIT = 60
_PARSER = build_parser()
_FLAG = re.compile(r"--[a-z-]+[ =](?:(?:'[^']*'|\"'\")+|[^\s;]+)")


def printed_flags(message, *names):
    """Each flag of these names in the message, as a shell would split it."""
    found = [shlex.split(text) for text in _FLAG.findall(message)]
    return [words for words in found if not names or words[0].partition("=")[0][2:] in names]


def read(path, *flags):
    """The solved runs of each solver, and the table."""
    arguments = _PARSER.parse_args(["import", str(path), *flags])
    layout = import_module("maxsat_bench.cli.import")._layout(arguments)
    table = parse_table(path, layout, LIMIT)
    runs, _ = under_limit(table.runs, table, LIMIT)
    solved = Counter(run.solver for run in runs if run.solved)
    return {run.solver: solved[run.solver] for run in runs}, table


def question(path, *flags):
    """What the import asks, or nothing."""
    try:
        read(path, *flags)
    except InputError as error:
        return str(error)
    return ""
