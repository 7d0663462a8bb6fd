"""Every registered encoding against enumeration."""

import random
from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np
import pytest

from maxsat.encodings import ENCODINGS, Encoding
from maxsat.encodings.limits import LIBRARY_BITS
from tests.encodings.sinks import ListSink, SolverSink


def encodings_that_handle(*kinds):
    chosen = [encoding for encoding in ENCODINGS.values() if encoding.handles in kinds]
    return pytest.mark.parametrize("encoding", chosen, ids=lambda encoding: encoding.name)


every_encoding = encodings_that_handle("at-most-one", "cardinality", "weighted")
weighted_encodings = encodings_that_handle("weighted")

VARIABLES = 5
ASSIGNMENTS = list(product(*[(v, -v) for v in range(1, VARIABLES + 1)]))


def value(literals: Sequence[int], weights: Sequence[int], assignment: Sequence[int]) -> int:
    true = set(assignment)
    return sum(weight for literal, weight in zip(literals, weights, strict=True) if literal in true)


def random_literals(rng: random.Random, count: int) -> list[int]:
    """Some are negative, repeated or opposite."""
    return [rng.choice((-1, 1)) * rng.randint(1, VARIABLES) for _ in range(count)]


def sums(encoding: Encoding) -> Iterator[tuple[list[int], list[int]]]:
    rng = random.Random(1)
    fixed = [[1, -2, 3, -4, 5][:count] for count in range(6)] + [[1, 1], [1, -1], [2, 2, 2, -2]]
    for literals in fixed + [random_literals(rng, count) for count in range(1, 13)]:
        yield literals, [1] * len(literals)
    if encoding.handles == "weighted":
        # A counter has a variable for every number up to its bound.
        large = () if encoding.name == "sequential-weight-counter" else (1000, 2**40, 2**61)
        for heaviest, count in [*product((2, 9), range(1, 8)), *product(large, (2, 5))]:
            yield random_literals(rng, count), [rng.randint(0, heaviest) for _ in range(count)]
        yield [1, 2, 3], [2**63 - 1, 2**63 - 2, 1]
        yield [1, 2, 3, 4], [2**62] * 4
        yield [1, 2, 3], [1, 4, 64]


def bounds(encoding: Encoding, literals: Sequence[int], weights: Sequence[int]) -> list[int]:
    """All from -1 to the total + 1, or for large weights those around some reachable sums."""
    total = sum(weights)
    if total > 40:
        sampled = random.Random(total).sample(ASSIGNMENTS, 5)
        reached = {0, total} | {value(literals, weights, each) for each in sampled}
        return sorted({near + step for near in reached for step in (-1, 0, 1)})
    any_bound = encoding.handles != "at-most-one"
    return [bound for bound in range(-1, total + 2) if any_bound or not 1 < bound < total]


def assert_bounded(sink, assumed, literals, weights, bound):
    for assignment in ASSIGNMENTS:
        within = value(literals, weights, assignment) <= bound
        assert sink.allows([*assumed, *assignment]) == within, (literals, weights, bound)


@every_encoding
def test_a_required_bound_allows_exactly_the_assignments_within_it(encoding):
    for literals, weights in sums(encoding):
        for bound in bounds(encoding, literals, weights):
            sink = SolverSink(VARIABLES)
            encoding.sum(sink, literals, weights).require_at_most(bound)
            assert_bounded(sink, [], literals, weights, bound)


@every_encoding
def test_one_sum_takes_assumed_bounds_in_any_order(encoding):
    # The order cannot matter where each bound is encoded afresh.
    reuses = encoding.sum(ListSink(0), []).reuses_clauses
    orders = ["rising", "falling", "shuffled"] if reuses else ["rising"]
    for order, (literals, weights) in product(orders, sums(encoding)):
        asked = bounds(encoding, literals, weights)
        if order == "falling":
            asked.reverse()
        elif order == "shuffled":
            asked = random.Random(2).sample(asked * 2, 2 * len(asked))
        sink = SolverSink(VARIABLES)
        total = encoding.sum(sink, literals, weights)
        assumptions = []
        for bound in asked:
            assumptions.append(total.at_most(bound))
            assert abs(assumptions[-1]) > VARIABLES
            assert_bounded(sink, assumptions[-1:], literals, weights, bound)
        denied = [-literal for literal in assumptions]
        assert all(sink.allows([*denied, *assignment]) for assignment in ASSIGNMENTS)


