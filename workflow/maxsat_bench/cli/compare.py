"""`maxsat-bench compare`: tells whether a change has made a solver wrong, or slower."""

from argparse import Namespace

from maxsat_bench.comparing import (
    NEW,
    describe_change,
    describe_wrong,
    judge_change,
    line_up_folders,
)
from maxsat_bench.errors import InputError
from maxsat_bench.terminal import show


def main(arguments: Namespace) -> int:
    if arguments.margin is not None and not 0 <= arguments.margin <= 100:
        raise InputError("--margin: give a share of the time from 0 to 100, such as 0.1 for 10%")
    found = line_up_folders(arguments.old, arguments.new, arguments.solver)
    measure, lines, is_slower = arguments.measure or found.clock, [*found.notes], False
    for pair in found.pairs:
        change = judge_change(pair.runs, measure, arguments.margin, len(found.pairs))
        lines += ["", *describe_change(pair, change)]
        is_slower |= bool(change.slower)
    wrong = [line for side, runs in found.wrong.items() for line in describe_wrong(side, runs)]
    show("\n".join([*lines, "", *wrong]).strip("\n"))
    if empty := [pair.new for pair in found.pairs if pair.runs.empty]:
        raise InputError(f"the two folders have no instance in common for {', '.join(empty)}")
    return int(is_slower or not found.wrong[NEW].empty)
