"""Batcher's odd-even merge sort, whose outputs serve every bound (Een and Sorensson 2006)."""

from collections.abc import Iterator

from maxsat.encodings.interface import Clause, Encoding, Sink, Sum


class SortingNetwork(Sum):
    reuses_clauses = True

    def __init__(self, sink: Sink, encoding: Encoding) -> None:
        super().__init__(sink, encoding)
        self._outputs: list[int] = []

    def _at_most(self, bound: int) -> int:
        if len(self._outputs) < len(self._literals):
            network = Network(self._sink.top + 1)
            self._outputs = network.sort(self._literals)
            self._sink.new_variables(len(network.compared))
            self._sink.add_all(network.clauses())
        return -self._outputs[bound]


class Network:
    """Comparators that move true values to the front.

    The comparator that reads `compared[i]` and `compared[i + 1]`, for even i, writes the variables
    `first + i` and `first + i + 1`.
    """

    def __init__(self, first: int) -> None:
        self.first = first
        self.compared: list[int] = []

    def sort(self, wires: list[int]) -> list[int]:
        if len(wires) < 2:
            return wires
        middle = len(wires) // 2
        return self.merge(self.sort(wires[:middle]), self.sort(wires[middle:]))

    def clauses(self) -> Iterator[Clause]:
        """An upper bound needs only that true inputs force true outputs."""
        for index in range(0, len(self.compared), 2):
            a, b, either = self.compared[index], self.compared[index + 1], self.first + index
            yield -a, either
            yield -b, either
            yield -a, -b, either + 1

    def converse_clauses(self) -> Iterator[Clause]:
        """False inputs force false outputs."""
        for index in range(0, len(self.compared), 2):
            a, b, either = self.compared[index], self.compared[index + 1], self.first + index
            yield a, -either - 1
            yield b, -either - 1
            yield a, b, -either

    def merge(self, left: list[int], right: list[int]) -> list[int]:
        if not left or not right:
            return left or right
        if len(left) == len(right) == 1:
            return self._compare(left + right)
        evens, odds = self.merge(left[::2], right[::2]), self.merge(left[1::2], right[1::2])
        pairs = min(len(odds), len(evens) - 1)
        neighbours = [0] * (2 * pairs)
        neighbours[::2], neighbours[1::2] = odds[:pairs], evens[1 : pairs + 1]
        return [evens[0], *self._compare(neighbours), *odds[pairs:], *evens[pairs + 1 :]]

    def _compare(self, wires: list[int]) -> list[int]:
        """Put a comparator on each successive pair of the wires."""
        start = self.first + len(self.compared)
        self.compared += wires
        return list(range(start, start + len(wires)))


SORTING_NETWORK = Encoding(
    "sorting-network", "odd-even merge sort, built once", "cardinality", SortingNetwork
)
