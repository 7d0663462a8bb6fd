import math
import random
from itertools import combinations, product

import pandas as pd
import pytest

from maxsat_bench.analysis.portfolio import best_sets, best_shares, needs_of
from maxsat_bench.tables import portfolio_table, write_tables
from tests.outputs.samples import run, stored

LIMIT = 10


def runs_of(times, families=None):
    """From each solver's seconds on each instance, with None for a timeout."""
    return pd.DataFrame(
        {
            "solver": solver,
            "instance": f"i{number}",
            "family": families[number] if families else "f",
        }
        | {"status": "optimum" if seconds is not None else "timeout", "time_limit": LIMIT}
        | {"cpu_time": LIMIT if seconds is None else seconds, "cost": 5, "origin": ""}
        for solver, own in times.items()
        for number, seconds in enumerate(own)
    )


def solved_within(times, allotted):
    rows = zip(*(times[solver] for solver in allotted), strict=True)
    return sum(
        any(t is not None and t <= most for t, most in zip(row, allotted.values(), strict=True))
        for row in rows
    )


@pytest.mark.parametrize("seed", range(20))
def test_sets_and_shares_are_as_good_as_brute_force(seed):
    rng = random.Random(seed)
    times = {
        name: [rng.choice([None, rng.randint(1, 80) / 8]) for _ in range(12)] for name in "abcde"
    }
    needs = needs_of(runs_of(times))
    for size, chosen in enumerate(best_sets(needs, 3), 1):
        sets = (dict.fromkeys(names, LIMIT) for names in combinations(times, size))
        assert needs.count_solved(chosen) == max(solved_within(times, each) for each in sets)
        members = list(chosen.shares)
        splits = product(*({0, *filter(None, times[name])} for name in members))
        allotments = (
            dict(zip(members, each, strict=True)) for each in splits if sum(each) <= LIMIT
        )
        shared = best_shares(needs, members)
        assert math.isclose(sum(shared.shares.values()), 1)
        assert needs.count_solved(shared) == max(solved_within(times, each) for each in allotments)


def test_what_helps_one_family_alone_earns_nothing_when_it_is_left_out():
    times = {
        "broad": [1, 6, 1, 6, None, None],
        "niche": [None, None, None, None, 2, 2],
        "quick": [0.5, None, 0.5, None, None, None],
    }
    table = portfolio_table(runs_of(times, "xxyyzz"), size=2)
    assert list(table.loc[1]) == ["broad", 4, 0, "broad 100%", 4, 0]
    assert list(table.loc[2]) == ["broad, niche", 6, 4, "broad 75%, niche 25%", 6, 4]


def test_an_experiment_can_ask_for_the_table(tmp_path):
    rows = [
        run(solver, f"{family}/{own}", "optimum" if own == solver else "timeout", 2)
        for solver, family, own in product("abc", "pq", "abc")
    ]
    outputs = [{"kind": "portfolio", "name": "teams", "size": 2}]
    write_tables(stored(tmp_path, rows, outputs=outputs), tmp_path / "tables")
    assert (tmp_path / "tables/teams.csv").read_text().splitlines()[1:] == [
        "1,a,2,2,a 100%,2,2",
        '2,"a, b",4,4,"a 50%, b 50%",4,4',
    ]


def test_a_solver_with_a_wrong_answer_takes_no_part():
    runs = runs_of({"liar": [1, 1, 1], "honest": [0, None, None]})
    runs.loc[0, "status"] = "wrong"
    table = portfolio_table(runs)
    assert list(table.loc[1]) == ["honest", 1, None, "honest 100%", 1, None]
    assert "wrong answers: liar" in table.attrs["meaning"]
    assert portfolio_table(runs[:1]).empty


def test_with_bounds_one_member_may_find_what_another_proves():
    runs = runs_of({"finder": [None], "prover": [None]})
    bounds = pd.DataFrame(
        [
            ("finder", "i0", 0.5, "upper", 7),
            ("finder", "i0", 1.0, "upper", 5),
            ("prover", "i0", 2.0, "lower", 4),
            ("prover", "i0", 4.0, "lower", 5),
        ],
        columns=["solver", "instance", "seconds", "bound", "value"],
    )
    needs = needs_of(runs, bounds)
    shared = best_shares(needs, ["finder", "prover"])
    assert shared.shares == pytest.approx({"finder": 0.2, "prover": 0.8})
    assert list(needs.times(shared)) == pytest.approx([5])
    assert [needs.count_solved(each) for each in best_sets(needs, 2)] == [0, 1]
    assert needs_of(runs).count_solved(shared) == 0
