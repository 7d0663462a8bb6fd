"""Print each encoding's size, and the CPU time to generate it. No SAT solver is involved."""

import random
import time
from collections.abc import Iterable, Sequence

from maxsat.encodings import ENCODINGS, Encoding


class CountingSink:
    def __init__(self, variables: int) -> None:
        self.top = variables
        self.clauses = 0

    def new_variables(self, count: int) -> int:
        self.top += count
        return self.top - count + 1

    def add_all(self, clauses: Iterable[Sequence[int]], guard: int = 0) -> None:
        self.clauses += sum(1 for _ in clauses)


def report(encoding: Encoding, weights: list[int], bound: int) -> None:
    sink = CountingSink(len(weights))
    start = time.process_time()
    encoding.sum(sink, range(1, len(weights) + 1), weights).require_at_most(bound)
    seconds = time.process_time() - start
    added = sink.top - len(weights)
    print(f"  {encoding.name:22}{added:9} variables{sink.clauses:9} clauses{seconds:7.3f} s")


def main() -> None:
    for bound in (1, 50):
        print(f"1000 inputs, at most {bound}")
        for encoding in ENCODINGS.values():
            if bound == 1 or encoding.handles != "at-most-one":
                report(encoding, [1] * 1000, bound)
    print("200 inputs with weights from 1 to 100, at most 1000")
    weights = random.Random(0).choices(range(1, 101), k=200)
    for encoding in ENCODINGS.values():
        if encoding.handles == "weighted":
            report(encoding, weights, 1000)


if __name__ == "__main__":
    main()
