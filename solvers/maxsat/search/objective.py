"""What is left to pay: a weight for each selector, and the strata in which they are assumed."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping

from maxsat.options import Options

# Ansótegui et al. 2012: a stratum may end where the lighter clauses average more to a weight.
_DIVERSITY = 1.25
_GEOMETRIC_RATIO = 4


class Objective:
    """Selectors of weight `threshold` or more are active. The others wait for their stratum."""

    def __init__(self, options: Options) -> None:
        self.active: dict[int, int] = {}
        self.waiting: dict[int, int] = {}
        self.threshold = 0
        self._options = options
        self.lexicographic = False

    def __contains__(self, selector: int) -> bool:
        return selector in self.active or selector in self.waiting

    def __getitem__(self, selector: int) -> int:
        return self.active.get(selector) or self.waiting[selector]

    def items(self) -> list[tuple[int, int]]:
        return [*self.active.items(), *self.waiting.items()]

    def include(self, weights: Mapping[int, int]) -> None:
        """Add many new selectors, and go back to the heaviest stratum."""
        self.active.update(weights)
        options = self._options
        self.lexicographic = options.bmo and is_lexicographic(w for _, w in self.items())
        if options.stratify or self.lexicographic:
            self.waiting.update(self.active)
            self.active = {}
            self.next_stratum()

    def add(self, selector: int, weight: int) -> None:
        if selector in self:
            weight += self.remove(selector)
        if weight:
            (self.active if weight >= self.threshold else self.waiting)[selector] = weight

    def remove(self, selector: int) -> int:
        return self.active.pop(selector, 0) or self.waiting.pop(selector)

    def reduce(self, selector: int, weight: int) -> None:
        """Take some weight off a selector, which leaves when it has none."""
        if self.active.get(selector, 0) - weight >= max(1, self.threshold):
            self.active[selector] -= weight
        else:
            self.add(selector, self.remove(selector) - weight)

    def next_stratum(self) -> bool:
        """Lower the threshold. False if nothing was waiting."""
        if not self.waiting:
            return False
        if self.lexicographic:
            self.threshold = max(self.waiting.values())
        elif self._options.strata == "geometric":
            self.threshold = geometric_threshold(self.waiting.values())
        else:
            self.threshold = diversity_threshold(self.waiting.values())
        for selector in [s for s, weight in self.waiting.items() if weight >= self.threshold]:
            self.active[selector] = self.waiting.pop(selector)
        return True


def is_lexicographic(weights: Iterable[int]) -> bool:
    """The complete BMO condition: there are several weights, each above the sum of all below."""
    counts = Counter(weights)
    lighter = 0
    for weight in sorted(counts):
        if weight <= lighter:
            return False
        lighter += weight * counts[weight]
    return len(counts) > 1


def diversity_threshold(weights: Iterable[int]) -> int:
    counts = Counter(weights)
    clauses_left, weights_left = counts.total(), len(counts)
    for weight in sorted(counts, reverse=True):
        clauses_left -= counts[weight]
        weights_left -= 1
        if clauses_left > _DIVERSITY * weights_left:
            return weight
    return min(counts)


def geometric_threshold(weights: Iterable[int]) -> int:
    """Reach a fixed ratio below the heaviest, but stop at a weight that outweighs all below it."""
    counts = Counter(weights)
    heaviest = max(counts)
    lighter = sum(weight * count for weight, count in counts.items())
    for weight in sorted(counts, reverse=True):
        if weight * _GEOMETRIC_RATIO <= heaviest:
            break
        lighter -= weight * counts[weight]
        if 0 < lighter < weight:
            return weight
    return heaviest // _GEOMETRIC_RATIO + 1
