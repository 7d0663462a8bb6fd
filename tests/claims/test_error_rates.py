"""The claim tests on simulated races. benchmarks/claim_tests.py does the same at length."""

from statistics import mean

import pytest

from tests.claims.simulation import BETTER, World, rates


@pytest.mark.parametrize("affinity", [0, 1.5])
def test_equal_solvers_are_seldom_told_apart(affinity):
    shares = rates(World(affinity=affinity), BETTER, 40).values()
    for verdict in ("reproduced", "contradicted"):
        assert mean(share[verdict] for share in shares) <= 0.05


@pytest.mark.parametrize("families", [(10, 30), (7, 8)])
def test_a_large_difference_is_found(families):
    for share in rates(World(families, (5, 60), affinity=1, speedup=10), BETTER, 10).values():
        assert share["reproduced"] >= 0.8
        assert share["contradicted"] == 0
