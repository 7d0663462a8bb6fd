"""A constraint of 1,000 weighted terms, against the library alone. Exits with 1 on a miss.

Both sides end with the same clauses as Python integers, which is what a SAT solver is given.
"""

import gc
import random
import sys
import time
from functools import partial

import pindakaas
import rustsat
from rustsat.encodings.pb import DynamicPolyWatchdog

from maxsat.encodings import encode_constraint

TARGET = 2
ROUNDS = 5
WEIGHTS = random.Random(0).choices(range(1, 101), k=1000)
LITERALS = range(1, len(WEIGHTS) + 1)
BOUND = 400


class Sink:
    def __init__(self) -> None:
        self.top, self.clauses = len(WEIGHTS), []

    def new_variables(self, count: int) -> int:
        self.top += count
        return self.top - count + 1

    def add_all(self, clauses, guard: int = 0) -> None:
        self.clauses += clauses


def through_maxsat(name: str) -> list:
    sink = Sink()
    encode_constraint(sink, name, LITERALS, WEIGHTS, BOUND)
    return sink.clauses


def in_pindakaas(encoder: str, **settings: bool) -> list:
    cnf = pindakaas.CNF()
    total = sum(x * weight for x, weight in zip(cnf.new_vars(len(WEIGHTS)), WEIGHTS, strict=True))
    cnf.add_encoding(total <= BOUND, getattr(pindakaas.Encoder, encoder), **settings)
    return cnf._clauses_as_int()


def in_rustsat() -> list:
    encoder = DynamicPolyWatchdog(list(zip(map(rustsat.Lit, LITERALS), WEIGHTS, strict=True)))
    cnf = encoder.encode_ub(BOUND, BOUND, rustsat.VarManager(len(WEIGHTS)))
    units = [[literal] for literal in encoder.enforce_ub(BOUND)]
    return [tuple(map(rustsat.Lit.to_ipasir, clause)) for part in (cnf, units) for clause in part]


ALONE = {
    "sequential-weight-counter": partial(in_pindakaas, "SEQUENTIAL_COUNTER"),
    "mixed-radix-totalizer": partial(in_pindakaas, "MIXED_RADIX"),
    "polynomial-watchdog": partial(in_pindakaas, "WATCHDOG"),
    "binary-merge": partial(in_pindakaas, "WATCHDOG", sorting_networks=True),
    "dynamic-watchdog": in_rustsat,
}


def timed(encode) -> tuple[float, int]:
    gc.collect()
    start = time.process_time()
    clauses = encode()
    return time.process_time() - start, len(clauses)


def main() -> int:
    ratios = []
    for name, alone in ALONE.items():
        rounds = [(timed(partial(through_maxsat, name)), timed(alone)) for _ in range(ROUNDS)]
        (ours, size), (theirs, their_size) = map(min, zip(*rounds, strict=True))
        if size != their_size:
            sys.exit(f"{name} has {size} clauses here, and {their_size} in its library")
        ratios.append(ours / theirs)
        print(f"{name:26}{size:10,} clauses {ours:6.3f} s, alone {theirs:6.3f} s: {ratios[-1]:.2f}")
    print(f"The largest ratio is {max(ratios):.2f} (target {TARGET}).")
    return max(ratios) > TARGET


if __name__ == "__main__":
    sys.exit(main())
