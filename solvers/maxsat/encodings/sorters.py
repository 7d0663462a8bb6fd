"""A sorter for each digit of a mixed-radix base (Een and Sorensson 2006, section 5.5).

pindakaas's sorting network writes each weight in unary, which is another, far larger, encoding.
"""

from collections import Counter
from collections.abc import Iterable, Iterator

from maxsat.encodings.interface import Clause, Encoding, Sink, Sum
from maxsat.encodings.sorting_network import Network

_RADICES = (2, 3, 5, 7, 11, 13, 17)


class Sorters(Sum):
    reuses_clauses = True

    def __init__(self, sink: Sink, encoding: Encoding) -> None:
        super().__init__(sink, encoding)
        self._encoded_inputs = 0
        self._base: list[int] = []
        # Entry d of a digit is forced true if that digit of the sum exceeds d. Lowest first.
        self._digits: list[list[int]] = []

    def _at_most(self, bound: int) -> int:
        return self._guarded(self._required(bound))

    def _required(self, bound: int) -> Iterable[Clause]:
        if self._encoded_inputs < len(self._literals):
            self._build()
        return _comparison(self._digits, _in_base(bound, self._base))

    def _build(self) -> None:
        self._encoded_inputs, self._base = len(self._literals), _small_base(self._weights)
        columns = zip(*(_in_base(weight, self._base) for weight in self._weights), strict=True)
        self._digits = []
        carries: list[int] = []
        for column, radix in zip(columns, [*self._base, 0], strict=True):
            terms = zip(self._literals, column, strict=True)
            count = self._sorted([literal for literal, n in terms for _ in range(n)], carries)
            if radix:
                count, carries = self._remainder(count, radix), count[radix - 1 :: radix]
            self._digits.append(count)

    def _sorted(self, inputs: list[int], carries: list[int]) -> list[int]:
        network = Network(self._sink.top + 1)
        outputs = network.merge(network.sort(inputs), carries)
        self._sink.new_variables(len(network.compared))
        self._sink.add_all(network.clauses())
        self._sink.add_all(network.converse_clauses())
        return outputs

    def _remainder(self, count: list[int], radix: int) -> list[int]:
        """The unary count, modulo the radix."""
        size = min(radix - 1, len(count))
        first = self._sink.new_variables(size)
        digit = list(range(first, first + size))
        for start in range(0, len(count), radix):
            lap = count[start : start + radix]
            carried = lap[radix - 1 :]
            self._sink.add_all((-a, *carried, b) for a, b in zip(lap, digit, strict=False))
        return digit


def _small_base(weights: list[int]) -> list[int]:
    """Radices in which the weights have a small sum of digits, chosen from the lowest place up.

    Each is the best if the rest were binary. The paper tries every base, which takes far longer.
    """
    base = []
    counts = list(Counter(weights).items())
    while max(counts)[0] > 1:
        sums = {p: sum(n * (w % p + (w // p).bit_count()) for w, n in counts) for p in _RADICES}
        base.append(min(sums, key=sums.__getitem__))
        counts = [(weight // base[-1], n) for weight, n in counts]
    return base


def _in_base(number: int, base: list[int]) -> list[int]:
    """Lowest digit first. The last takes all that is left."""
    digits = []
    for radix in base:
        number, digit = divmod(number, radix)
        digits.append(digit)
    return [*digits, number]


def _comparison(digits: list[list[int]], bound: list[int]) -> Iterator[Clause]:
    """A digit may exceed the bound's only if a higher one falls short."""
    falls_short: list[int] = []
    for exceeds, allowed in zip(reversed(digits), reversed(bound), strict=True):
        if allowed > len(exceeds):
            return
        if allowed < len(exceeds):
            yield (*falls_short, -exceeds[allowed])
        if allowed:
            falls_short.append(-exceeds[allowed - 1])


SORTERS = Encoding("sorters", "a sorter for each digit of a mixed radix", "weighted", Sorters)
