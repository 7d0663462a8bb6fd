import csv
import random

import pytest

from maxsat_bench.claims import evaluate_claims, read_claims, write_claims
from maxsat_bench.claims.model import Claim, Part
from tests.claims.synthetic import rows_of, stored

YES, NO, UNSURE = "reproduced", "contradicted", "inconclusive"
OUT = ["timeout"]
MORE = {"test": "better", "measure": "solved", "rival": "b"}
FASTER = MORE | {"measure": "par2"}
AS_MANY = MORE | {"test": "no-worse", "margin": 0.1}
CLOSE = AS_MANY | {"test": "close"}
AS_FAST = FASTER | {"test": "no-worse", "margin": 0.25}
USUALLY = {"test": "often-faster", "rival": "b", "share": 0.5}
COVERS = {"test": "rarely-missed", "rival": "b", "share": 0.1}
HARD = {"test": "often-aborts", "share": 0.5}
MEMORY = {"test": "aborts-by", "status": "memout", "share": 0.5}

CASES = {
    "six more solved": (MORE, [1] * 6, OUT * 6, YES),
    "six fewer solved": (MORE, OUT * 6, [1] * 6, NO),
    "five more solved": (MORE, [1] * 50, [1] * 45 + OUT * 5, UNSURE),
    "solved only just in time": (MORE, [95] * 20, OUT * 20, UNSURE),
    "wrong answers are not solved": (MORE, ["wrong"] * 8, [1] * 8, NO),
    "unsupported is no abort": (MORE, [1] * 20, ["unsupported"] * 19 + [1], UNSURE),
    "unfinished runs are no aborts": (MORE, [1] * 20, [1] * 8, UNSURE),
    "far ahead": (MORE | {"margin": 0.25}, [1] * 20, [1] * 4 + OUT * 16, YES),
    "ahead but not far": (MORE | {"margin": 0.25}, [1] * 100, [1] * 90 + OUT * 10, NO),
    "twice as fast": (FASTER, range(5, 25), range(10, 50, 2), YES),
    "twice as slow": (FASTER, range(10, 50, 2), range(5, 25), NO),
    "always 5% faster": (FASTER, [20] * 60, [21] * 60, UNSURE),
    "always 50 ms faster": (FASTER, [0.02] * 60, [0.07] * 60, UNSURE),
    "ranks against the mean": (FASTER, [1] * 40 + OUT * 3, [2] * 43, UNSURE),
    "equal on many": (CLOSE, [1] * 40, [2] * 40, YES),
    "equal on few": (CLOSE, [1] * 12, [2] * 12, UNSURE),
    "equal in solving nothing": (CLOSE, OUT * 200, OUT * 200, UNSURE),
    "too good to be close": (CLOSE, [1] * 40, [1] * 20 + OUT * 20, NO),
    "better is no worse": (AS_MANY, [1] * 40, [1] * 20 + OUT * 20, YES),
    "much worse": (AS_MANY, [1] * 20 + OUT * 20, [1] * 40, NO),
    "as fast": (AS_FAST, range(10, 30), range(10, 30), YES),
    "as fast on trivial instances": (AS_FAST, [0.05] * 40, [0.05] * 40, UNSURE),
    "as fast on nine": (AS_FAST, [10] * 9, [10] * 9, UNSURE),
    "not as fast": (AS_FAST, range(20, 60, 2), range(10, 30), NO),
    "too fast to be close": (AS_FAST | {"test": "close"}, [5] * 12, [10] * 12, NO),
    "ten times as fast": (FASTER | {"margin": 4}, [5] * 12, [50] * 12, YES),
    "only twice as fast": (FASTER | {"margin": 4}, [5] * 12, [10] * 12, NO),
    "usually faster": (USUALLY, [1] * 18 + [9] * 2, [5] * 20, YES),
    "usually slower": (USUALLY, [9] * 18 + [1] * 2, [5] * 20, NO),
    "usually a hair faster": (USUALLY, [4.9] * 40, [5] * 40, UNSURE),
    "usually a hair slower": (USUALLY, [5.1] * 40, [5] * 40, UNSURE),
    "misses nothing": (COVERS, [1] * 40, [1] * 40, YES),
    "misses half": (COVERS, [1] * 10 + OUT * 10, [1] * 20, NO),
    "hard": (HARD, OUT * 15 + [1], [], YES),
    "easy": (HARD, [1] * 16, [], NO),
    "barely easy": (HARD, [99] * 16, [], UNSURE),
    "aborts for memory": (MEMORY, ["memout"] * 12 + OUT + [1] * 30, [], YES),
    "aborts for time": (MEMORY, OUT * 12, [], NO),
    "never aborts": (MEMORY, [1] * 12, [], UNSURE),
}


def judge(folder, rows, *parts, **description):
    claim = Claim("id", "=A statement", tuple(Part(**{"solver": "a"} | part) for part in parts))
    return evaluate_claims([claim], stored(folder, rows, **description))[0]


@pytest.mark.parametrize(("part", "ours", "theirs", "verdict"), CASES.values(), ids=CASES)
def test_known_answers(tmp_path, part, ours, theirs, verdict):
    assert judge(tmp_path, rows_of({"a": ours, "b": theirs}), part).verdict == verdict


