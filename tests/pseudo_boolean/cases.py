"""Random pseudo-Boolean files, with their optima by plain enumeration of what the text says."""

import itertools
import operator
import random
from dataclasses import dataclass

COMPARE = {
    ">=": operator.ge,
    "=": operator.eq,
    "<=": operator.le,
    ">": operator.gt,
    "<": operator.lt,
    "!=": operator.ne,
}


@dataclass
class Case:
    names: list
    goal: str
    """`min`, `max`, `soft`, or empty."""
    objective: list
    constraints: list
    """Each has a weight or None, terms, a relation and a bound."""
    top: int | None = None

    @property
    def text(self):
        def spelt(terms):
            return " ".join(
                f"{factor:+} " + " ".join("~" * (not sign) + name for name, sign in literals)
                for factor, literals in terms
            )

        opening = spelt(self.objective) if self.top is None else self.top
        lines = ["* a test", f"{self.goal}: {opening} ;" if self.goal else ""]
        for weight, terms, relation, bound in self.constraints:
            mark = "" if weight is None else f"[{weight}] "
            lines.append(f"{mark}{spelt(terms)} {relation} {bound} ;")
        return "\n".join(lines) + "\n"

    def value(self, values):
        """In the file's own units, or None if the values are no model."""
        total = _sum(self.objective, values)
        for weight, terms, relation, bound in self.constraints:
            if not COMPARE[relation](_sum(terms, values), bound):
                if weight is None:
                    return None
                total += weight
        return None if self.top is not None and total >= self.top else total

    @property
    def assignments(self):
        every = itertools.product((False, True), repeat=len(self.names))
        return [dict(zip(self.names, each, strict=True)) for each in every]

    @property
    def optimum(self):
        values = [value for value in map(self.value, self.assignments) if value is not None]
        return (max if self.goal == "max" else min)(values, default=None)

    def saved(self, path):
        path.write_text(self.text)
        return path


def _sum(terms, values):
    return sum(
        factor
        for factor, literals in terms
        if all(values.get(name, False) == sign for name, sign in literals)
    )


def random_case(seed, magnitudes=(1, 1, 2**40, 2**70, 2**200)):
    """Large numbers are near multiples of each other, so that their last digits decide."""
    chance = random.Random(seed)
    style = chance.choice(["x{}", "x{}", "v[{}]"])
    names = [style.format(number) for number in range(1, chance.randint(2, 6) + 1)]
    magnitude, noise = chance.choice(magnitudes), chance.choice((0, 3, 3))
    longest = chance.choice((1, 1, 3))

    def number(least):
        return chance.randint(least, 4) * magnitude + chance.randint(0, noise)

    def terms(count):
        sizes = [chance.randint(1, longest) for _ in range(count)]
        products = [
            [(chance.choice(names), chance.random() < 0.7) for _ in range(n)] for n in sizes
        ]
        return [(number(-4), literals) for literals in products]

    def constraint(weight):
        own, relation = terms(chance.randint(0, 6)), chance.choice([">=", "=", *COMPARE])
        reached = _sum(own, {name: chance.random() < 0.5 for name in names})
        return weight, own, relation, reached + chance.choice((0, 0, 0, 1, -1))

    goal = chance.choice(["min", "min", "max", "soft", "soft", ""])
    constraints = [constraint(None) for _ in range(chance.randint(0, 2))]
    if goal != "soft":
        return Case(names, goal, terms(chance.randint(0, 7)) if goal else [], constraints)
    constraints += [constraint(number(0)) for _ in range(chance.randint(1, 7))]
    case = Case(names, goal, [], constraints)
    if case.optimum is not None and chance.random() < 0.7:
        case.top = case.optimum + chance.choice((0, 1, 1, 3 * magnitude))
    return case
