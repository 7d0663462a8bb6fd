"""Binary adders, built once, and a comparison for each bound (Een and Sorensson 2006)."""

from collections import defaultdict, deque
from collections.abc import Iterable, Iterator

from maxsat.encodings.interface import Clause, Encoding, Sink, Sum


class Adder(Sum):
    reuses_clauses = True

    def __init__(self, sink: Sink, encoding: Encoding) -> None:
        super().__init__(sink, encoding)
        self._encoded_inputs = 0
        self._bits: dict[int, int] = {}  # The sum's bits by place; those left out are 0.

    def _at_most(self, bound: int) -> int:
        return self._guarded(self._required(bound))

    def _required(self, bound: int) -> Iterable[Clause]:
        if self._encoded_inputs < len(self._literals):
            self._build()
        return _comparison(self._bits, bound)

    def _build(self) -> None:
        """Add up each column of bits until one is left, carrying into the next column."""
        columns: defaultdict[int, deque[int]] = defaultdict(deque)
        for literal, weight in zip(self._literals, self._weights, strict=True):
            for place in range(weight.bit_length()):
                if weight >> place & 1:
                    columns[place].append(literal)
        self._encoded_inputs, self._bits = len(self._literals), {}
        while columns:
            place = min(columns)
            column = columns.pop(place)
            while len(column) > 1:
                digit = self._sink.new_variables(2)
                carry = digit + 1
                a, b = column.popleft(), column.popleft()
                if column:
                    self._sink.add_all(_full_adder(a, b, column.popleft(), digit, carry))
                else:
                    self._sink.add_all(_half_adder(a, b, digit, carry))
                column.append(digit)
                columns[place + 1].append(carry)
            self._bits[place] = column[0]


def _half_adder(a: int, b: int, digit: int, carry: int) -> list[Clause]:
    exclusive_or: list[Clause] = [(-a, b, digit), (a, -b, digit), (a, b, -digit), (-a, -b, -digit)]
    return [*exclusive_or, (-a, -b, carry), (a, -carry), (b, -carry)]


def _full_adder(a: int, b: int, c: int, digit: int, carry: int) -> Iterator[Clause]:
    # Negating all three inputs negates both outputs, so each clause has a mirror image.
    for x, y, z, odd, majority in ((a, b, c, digit, carry), (-a, -b, -c, -digit, -carry)):
        yield from ((-x, -y, -z, odd), (-x, y, z, odd), (x, -y, z, odd), (x, y, -z, odd))
        yield from ((-x, -y, majority), (-x, -z, majority), (-y, -z, majority))


def _comparison(bits: dict[int, int], bound: int) -> Iterator[Clause]:
    """The sum may have a 1 where the bound has a 0 only if it lacks one of the higher 1s."""
    lacks_higher: list[int] = []
    for place in range(max(max(bits), bound.bit_length()), -1, -1):
        if bound >> place & 1:
            if place not in bits:
                return
            lacks_higher.append(-bits[place])
        elif place in bits:
            yield (*lacks_higher, -bits[place])


ADDER = Encoding("adder", "binary addition: small, but propagates little", "weighted", Adder)
