"""Maximum quartet consistency, after the model of Morgado and Marques-Silva (2008).

A tree is a matrix that gives each pair of taxa the height of its lowest common ancestor.
"""

from functools import cache
from itertools import combinations
from random import Random

from maxsat.formula import Formula, from_clauses
from maxsat_bench.instances.generators.gates import Gates

Quartet = tuple[int, int, int, int]
"""(a, b, c, d) says that some edge parts a and b from c and d."""
Pair = frozenset[int]


def quartet_consistency(taxa: int, errors: int, seed: int, binary: int = 0) -> Formula:
    """Each quartet that the tree contradicts costs 1. Heights are one bit a value, or in binary."""
    most = (taxa + 1) // 2  # A tree that is rooted at its centre is no higher.
    width = most.bit_length() if binary else most
    pairs = list(map(Pair, combinations(range(taxa), 2)))
    heights = {pair: range(width * n + 1, width * (n + 1) + 1) for n, pair in enumerate(pairs)}
    gates = Gates(width * len(pairs))
    for bits in heights.values():
        gates.clauses += _from_one_to(most, bits) if binary else _exactly_one(gates, bits)

    @cache
    def compared(a: int, b: int, c: int) -> tuple[int, int, int]:
        return _compare(gates, heights[Pair((a, b))], heights[Pair((a, c))])

    def above(a: int, b: int, c: int) -> int:
        """Taxon a meets b higher up than it meets c."""
        return compared(a, b, c)[0] if b < c else compared(a, c, b)[2]

    # The matrix is ultrametric: of any three taxa, one meets the others higher than they meet.
    for i, j, k in combinations(range(taxa), 3):
        outsiders = (i, j, k), (j, i, k), (k, i, j)
        gates.clauses.append(
            [gates.all_of(compared(a, b, c)[1], above(b, a, c)) for a, b, c in outsiders]
        )

    def meet_first(a: int, b: int, c: int, d: int) -> int:
        return gates.all_of(above(a, c, b), above(b, d, a))

    soft = [
        [gates.any_of(meet_first(a, b, c, d), meet_first(c, d, a, b))]
        for a, b, c, d in noisy_quartets(taxa, errors, seed)
    ]
    return from_clauses(gates.clauses, soft)


def noisy_quartets(taxa: int, errors: int, seed: int) -> list[Quartet]:
    """Every quartet of a random tree, with `errors` percent of them changed to another."""
    random = Random(seed)
    clades = [[taxon] for taxon in range(taxa)]
    heights: dict[Pair, int] = {}
    for height in range(1, taxa):
        left, right = (clades.pop(random.randrange(len(clades))) for _ in range(2))
        heights |= {Pair((a, b)): height for a in left for b in right}
        clades.append(left + right)
    fours = list(combinations(range(taxa), 4))
    changed = set(random.sample(fours, round(len(fours) * errors / 100)))
    quartets = []
    for a, b, c, d in fours:
        shapes = [(a, b, c, d), (a, c, b, d), (a, d, b, c)]
        true, *false = sorted(shapes, key=lambda q: min(heights[Pair(q[:2])], heights[Pair(q[2:])]))
        quartets.append(random.choice(false) if (a, b, c, d) in changed else true)
    return quartets


def _compare(gates: Gates, left: range, right: range) -> tuple[int, int, int]:
    """Whether the left number is greater, equal and less, from the highest bit down."""
    greater, less = [], []
    equal_so_far: list[int] = []
    for x, y in zip(reversed(left), reversed(right), strict=True):
        greater.append(gates.all_of(x, -y, *equal_so_far))
        less.append(gates.all_of(-x, y, *equal_so_far))
        equal_so_far = [gates.all_of(-greater[-1], -less[-1], *equal_so_far)]
    return gates.any_of(*greater), equal_so_far[0], gates.any_of(*less)


def _exactly_one(gates: Gates, bits: range) -> list[list[int]]:
    """A sequential counter."""
    seen = [bits[0]]
    for bit in bits[1:]:
        seen.append(gates.any_of(seen[-1], bit))
    return [[seen[-1]], *([-before, -bit] for before, bit in zip(seen, bits[1:], strict=False))]


def _from_one_to(most: int, bits: range) -> list[list[int]]:
    return [
        [-bit if value >> place & 1 else bit for place, bit in enumerate(bits)]
        for value in [0, *range(most + 1, 2 ** len(bits))]
    ]
