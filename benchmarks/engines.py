"""Each engine of `auto` alone, against an independent optimum, on weights that strain floats.

    python benchmarks/engines.py [--seeds 250]      every engine, on each kind of weights
    python benchmarks/engines.py --covers 20000     integer programming, on heavy vertex covers

It fails if any bound passes an optimum.
"""

import argparse
import sys
from collections import Counter
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

from tests.solver.engines import ENGINES, MODEL_FINDERS, outcome, preload
from tests.solver.heavy_weights import WEIGHTS, heavy_cover, larger_case, twinned

SECONDS = 10


def count_wrong(engine: str, kind: str, cases) -> int:
    outcomes: Counter[str] = Counter()
    for seed, case in enumerate(cases):
        outcomes[result := outcome(engine, case, 0.5 if engine in MODEL_FINDERS else SECONDS)] += 1
        if result == "wrong":
            print(f"WRONG: {engine} on {kind}, seed {seed}", flush=True)
    counts = ", ".join(f"{outcomes[name]} {name}" for name in ("proved", "found", "open", "wrong"))
    print(f"{engine:24}{kind:15}{counts}", flush=True)
    return outcomes["wrong"]


def main() -> int:
    parser = argparse.ArgumentParser()
    parser.add_argument("--seeds", type=int, default=250)
    parser.add_argument("--covers", type=int)
    arguments = parser.parse_args()
    preload()
    if arguments.covers:
        return count_wrong(
            "integer-programming", "covers", map(heavy_cover, range(arguments.covers))
        )
    wrong = 0
    for weights in WEIGHTS:
        cases = [larger_case(seed, weights) for seed in range(arguments.seeds)]
        for engine in ENGINES:
            own = map(twinned, cases) if engine == "oll-without-symmetry" else cases
            wrong += count_wrong(engine, weights, own)
    return wrong


if __name__ == "__main__":
    sys.exit(bool(main()))
