"""Each engine alone, on weights that are huge, nearly equal and widely spread."""

from collections import Counter

import pytest

from tests.solver.brute_force import Case, random_case
from tests.solver.engines import ENGINES, MODEL_FINDERS, outcome, preload
from tests.solver.heavy_weights import WEIGHTS, LargerCase, larger_case, twinned


@pytest.fixture(scope="module", autouse=True)
def loaded():
    preload()


def test_the_reference_agrees_with_enumeration():
    for case in map(random_case, range(70)):
        assert (
            LargerCase(case.variables, case.hard, case.soft, case.weights).optimum == case.optimum
        )
    cover = larger_case(1, "widely-spread")
    assert LargerCase(*(getattr(cover, f) for f in Case.__match_args__)).optimum == cover.optimum


@pytest.mark.parametrize("weights", WEIGHTS)
@pytest.mark.parametrize("engine", ENGINES)
def test_no_engine_passes_the_optimum(engine, weights):
    cases = [larger_case(seed, weights) for seed in range(6)]
    if engine == "oll-without-symmetry":
        cases = list(map(twinned, cases))
    outcomes = Counter(outcome(engine, case, seconds=3) for case in cases)
    assert not outcomes["wrong"]
    if engine != "refutation":
        assert outcomes["found" if engine in MODEL_FINDERS else "proved"]
