"""Every registered preset, under every value of every option it takes, against brute force."""

import zlib
from collections import Counter

import pytest

import maxsat
from maxsat.auto import policy
from maxsat.auto.conditions import CONDITIONS, Condition
from maxsat.auto.members import MAIN, MEMBERS
from maxsat.presets import PRESETS
from tests.solver.brute_force import CORNER_CASES, WEIGHTS, random_case
from tests.solver.engines import MODEL_FINDERS, hurry, preload
from tests.solver.test_auto import symmetric_case

NUMBERS = (0, 1, 3)
# Options that only act together with another.
COMPANIONS = {"minimise_": {"minimise": True}, "strata": {"stratify": True}}
COMPANIONS["harden"] = COMPANIONS["strata"]
# The other options of auto and anytime are those of OLL, which runs with no fork when alone.
ABOUT_TURNS = ("seed", "threads")
SWITCHES = {member.switch for member in MEMBERS.values()} - {None}
EVERY_OPTION = [
    (name, option)
    for name, preset in PRESETS.items()
    for option in preset.algorithm.takes
    if option not in {"engine", "constraint_encoding", *SWITCHES}
    and (name != "anytime" or option in ABOUT_TURNS)
]


@pytest.fixture(autouse=True)
def short_turns(monkeypatch):
    hurry(monkeypatch)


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


@pytest.mark.parametrize(("name", "option"), EVERY_OPTION)
def test_every_value_of_an_option_finds_the_optimum(name, option):
    companions = next((v for k, v in COMPANIONS.items() if option.startswith(k)), {})
    companions = {k: v for k, v in companions.items() if k in PRESETS[name].algorithm.takes}
    if name == "auto" and option not in ABOUT_TURNS:
        companions["engine"] = MAIN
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


@pytest.mark.parametrize("engine", [name for name in MEMBERS if name != MAIN])
def test_auto_finds_the_optimum_when_this_engine_goes_first(engine, monkeypatch):
    """OLL waits until that engine has ended or, if it never does, has found an optimal model."""
    preload()
    condition, start = ("optimal", 0) if engine in MODEL_FINDERS else ("always", 1e6)
    rows = ("", "", f"|{MAIN}|{condition}||{start}, 100|||", f"|{engine}|always||0, 1|||")
    monkeypatch.setattr(policy, "POLICY", "\n".join(rows))
    first, contributed = 7 * list(MEMBERS).index(engine), Counter()
    make = symmetric_case if engine == "oll-without-symmetry" else random_case
    for case in [*CORNER_CASES, *map(make, range(first, first + 14))]:
        optimal = Condition(
            "", holds=lambda _, b, c=case: c.optimum is None or b.upper == c.optimum
        )
        monkeypatch.setitem(CONDITIONS, "optimal", optimal)
        case.check(result := maxsat.solve(case.formula))
        account = result.stats["engines"].get(engine, {})
        contributed.update(key for key in ("models", "bounds") if account.get(key))
        contributed["proofs"] += result.stats.get("proved_by") == engine
    if not MEMBERS[engine].proves:
        assert contributed["models"] >= 10
    else:
        assert contributed["bounds" if engine == "refutation" else "proofs"] >= 10


def test_only_msu3_and_msu4_refuse_weights():
    refusing = {name for name, preset in PRESETS.items() if not preset.algorithm.weighted}
    assert refusing == {"msu3", "msu3-incremental", "msu4-bdd", "msu4-sorter"}


def test_the_random_cases_cover_every_kind_and_outcome():
    cases = [random_case(seed) for seed in range(70)]
    assert {case.formula.kind for case in cases} == {"plain", "partial", "weighted"}
    assert sum(case.optimum is None for case in cases) >= 5
    assert sum((case.optimum or 0) > 2 for case in cases) >= 30
