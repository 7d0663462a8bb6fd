"""Linear constraints under every name, against enumeration."""

import random

import pytest

from maxsat.encodings import ENCODINGS, encode_constraint
from maxsat.encodings.choice import RULE, Shape
from tests.encodings.sinks import ListSink, SolverSink
from tests.encodings.test_contract import ASSIGNMENTS, VARIABLES, random_literals, value


@pytest.mark.parametrize("name", ["auto", *ENCODINGS])
def test_a_constraint_holds_exactly_while_its_guard_does(name):
    rng = random.Random(name)
    for _ in range(60):
        literals = random_literals(rng, rng.randint(0, 8))
        scale, heaviest = rng.choice([(1, 1), (1, 1), (1, 4), (1, 30), (2**65, 5), (1, 2**70)])
        weights = [scale * rng.randint(rng.random() > 0.1, heaviest) for _ in literals]
        bound = value(literals, weights, rng.choice(ASSIGNMENTS)) - rng.randint(0, 1)
        guard = rng.choice([0, *random_literals(rng, 1)])
        sink = SolverSink(VARIABLES)
        encode_constraint(sink, name, literals, weights, bound, guard)
        for assignment in ASSIGNMENTS:
            holds = -guard in assignment or value(literals, weights, assignment) <= bound
            assert sink.allows(assignment) == holds, (literals, weights, bound, guard)


def test_a_clause_stays_a_clause():
    sink = ListSink(4)
    encode_constraint(sink, "adder", [1, 2, -3, 4], [3, 5, 4, 99], 10)
    assert (sink.clauses, sink.top) == ([(-4,), (-1, -2, 3)], 4)


@pytest.mark.parametrize(
    ("weights", "bound", "chosen"),
    [
        ([1] * 6, 1, "pairwise"),
        ([1] * 1000, 1, "bdd"),
        ([1] * 1000, 997, "bdd"),
        ([1] * 1000, 500, "binary-merge"),
        ([10**9 + n for n in range(8)], 4 * 10**9 + 12, "bdd"),
        (range(1000, 1100), 50_000, "binary-merge"),
        (range(1000, 3000), 10**6, "adder"),
        ([3**n for n in range(50)], 3**49, "adder"),
    ],
)
def test_the_rule(weights, bound, chosen):
    assert RULE.choose(Shape.of(weights, bound)) == chosen
