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
TENFOLD = USUALLY | {"factor": 10}
COVERS = {"test": "rarely-missed", "rival": "b", "share": 0.1}
HARD = {"test": "often-aborts", "share": 0.5}
MEMORY = {"test": "aborts-by", "status": "memout", "share": 0.5}

CASES = {
    "six more solved": (MORE, [1] * 6, OUT * 6, YES),
    "six fewer solved": (MORE, OUT * 6, [1] * 6, NO),
    "five more solved": (MORE, [1] * 50, [1] * 45 + OUT * 5, UNSURE),
    "solved only just in time": (MORE, [97] * 20, OUT * 20, UNSURE),
    "wrong answers are not solved": (MORE, ["wrong"] * 8, [1] * 8, NO),
    "unsupported is no abort": (MORE, [1] * 20, ["unsupported"] * 19 + [1], UNSURE),
    "unfinished runs are no aborts": (MORE, [1] * 20, [1] * 8, UNSURE),
    "far ahead": (MORE | {"margin": 0.25}, [1] * 20, [1] * 4 + OUT * 16, YES),
    "ahead but not far": (MORE | {"margin": 0.25}, [1] * 100, [1] * 90 + OUT * 10, NO),
    "twice as fast": (FASTER, range(5, 25), range(10, 50, 2), YES),
    "twice as slow": (FASTER, range(10, 50, 2), range(5, 25), NO),
    "always 4% faster": (FASTER, [20] * 60, [20.8] * 60, UNSURE),
    "always 8% faster": (FASTER, [20] * 60, [21.6] * 60, YES),
    "always a tick faster": (FASTER, [0.02] * 60, [0.03] * 60, UNSURE),
    "ranks against the mean": (FASTER, [1] * 40 + OUT * 3, [2] * 43, UNSURE),
    "equal on many": (CLOSE, [1] * 40, [2] * 40, YES),
    "equal on few": (CLOSE, [1] * 12, [2] * 12, UNSURE),
    "equal in solving nothing": (CLOSE, OUT * 200, OUT * 200, UNSURE),
    "too good to be close": (CLOSE, [1] * 40, [1] * 20 + OUT * 20, NO),
    "better is no worse": (AS_MANY, [1] * 40, [1] * 20 + OUT * 20, YES),
    "much worse": (AS_MANY, [1] * 20 + OUT * 20, [1] * 40, NO),
    "as fast": (AS_FAST, range(10, 30), range(10, 30), YES),
    "as fast on trivial instances": (AS_FAST, [0.05] * 40, [0.05] * 40, YES),
    "as fast on nine": (AS_FAST, [10] * 9, [10] * 9, UNSURE),
    "not as fast": (AS_FAST, range(20, 60, 2), range(10, 30), NO),
    "too fast to be close": (AS_FAST | {"test": "close"}, [5] * 12, [10] * 12, NO),
    "ten times as fast": (FASTER | {"margin": 4}, [5] * 12, [50] * 12, YES),
    "only twice as fast": (FASTER | {"margin": 4}, [5] * 12, [10] * 12, NO),
    "usually faster": (USUALLY, [1] * 18 + [9] * 2, [5] * 20, YES),
    "usually slower": (USUALLY, [9] * 18 + [1] * 2, [5] * 20, NO),
    "usually a hair faster": (USUALLY, [4.9] * 40, [5] * 40, UNSURE),
    "usually a hair slower": (USUALLY, [5.1] * 40, [5] * 40, UNSURE),
    "ties are not losses": (USUALLY | {"share": 0.8}, [1] * 40 + [5] * 20, [5] * 60, YES),
    "tenfold": (TENFOLD, [1] * 20, [11] * 10 + OUT * 10, YES),
    "only fivefold": (TENFOLD, [1] * 20, [5] * 20, NO),
    "tenfold hidden by the limit": (TENFOLD, [15] * 20, OUT * 20, UNSURE),
    "misses nothing": (COVERS, [1] * 40, [1] * 40, YES),
    "misses half": (COVERS, [1] * 10 + OUT * 10, [1] * 20, NO),
    "hard": (HARD, OUT * 15 + [1], [], YES),
    "easy": (HARD, [1] * 16, [], NO),
    "barely easy": (HARD, [99] * 16, [], UNSURE),
    "aborts for memory": (MEMORY, ["memout"] * 12 + OUT + [1] * 30, [], YES),
    "aborts for time": (MEMORY, OUT * 12, [], NO),
    "aborts of unknown cause": (MEMORY, ["unknown"] * 12, [], UNSURE),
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


def test_core_sizes_count_where_a_run_was_stopped_too(tmp_path):
    rows = rows_of({"a": [1] * 28}, mean_core_size=[*[10] * 8, *[5] * 20])
    rows += rows_of({"b": [1] * 8 + OUT * 20}, mean_core_size=[*[9] * 8, *[500] * 20])
    [(_, finding)] = judge(tmp_path, rows, MORE | {"measure": "mean_core_size"}).findings
    assert (finding.verdict, finding.instances) == (YES, 28)


def families(*leads):
    """For each (ahead, behind), a family in which `a` and `b` alone solve that many."""
    return [
        row
        for number, (ahead, behind) in enumerate(leads)
        for row in rows_of(
            {"a": [1] * ahead + OUT * behind + [1], "b": OUT * ahead + [1] * behind + [1]},
            f"f{number}",
        )
    ]


@pytest.mark.parametrize(
    ("leads", "verdict", "population", "falls_without"),
    [
        ([(5, 0), (1, 0), *[(0, 0)] * 20], UNSURE, "", ()),
        ([(60, 0), (20, 0), (0, 1), *[(0, 0)] * 9], UNSURE, "", ()),
        ([(0, 200), *[(2, 0)] * 20], UNSURE, "", ()),
        ([(3, 1)] * 12, YES, "families like these", ()),
        ([(9, 0), (7, 0), (8, 0), *[(0, 0)] * 9], YES, "these families only", ()),
        ([(30, 0), (2, 1), (0, 0)], YES, "these families only", ("f0",)),
    ],
)
def test_whom_a_verdict_speaks_of(tmp_path, leads, verdict, population, falls_without):
    outcome = judge(tmp_path, families(*leads), MORE)
    [(_, found)] = outcome.findings
    assert (found.verdict, found.population) == (verdict, population)
    assert found.falls_without == falls_without
    assert ("falls without f0" in outcome.reach) == bool(falls_without)


@pytest.mark.parametrize("part", [MORE, USUALLY, CLOSE | {"margin": 0.5}])
def test_as_many_instances_as_it_asks_for_settle_a_claim(tmp_path, part):
    times = {"a": [1] * 7 + OUT * 3, "b": OUT * 7 + [1] * 3}
    [(_, found)] = judge(tmp_path, rows_of(times), part).findings
    copies = -(-found.needed // 10)
    more = rows_of({name: own * copies for name, own in times.items()})
    assert (found.verdict, judge(tmp_path, more, part).verdict) == (UNSURE, YES)
    fewer = rows_of({name: own * (copies // 4) for name, own in times.items()})
    assert judge(tmp_path, fewer, part).verdict == UNSURE


@pytest.mark.parametrize("measure", ["solve_time", "conflicts"])
@pytest.mark.parametrize("test", [FASTER, USUALLY])
def test_a_measure_is_used_by_both_solvers_or_by_neither(tmp_path, test, measure):
    ours, part = rows_of({"a": [9] * 12}, **{measure: 1}), test | {"measure": measure}
    assert judge(tmp_path, ours + rows_of({"b": [5] * 12}, **{measure: 4}), part).verdict == YES
    gap = rows_of({"b": [5] * 12}, **{measure: [None, *[4] * 11]})
    [(hypothesis, found)] = judge(tmp_path, ours + gap, part).findings
    assert found.verdict == NO
    assert "CPU time" in hypothesis
    assert f"{measure} is missing for b" in found.evidence


def test_repeats_are_no_further_evidence(tmp_path):
    times = {"a": [1] * 4, "b": OUT * 4}
    rows = [row for seed in range(3) for row in rows_of(times, seed=seed)]
    [(_, found)] = judge(tmp_path, rows, MORE).findings
    assert (found.verdict, found.instances) == (UNSURE, 4)


def paper_verdicts(folder, paper, rows):
    outcomes = evaluate_claims(read_claims(paper), stored(folder, rows))
    return {each.claim.id: each for each in outcomes}


def test_crafted_families_do_not_decide_a_papers_claim(tmp_path):
    rows = rows_of({"wbo-rdm": [1] * 8, "wbo": OUT * 8}, "mtg")
    rows += rows_of({"wbo-rdm": OUT * 40, "wbo": [1] * 40}, "partial/maxclique")
    outcome = paper_verdicts(tmp_path, "partition-2013", rows)["random-beats-none"]
    assert outcome.verdict == YES
    assert "40 instances of partial/maxclique" in " ".join(outcome.caveats)


def test_the_real_minisat_plus_is_preferred_and_generated_families_are_one(tmp_path):
    def outcome(times):
        rows = [row for n in range(12) for row in rows_of(times, f"generated-debugging-b{n}")]
        rows += rows_of(times, "design-debugging")
        return paper_verdicts(tmp_path, "msu4-2008", rows)["fewer-aborts-than-pbo"]

    times = {"msu4-bdd": [1], "msu4-sorter": [1], "pbo": OUT}
    stand_in, real = outcome(times), outcome(times | {"minisat+": [1]})
    assert (stand_in.verdict, real.verdict) == (YES, UNSURE)
    assert stand_in.findings[0][1].families == 2
    assert "minisat+ did not run, so pbo takes its place." in stand_in.caveats
    assert "Generated, not the paper's: 12 of the 13 instances." in real.caveats
    assert real.findings[0][0] == "msu4-bdd solves more than minisat+"


def test_a_claim_says_what_data_it_lacks(tmp_path):
    outcomes = paper_verdicts(tmp_path, "msu-2007", rows_of({"msu1": ["unknown"] * 9}))
    assert "no abort of msu1 has a recorded cause" in outcomes["msu1-runs-out-of-memory"].reach
    assert "lack the data: no runs of msu2" in outcomes["msu2-faster-than-msu1"].reach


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


@pytest.mark.parametrize(
    ("rival", "reloading", "verdict"), [(10, 9, NO), (10, 1, YES), ("timeout", 99, UNSURE)]
)
def test_reloading_is_not_charged_even_to_an_abort(tmp_path, rival, reloading, verdict):
    rows = rows_of({"a": [5] * 12}, solve_time=5, reload_time=0)
    rows += rows_of({"b": [rival] * 12}, solve_time=10, reload_time=reloading)
    claim = Claim("x", "", (Part("better", "a", "b", "net_solve_time"),))
    [judged] = evaluate_claims([claim], stored(tmp_path, rows))
    assert judged.verdict == verdict
    assert "solve time less reloading" in judged.findings[0][0]


@pytest.mark.parametrize(("part", "size"), [(AS_FAST, 10), (MORE, 6)])
def test_a_sample_of_the_least_size_says_so_and_blames_no_family(tmp_path, part, size):
    times = {"a": [10], "b": OUT if part is MORE else [10]}
    rows = [row for family in range(size) for row in rows_of(times, f"f{family}")]
    claim = Claim("c", "", (Part(solver="a", **part),))
    [outcome] = evaluate_claims([claim], stored(tmp_path, rows))
    assert outcome.verdict == YES
    assert outcome.reach == f"It has {size} families, which is the minimum for this test."