@every_encoding
def test_required_bounds_can_fall(encoding):
    for literals, weights in sums(encoding):
        sink = SolverSink(VARIABLES)
        total = encoding.sum(sink, literals, weights)
        for bound in reversed(bounds(encoding, literals, weights)):
            total.require_at_most(bound)
            assert_bounded(sink, [], literals, weights, bound)


@every_encoding
def test_a_bound_covers_the_inputs_that_were_there_when_it_was_made(encoding):
    rng = random.Random(3)
    for _ in range(25):
        sink = SolverSink(VARIABLES)
        total = encoding.sum(sink, [])
        literals, weights, made = [], [], []
        for _ in range(5):
            added = random_literals(rng, rng.randint(0, 4))
            heaviest = rng.choice((1, 1, 1, 7)) if encoding.handles == "weighted" else 1
            added_weights = [rng.randint(1, heaviest) for _ in added]
            total.extend(added, added_weights if heaviest > 1 else None)
            literals, weights = literals + added, weights + added_weights
            for bound in rng.choices(bounds(encoding, literals, weights), k=rng.randint(0, 3)):
                made.append(([total.at_most(bound)], literals, weights, bound))
                sink.new_variables(rng.randint(0, 2))
        for case in made:
            assert_bounded(sink, *case)


@every_encoding
@pytest.mark.parametrize("size", [9, 16, 17, 26, 37, 65, 101])
def test_long_sums_are_cut_exactly_at_the_bound(encoding, size):
    rng = random.Random(size)
    literals = [rng.choice((-1, 1)) * variable for variable in range(1, size + 1)]
    chosen = [1, 2, 3, size - 2, size - 1, *rng.sample(range(4, size - 2), 3)]
    for bound in [1] if encoding.handles == "at-most-one" else chosen:
        sink = SolverSink(size)
        assumption = encoding.sum(sink, literals).at_most(bound)
        for true in [bound, bound + 1, rng.randint(0, size)] * 4:
            order = rng.sample(literals, size)
            assignment = order[:true] + [-literal for literal in order[true:]]
            assert sink.allows([assumption, *assignment]) == (true <= bound)


@every_encoding
def test_clauses_are_reused_or_else_can_be_retired(encoding):
    sink = ListSink(6)
    total = encoding.sum(sink, range(1, 7))
    first = total.at_most(1)
    size = len(sink.clauses)
    second = total.at_most(1)
    if total.reuses_clauses:
        assert len(sink.clauses) - size <= 3
    else:
        assert first != second
        assert sink.guards == [first] * size + [second] * size


@every_encoding
def test_required_bounds_are_unguarded(encoding):
    sink = ListSink(6)
    encoding.sum(sink, range(1, 7)).require_at_most(1)
    assert set(sink.guards) == {0}


@weighted_encodings
def test_numpy_weights_do_not_wrap_round(encoding):
    weights = [2**63 - 1, 2**63 - 1, 2**63 - 1]
    sink = SolverSink(VARIABLES)
    total = encoding.sum(sink, np.array([1, 2, 3], np.int32), np.array(weights, np.uint64))
    assert_bounded(sink, [total.at_most(np.uint64(2**64 - 2))], [1, 2, 3], weights, 2**64 - 2)


@weighted_encodings
@pytest.mark.parametrize("weights", [[1, -1], [1], [1, 2, 3]])
def test_negative_or_miscounted_weights_are_refused(encoding, weights):
    with pytest.raises(ValueError):
        encoding.sum(ListSink(2), [1, 2], weights)


@encodings_that_handle("at-most-one", "cardinality")
def test_weights_are_refused_and_not_ignored(encoding):
    with pytest.raises(ValueError, match="takes no weights"):
        encoding.sum(ListSink(2), [1, 2], [1, 2])


@encodings_that_handle("at-most-one")
def test_higher_bounds_are_refused(encoding):
    with pytest.raises(ValueError, match="cannot bound a sum by 2"):
        encoding.sum(ListSink(4), [1, 2, 3, 4]).at_most(2)


@weighted_encodings
@pytest.mark.parametrize("bits", [59, 60, 61, 62, 63, 64, 65])
def test_no_constraint_is_lost_at_the_edge_of_machine_integers(encoding, bits):
    weights = [2**bits // 3 - less for less in (1, 2, 5)]
    sink = SolverSink(VARIABLES)
    total, bound = encoding.sum(sink, [1, 2, 3], weights), weights[0] + weights[2]
    if encoding.name == "sequential-weight-counter" and bits <= LIBRARY_BITS:
        with pytest.raises(MemoryError, match="would need"):
            total.require_at_most(bound)
    else:
        total.require_at_most(bound)
        assert_bounded(sink, [], [1, 2, 3], weights, bound)
