"""Which instances each generated set holds."""

import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from maxsat.formula import write
from maxsat_bench.instances.generators.auctions import auction
from maxsat_bench.instances.generators.covering import set_covering
from maxsat_bench.instances.generators.design_debugging import faulty_circuit
from maxsat_bench.instances.generators.equivalence import multiplier_miter
from maxsat_bench.instances.generators.fpga_routing import fpga_routing, most_nets
from maxsat_bench.instances.generators.graphs import max_clique, max_cut
from maxsat_bench.instances.generators.linear_constraints import (
    assignment,
    multiple_knapsack,
    subset_sum,
)
from maxsat_bench.instances.generators.package_upgrades import package_upgrades
from maxsat_bench.instances.generators.pigeonhole import pigeonhole
from maxsat_bench.instances.generators.quartets import quartet_consistency
from maxsat_bench.instances.generators.random_formulas import (
    communities,
    prime_implicant,
    random_clauses,
)
from maxsat_bench.instances.generators.seating import seating
from maxsat_bench.instances.generators.separating import single_core, unit_cores


class Recipe:
    """A call of a generator. The file is named after the arguments, so it is unique among sets."""

    suffix = "wcnf"

    def __init__(self, family: str, generator: Callable[..., Any], **arguments: int) -> None:
        self._generator = generator
        self._arguments = arguments
        stem = "-".join(f"{name.replace('_', '')}{value}" for name, value in arguments.items())
        self.path = f"{family}/{family}-{stem}.{self.suffix}"
        self.call = f"{generator.__name__}({', '.join(f'{k}={v}' for k, v in arguments.items())})"

    def build(self) -> Any:
        return self._generator(**self._arguments)

    def write(self, path: Path, comment: str) -> None:
        write(self.build(), path, comments=[comment])


class OpbRecipe(Recipe):
    """Its generator gives the statements of a pseudo-Boolean problem."""

    suffix = "opb"

    def write(self, path: Path, comment: str) -> None:
        objective, *constraints = self.build()
        variables = max(map(int, re.findall(r"x(\d+)", objective)))
        header = f"* #variable= {variables} #constraint= {len(constraints)}\n* {comment}\n"
        path.write_text(header + "".join(f"{each} ;\n" for each in (objective, *constraints)))


# Sizes are graded so that, at a limit of 2 s, solvers differ and few runs time out.
_SMALL_PLAIN = [
    Recipe("design-debugging", faulty_circuit, clauses=16000, vectors=4, seed=4),
    Recipe("max-cut", max_cut, vertices=26, edges=80, seed=3),
    Recipe("random", random_clauses, variables=40, clauses=170, length=2, seed=2),
]
_SMALL_PARTIAL = [
    Recipe("clique", max_clique, vertices=55, missing_edges=380, seed=2),
    Recipe("communities", communities, count=16, size=15, seed=3),
    Recipe("seating", seating, tables=4, seats=4, interests=8, seed=3),
]
_PLAIN = [
    *_SMALL_PLAIN,
    Recipe("design-debugging", faulty_circuit, clauses=1000, vectors=3, seed=1),
    Recipe("design-debugging", faulty_circuit, clauses=2000, vectors=1, seed=2),
    Recipe("design-debugging", faulty_circuit, clauses=8000, vectors=2, seed=3),
    Recipe("design-debugging", faulty_circuit, clauses=40000, vectors=2, seed=5),
    Recipe("equivalence", multiplier_miter, left_bits=4, right_bits=4),
    Recipe("equivalence", multiplier_miter, left_bits=5, right_bits=5),
    Recipe("equivalence", multiplier_miter, left_bits=6, right_bits=5),
    Recipe("fpga-routing", fpga_routing, side=6, tracks=4, nets=40, seed=1),
    Recipe("fpga-routing", fpga_routing, side=7, tracks=5, nets=50, seed=2),
    Recipe("fpga-routing", fpga_routing, side=7, tracks=7, nets=75, seed=3),
    Recipe("max-cut", max_cut, vertices=16, edges=40, seed=2),
    Recipe("max-cut", max_cut, vertices=22, edges=60, seed=1),
    *(Recipe("pigeonhole", pigeonhole, holes=holes) for holes in (6, 7, 8)),
    Recipe("random", random_clauses, variables=30, clauses=180, length=3, seed=1),
    Recipe("random", random_clauses, variables=40, clauses=225, length=3, seed=3),
]
_SEPARATING = [
    *(Recipe("single-core", single_core, m=m) for m in (10, 40, 160)),
    *(Recipe("unit-cores", unit_cores, m=m) for m in (10, 40, 160)),
]
_PARTIAL = [
    *_SMALL_PARTIAL,
    Recipe("clique", max_clique, vertices=35, missing_edges=150, seed=1),
    Recipe("communities", communities, count=6, size=15, seed=1),
    Recipe("communities", communities, count=10, size=15, seed=2),
    Recipe("communities", communities, count=24, size=15, seed=4),
    Recipe("covering", set_covering, sets=30, elements=60, seed=2),
    Recipe("covering", set_covering, sets=40, elements=80, seed=1),
    Recipe("covering", set_covering, sets=80, elements=130, seed=3),
    Recipe("seating", seating, tables=3, seats=4, interests=8, seed=1),
    Recipe("seating", seating, tables=4, seats=3, interests=7, seed=2),
    *_SEPARATING,
]
_WEIGHTED = [
    Recipe("auctions", auction, goods=16, bids=16, seed=1),
    Recipe("auctions", auction, goods=30, bids=30, seed=2),
    Recipe("auctions", auction, goods=50, bids=50, seed=3),
    Recipe("package-upgrades", package_upgrades, packages=60, seed=1),
    Recipe("package-upgrades", package_upgrades, packages=120, seed=2),
    Recipe("package-upgrades", package_upgrades, packages=600, seed=3),
    Recipe("weighted-communities", communities, count=3, size=15, max_weight=10, seed=1),
    Recipe("weighted-communities", communities, count=8, size=15, max_weight=10, seed=2),
    Recipe("weighted-covering", set_covering, sets=30, elements=50, max_weight=20, seed=1),
    Recipe("weighted-covering", set_covering, sets=60, elements=100, max_weight=20, seed=2),
]
# The 2007 paper has 16 routing instances. These go from a few hundred clauses to 85,000.
_ROUTING = [
    Recipe("generated-fpga-routing", fpga_routing, side=side, tracks=side - 2, nets=side**2, seed=n)
    for side in range(6, 22, 2)
    for n in (1, 2)
]

