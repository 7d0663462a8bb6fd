"""Winner determination in a combinatorial auction: nearly every weight is different."""

from itertools import combinations
from random import Random

from maxsat.formula import Formula, from_clauses

_NEIGHBOURHOOD = 8


def auction(goods: int, bids: int, seed: int) -> Formula:
    """Accept bids that share no good. Each refused bid costs its price.

    A bid is for a few goods that lie near each other, at about the sum of their values.
    """
    random = Random(seed)
    values = [random.randint(100, 1000) for _ in range(goods)]
    bundles = []
    for _ in range(bids):
        first = random.randrange(goods)
        steps = random.sample(range(_NEIGHBOURHOOD), random.randint(1, 4))
        bundles.append({(first + step) % goods for step in steps})
    prices = [sum(values[g] for g in bundle) * random.randint(80, 130) // 100 for bundle in bundles]
    rivals = [[-a - 1, -b - 1] for a, b in combinations(range(bids), 2) if bundles[a] & bundles[b]]
    return from_clauses(rivals, [[bid + 1] for bid in range(bids)], prices)
