"""How often `maxsat-bench compare` finds a simulated solver slower. Exits with 1 on a miss.

Usage: compare_errors.py [RERUNS]
"""

import runpy
import sys
from pathlib import Path

SIMULATION = runpy.run_path(str(Path(__file__).parents[1] / "tests/comparing/reruns.py"))
World, failure_rate = SIMULATION["World"], SIMULATION["failure_rate"]
MOST_FALSE, LEAST_FOUND = 0.05, 0.8

UNCHANGED = {
    "noise of 20% on each run": World(),
    "noise of a factor of 2.7 on each run": World(noise=1),
    "the same, on 1 to 4 families": World((1, 4), noise=1),
    "noise of 20%, and of 5% on each family": World(spells=0.05),
    "noise of 20%, and a machine 10% slower": World(slowdown=1.1),
}
SLOWER = {
    "noise of 20%, and 1.5 times as slow": World(slowdown=1.5),
    "noise of 20%, and twice as slow": World(slowdown=2),
}


def main() -> int:
    reruns = int(sys.argv[1]) if len(sys.argv) > 1 else 1000
    missed = False
    for label, world in (UNCHANGED | SLOWER).items():
        rate = failure_rate(world, reruns)
        missed |= rate < LEAST_FOUND if label in SLOWER else rate > MOST_FALSE
        print(f"{label:42}{rate:7.1%} of {reruns}", flush=True)
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