def test_runs_are_paired_by_instance_not_by_order(tmp_path):
    rows = rows_of({"a": [1] * 19 + OUT, "b": [1] * 10 + OUT * 9 + [1]})
    random.Random(0).shuffle(rows)
    [(hypothesis, finding)] = judge(tmp_path, rows, MORE).findings
    assert hypothesis == "a solves more than b"
    assert finding.evidence.startswith("19 solved against 11 (9 and 1 ")
    assert (finding.effect, finding.p_value) == pytest.approx((0.4, 22 / 1024))


def test_core_sizes_count_only_where_both_solve(tmp_path):
    rows = rows_of({"a": [1] * 8 + OUT * 20}, mean_core_size=[*range(1, 9), *[500] * 20])
    rows += rows_of({"b": [1] * 28}, mean_core_size=9)
    [(_, finding)] = judge(tmp_path, rows, MORE | {"measure": "mean_core_size"}).findings
    assert (finding.verdict, finding.instances, finding.effect) == (YES, 8, 0.5)


def test_a_claim_needs_all_its_parts_and_falls_with_one(tmp_path):
    rows = rows_of({"a": [1] * 9 + OUT * 9, "b": OUT * 18, "c": [1] * 18})
    assert judge(tmp_path, rows, MORE, MORE | {"rival": "absent"}).verdict == UNSURE
    assert judge(tmp_path, rows, MORE, MORE | {"rival": "c"}).verdict == NO


def test_many_parts_need_stronger_evidence_to_contradict(tmp_path):
    rows = rows_of({"a": OUT * 6, "b": [1] * 6})  # p = 0.031
    assert judge(tmp_path, rows, MORE).verdict == NO
    assert judge(tmp_path, rows, MORE, HARD).verdict == UNSURE


def test_scope_by_family_and_kind(tmp_path):
    rows = rows_of({"a": [1] * 8, "b": OUT * 8}, "partial/PBO_Routing", kind="partial")
    rows += rows_of({"a": OUT * 40, "b": [1] * 40}, "fpga-routing")
    assert judge(tmp_path, rows, MORE).verdict == NO
    assert judge(tmp_path, rows, MORE | {"kind": "partial"}).verdict == YES
    assert judge(tmp_path, rows, MORE | {"families": ("routing", "pbo-routing")}).verdict == YES


def test_starved_timeouts_decide_nothing(tmp_path):
    outcome = judge(tmp_path, rows_of({"a": [1] * 20, "b": OUT * 20}, starved=True), MORE)
    assert outcome.verdict == UNSURE
    assert "Left out: 20 starved timeouts." in outcome.caveats


def test_the_csv_carries_evidence_and_caveats(tmp_path):
    outcome = judge(
        tmp_path,
        rows_of({"a": [1] * 7, "b": OUT * 7}),
        MORE,
        generated=True,
        planned_runs=99,
        published_limits={"time": 1000, "memory_mb": 2048},
        solvers=[{"name": "b", "stands_in_for": "maxsatz"}, {"name": "c", "stands_in_for": "eva"}],
    )
    write_claims([outcome], tmp_path / "claims.csv")
    [row] = csv.DictReader((tmp_path / "claims.csv").read_text().splitlines())
    assert (row["statement"], row["verdict"], row["p_value"]) == ("'=A statement", YES, "0.01562")
    for words in ("generated instances", "stands in for maxsatz", "paper's 1000 s", "Unfinished"):
        assert words in row["caveats"]
    assert "eva" not in row["caveats"]


@pytest.mark.parametrize(
    ("sizes", "primal_calls", "verdict"),
    [
        ([20, 40, 80], [21, 41, 81], YES),
        ([20, 40, 80], [3, 3, 3], NO),
        ([20, 80], [21, 81], UNSURE),
        ([20, 21, 22], [21, 22, 23], UNSURE),
    ],
)
def test_proposition_3(tmp_path, sizes, primal_calls, verdict):
    times = [1] * len(sizes)
    rows = rows_of({"primal": times}, "unit-cores", soft_clauses=sizes, sat_calls=primal_calls)
    rows += rows_of({"dual": times}, "unit-cores", soft_clauses=sizes, sat_calls=2)
    outcomes = evaluate_claims(read_claims("primal-dual-2015"), stored(tmp_path, rows))
    assert {each.claim.id: each.verdict for each in outcomes}["proposition-3"] == verdict


def test_the_2007_abort_counts_reproduce_that_claim_and_their_reverse_contradicts_it(tmp_path):
    solvers, aborts = ["branch-and-bound", "pbo", "msu1", "msu2", "msu3"], [564, 261, 228, 84, 82]
    for counts, verdict in ((aborts, YES), (aborts[::-1], NO)):
        times = {name: OUT * n + [1] * (698 - n) for name, n in zip(solvers, counts, strict=True)}
        [outcome] = evaluate_claims(read_claims("msu-2007")[:1], stored(tmp_path, rows_of(times)))
        assert outcome.verdict == verdict
