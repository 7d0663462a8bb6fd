"""How often the claim tests say "better" in simulated races. Exits with 1 on a miss.

Usage: claim_tests.py [RACES]
"""

import runpy
import sys
from pathlib import Path

from maxsat_bench.analysis.inference import SIMILAR_FAMILIES

SIMULATION = runpy.run_path(str(Path(__file__).parents[1] / "tests/claims/simulation.py"))
World, BETTER, rates = (SIMULATION[name] for name in ("World", "BETTER", "rates"))
MOST_FALSE, LEAST_FOUND = 0.05, 0.8
FEW = {"families": (7, 8), "sizes": (15, 300)}

WORLDS = {
    "10-30 families, equal solvers": World(),
    "10-30 families, each favours one": World(affinity=1.5),
    "10 families, each favours one": World(families=(10, 10), affinity=1.5),
    "7-8 families, equal solvers": World(**FEW),
    "7-8 families, each favours one": World(**FEW, affinity=1.5),
    "1 family, equal solvers": World(families=(1, 1), sizes=(10, 60)),
    "10-30 families, 10 times as fast": World(affinity=1, speedup=10),
    "7-8 families, 10 times as fast": World(**FEW, affinity=1, speedup=10),
}


def main() -> int:
    races = int(sys.argv[1]) if len(sys.argv) > 1 else 1000
    print(f"Share of {races} races with 'better' (in brackets: for families like these)")
    print(" " * 34 + "".join(f"{name:>17}" for name in BETTER))
    missed = False
    for label, world in WORLDS.items():
        cells = []
        for shares in rates(world, BETTER, races).values():
            better, general = shares["reproduced"], shares["reproduced", SIMILAR_FAMILIES]
            cells.append(f"{better:.1%} ({general:.1%})")
            if world.speedup > 1:
                missed |= better < LEAST_FOUND
            elif world.affinity and world.families[1] < 10:
                # On these very families one solver is better, so only the wider verdict is false.
                missed |= general > MOST_FALSE
            else:
                missed |= better > MOST_FALSE
        print(f"{label:34}" + "".join(f"{cell:>17}" for cell in cells), flush=True)
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