# Models of the papers' classes. Each is a ladder of sizes with one seed, from where every solver
# takes a few hundredths of a second to where some pass the limit.
_DEBUGGING = [
    Recipe("design-debugging", faulty_circuit, clauses=clauses, vectors=4, seed=1)
    for clauses in (1000, 6000, 36000)
]
_VERIFICATION = [
    *(Recipe("equivalence", multiplier_miter, left_bits=n, right_bits=n) for n in (4, 5, 6)),
    *(
        Recipe("fpga-routing", fpga_routing, side=n + 2, tracks=n, nets=(n + 2) ** 2, seed=1)
        for n in (3, 4, 5, 6)
    ),
]


def _nets(*sides: int) -> list[Recipe]:
    return [Recipe("net-routing", most_nets, side=n, tracks=3, nets=n * n, seed=1) for n in sides]


def _covers(*sizes: int) -> list[Recipe]:
    return [Recipe("logic-covering", set_covering, sets=n, elements=2 * n, seed=1) for n in sizes]


_SYNTHESIS = [
    *(Recipe("prime-implicant", prime_implicant, count=n, size=8, seed=1) for n in (3, 8, 20)),
    *_nets(8, 16, 32),
    *_covers(35, 60, 85),
]
_UPGRADES = [
    *(Recipe("package-upgrades", package_upgrades, packages=n, seed=1) for n in (40, 130, 400)),
    *(
        Recipe("weighted-routing", most_nets, side=n, tracks=3, nets=n * n, seed=1, max_weight=10)
        for n in (6, 12, 24)
    ),
]
_PSEUDO_BOOLEAN = [
    *(OpbRecipe("knapsacks", multiple_knapsack, items=n, resources=2, seed=1) for n in (14, 20)),
    *(OpbRecipe("subset-sum", subset_sum, items=n, equations=1, seed=1) for n in (14, 20)),
    *(OpbRecipe("assignment", assignment, jobs=n, agents=4, seed=1) for n in (10, 16)),
]
# The error rates are those of the real families. Nine taxa, where they have ten, make `wbo` solve
# about the same share in 20 s as the 2013 paper's did in 1,800 s: a quarter.
_QUARTETS = [
    Recipe(
        f"generated-quartets-{name}", quartet_consistency, taxa=9, errors=p, seed=n, binary=is_on
    )
    for is_on, name in enumerate(("unary", "binary"))
    for p in range(5, 35, 5)
    for n in (1, 2, 3)
]

SETS: dict[str, Sequence[Recipe]] = {
    "generated-plain": _PLAIN,
    "generated-partial": _PARTIAL,
    "generated-weighted": _WEIGHTED,
    "generated-routing": _ROUTING,
    "generated-debugging": _DEBUGGING,
    "generated-verification": _VERIFICATION,
    "generated-synthesis": _SYNTHESIS,
    "generated-upgrades": _UPGRADES,
    "generated-quartets": _QUARTETS,
    "generated-separating": _SEPARATING,
    "generated-encodings": _nets(10, 16, 24) + _covers(45, 55, 65) + _UPGRADES,
    "generated-study": _nets(10, 16) + _covers(55, 65) + _UPGRADES[:2] + _UPGRADES[3:5],
    "generated-pb": _PSEUDO_BOOLEAN,
    "generated-small": _SMALL_PLAIN + _SMALL_PARTIAL,
}
