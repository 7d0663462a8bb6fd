"""`maxsat-bench check`: judges one saved answer."""

import warnings
from argparse import Namespace

from maxsat_bench.errors import InputError
from maxsat_bench.instances.optima import parse_reference
from maxsat_bench.judge import check
from maxsat_bench.terminal import say


def main(arguments: Namespace) -> int:
    try:
        reference = parse_reference(arguments.optimum)
    except ValueError as error:
        raise InputError(f"--optimum: {error}") from None
    with warnings.catch_warnings(record=True) as caught:
        verdict = check(arguments.instance, arguments.output, reference)
    for warning in caught:
        say(f"Warning: {warning.message}")
    cost = "" if verdict.cost is None else f", cost {verdict.cost}"
    print(f"{verdict.status}{cost}" + (f": {verdict.reason}" if verdict.reason else ""))
    if reference is None and verdict.status in ("optimum", "unsat"):
        say("Any model was checked, but the proof was not: give --optimum to test the claim.")
    return int(verdict.status in ("wrong", "error"))
