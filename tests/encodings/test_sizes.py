"""Sizes and reuse, which decide how the encodings compare."""

import pytest

from maxsat.encodings import ENCODINGS
from tests.encodings.sinks import ListSink, SolverSink


def sum_of(name, size, weights=None):
    sink = ListSink(size)
    return sink, ENCODINGS[name].sum(sink, range(1, size + 1), weights)


def test_pairwise_is_every_binary_clause_and_no_variable():
    sink, total = sum_of("pairwise", 100)
    total.require_at_most(1)
    assert (len(set(sink.clauses)), set(map(len, sink.clauses)), sink.top) == (4950, {2}, 100)


@pytest.mark.parametrize("name", ["bdd", "ladder", "sequential-counter", "iterative-totalizer"])
def test_at_most_one_is_linear(name):
    sink, total = sum_of(name, 5000)
    total.require_at_most(1)
    assert len(sink.clauses) <= 5 * 5000


def test_a_cardinality_bdd_is_a_grid():
    sink, total = sum_of("bdd", 50)
    total.at_most(7)
    assert sink.top - 50 == (7 + 1) * (50 - 7)


@pytest.mark.parametrize("weight", [3, 2**50])
def test_a_weighted_bdd_merges_bounds_that_mean_the_same(weight):
    sink, total = sum_of("bdd", 3000, [weight] * 3000)
    assert total.at_most(2 * weight) == total.at_most(3 * weight - 1)
    assert sink.top - 3000 == (2 + 1) * (3000 - 2)


def test_a_sorting_network_has_batchers_number_of_comparators():
    sink, total = sum_of("sorting-network", 16)
    total.at_most(1)
    assert len(sink.clauses) == 3 * 63


@pytest.mark.parametrize("name", ["sorting-network", "totalizer"])
def test_one_structure_serves_every_bound(name):
    sink, total = sum_of(name, 40)
    total.at_most(1)
    size = len(sink.clauses)
    assert len({total.at_most(bound) for bound in range(1, 40)}) == 39
    assert len(sink.clauses) == size


def test_an_iterative_totalizer_grows_into_the_full_one_without_waste():
    sink, total = sum_of("iterative-totalizer", 40)
    for bound in range(1, 40):
        total.at_most(bound)
    full_sink, full = sum_of("totalizer", 40)
    full.at_most(1)
    assert (len(sink.clauses), sink.top) == (len(full_sink.clauses), full_sink.top)


@pytest.mark.parametrize("name", ["iterative-totalizer", "bdd"])
def test_thousands_of_extensions_cost_a_few_clauses_each(name):
    sink = SolverSink(1500)
    total = ENCODINGS[name].sum(sink, [])
    for literal in range(1, 1501):
        total.extend([literal])
        total.at_most(1)
    assert len(sink.clauses) <= 5 * 1500
    assert sink.allows([total.at_most(2), 1, 1500])
    assert not sink.allows([total.at_most(2), 1, 700, 1500])


@pytest.mark.parametrize("name", ["generalised-totalizer", "adder"])
def test_falling_bounds_reuse_the_structure(name):
    sink, total = sum_of(name, 20, range(1, 21))
    total.require_at_most(150)
    top = sink.top
    for bound in range(149, 0, -1):
        total.require_at_most(bound)
    assert sink.top == top
