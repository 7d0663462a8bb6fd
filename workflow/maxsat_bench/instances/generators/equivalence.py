"""Equivalence checking: a miter of two circuits that compute the same function."""

from maxsat.formula import Formula, from_clauses


class _Gates:
    """Tseitin's encoding. Each gate returns the literal of its output."""

    def __init__(self, inputs: int) -> None:
        self.variables = inputs
        self.clauses: list[list[int]] = []

    def both(self, a: int, b: int) -> int:
        out = self.variables = self.variables + 1
        self.clauses += [[-out, a], [-out, b], [out, -a, -b]]
        return out

    def differ(self, a: int, b: int) -> int:
        out = self.variables = self.variables + 1
        self.clauses += [[-out, a, b], [-out, -a, -b], [out, -a, b], [out, a, -b]]
        return out

    def add(self, bits: list[int]) -> tuple[int, int]:
        """The sum and carry of two or three bits."""
        total, carry = self.differ(*bits[:2]), self.both(*bits[:2])
        if len(bits) == 2:
            return total, carry
        return self.differ(total, bits[2]), -self.both(-carry, -self.both(total, bits[2]))

    def multiply(self, xs: range, ys: range) -> list[int]:
        """The product's bits, lowest first, by adding up each column of partial products."""
        product: list[int] = []
        carries: list[int] = []
        for place in range(len(xs) + len(ys)):
            column = [
                self.both(x, ys[place - i]) for i, x in enumerate(xs) if 0 <= place - i < len(ys)
            ]
            column, carries = column + carries, []
            while len(column) > 1:
                total, carry = self.add(column[:3])
                column = [total, *column[3:]]
                carries.append(carry)
            product += column
        return product


def multiplier_miter(left_bits: int, right_bits: int) -> Formula:
    """The claim that x * y and y * x differ, every clause soft. The optimum is 1."""
    gates = _Gates(left_bits + right_bits)
    xs, ys = range(1, left_bits + 1), range(left_bits + 1, left_bits + right_bits + 1)
    outputs = zip(gates.multiply(xs, ys), gates.multiply(ys, xs), strict=True)
    some_bit_differs = [gates.differ(a, b) for a, b in outputs]
    return from_clauses([], [*gates.clauses, some_bit_differs])
