"""Circuits as clauses."""


class Gates:
    """Tseitin's encoding. Each gate returns the literal of its output."""

    def __init__(self, inputs: int) -> None:
        self.variables = inputs
        self.clauses: list[list[int]] = []

    def all_of(self, *inputs: int) -> int:
        out = self.variables = self.variables + 1
        self.clauses += [*([-out, x] for x in inputs), [out, *(-x for x in inputs)]]
        return out

    def any_of(self, *inputs: int) -> int:
        return -self.all_of(*(-x for x in inputs))

    def differ(self, a: int, b: int) -> int:
        out = self.variables = self.variables + 1
        self.clauses += [[-out, a, b], [-out, -a, -b], [out, -a, b], [out, a, -b]]
        return out

    def add(self, bits: list[int]) -> tuple[int, int]:
        """The sum and carry of two or three bits."""
        total, carry = self.differ(*bits[:2]), self.all_of(*bits[:2])
        if len(bits) == 2:
            return total, carry
        return self.differ(total, bits[2]), -self.all_of(-carry, -self.all_of(total, bits[2]))

    def multiply(self, xs: range, ys: range) -> list[int]:
        """The product's bits, lowest first, by adding up each column of partial products."""
        product: list[int] = []
        carries: list[int] = []
        for place in range(len(xs) + len(ys)):
            column = [
                self.all_of(x, ys[place - i]) for i, x in enumerate(xs) if 0 <= place - i < len(ys)
            ]
            column, carries = column + carries, []
            while len(column) > 1:
                total, carry = self.add(column[:3])
                column = [total, *column[3:]]
                carries.append(carry)
            product += column
        return product
