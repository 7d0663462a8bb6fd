"""`maxsat-bench check`: judges one saved answer."""

import warnings
from argparse import Namespace

from maxsat_bench.errors import InputError
from maxsat_bench.instances.optima import parse_reference
from maxsat_bench.judge import check
from maxsat_bench.run.veripb import ADVICE, find_checker
from maxsat_bench.terminal import say

_UNCERTIFIED = 3


def main(arguments: Namespace) -> int:
    try:
        reference = parse_reference(arguments.optimum)
    except ValueError as error:
        raise InputError(f"--optimum: {error}") from None
    with warnings.catch_warnings(record=True) as caught:
        verdict = check(arguments.instance, arguments.output, reference, arguments.proof)
    for warning in caught:
        say(f"Warning: {warning.message}")
    cost = "" if verdict.cost is None else f", cost {verdict.cost}"
    certified = ", certified by VeriPB" if verdict.certified else ""
    print(f"{verdict.status}{cost}{certified}" + (f": {verdict.reason}" if verdict.reason else ""))
    if verdict.status in ("wrong", "error"):
        return 1
    if not arguments.proof:
        if reference is None and verdict.is_solved:
            say("Any model was checked, but not that none is better: give --proof or --optimum.")
        return 0
    if find_checker() is None:
        say(f"To check proofs: {ADVICE}.")
    is_borne_out = verdict.certified if verdict.is_solved else verdict.certified is not None
    return 0 if is_borne_out else _UNCERTIFIED
