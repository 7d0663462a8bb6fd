"""Every registered preset, under every value of every option it takes, against brute force."""

import zlib

import pytest

import maxsat
from maxsat.presets import PRESETS
from tests.solver.brute_force import CORNER_CASES, WEIGHTS, random_case

NUMBERS = (0, 1, 3)
# Options that only act together with another.
COMPANIONS = {"minimise_": {"minimise": True}, "strata": {"stratify": True}}
COMPANIONS["harden"] = COMPANIONS["strata"]
# Its other options only reach the engines that it shares with auto.
ANYTIME_OPTIONS = (
    "seed",
    "threads",
    "polish",
    "local_search",
    "integer_programming",
    "branch_and_bound",
)


def check(case, name, **options):
    if case.formula.kind == "weighted" and not PRESETS[name].algorithm.weighted:
        with pytest.raises(maxsat.UnsupportedError):
            maxsat.solve(case.formula, name, **options)
    else:
        case.check(maxsat.solve(case.formula, name, **options))


@pytest.mark.parametrize("name", PRESETS)
def test_preset_finds_the_optimum(name):
    for case in [*CORNER_CASES, *map(random_case, range(70))]:
        check(case, name)


@pytest.mark.parametrize(
    ("name", "option"),
    [
        (name, key)
        for name in PRESETS
        for key in (ANYTIME_OPTIONS if name == "anytime" else PRESETS[name].algorithm.takes)
        if key != "constraint_encoding"
    ],
)
def test_every_value_of_an_option_finds_the_optimum(name, option):
    companions = next((v for k, v in COMPANIONS.items() if option.startswith(k)), {})
    companions = {k: v for k, v in companions.items() if k in PRESETS[name].algorithm.takes}
    values = PRESETS[name].algorithm.takes[option] or NUMBERS
    if option.endswith("encoding"):
        # The presets of one algorithm share out the encodings.
        kin = [other for other in PRESETS if PRESETS[other].algorithm is PRESETS[name].algorithm]
        values = values[kin.index(name) :: len(kin)]
    for value in values:
        first = zlib.crc32(f"{name} {option} {value}".encode()) % 300
        for seed in range(first, first + len(WEIGHTS)):
            if (
                value == "sequential-weight-counter"
                and random_case(seed).formula.weights.sum(dtype=float) > 1e4
            ):
                continue  # It has a variable for every number up to its bound.
            check(random_case(seed), name, **companions, **{option: value})


def test_only_msu3_and_msu4_refuse_weights():
    refusing = {name for name, preset in PRESETS.items() if not preset.algorithm.weighted}
    assert refusing == {"msu3", "msu3-incremental", "msu4-bdd", "msu4-sorter"}


def test_the_random_cases_cover_every_kind_and_outcome():
    cases = [random_case(seed) for seed in range(70)]
    assert {case.formula.kind for case in cases} == {"plain", "partial", "weighted"}
    assert sum(case.optimum is None for case in cases) >= 5
    assert sum((case.optimum or 0) > 2 for case in cases) >= 30
