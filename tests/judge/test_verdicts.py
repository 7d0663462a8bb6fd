"""Real processes print an answer, and the judge rules on it."""

from dataclasses import replace

import pytest

from maxsat.formula import from_clauses
from maxsat_bench.instances.references.known import Reference
from maxsat_bench.judge import Submission, disagreements, examine, judge_instance
from tests.measure.mocks import FORMULA, OPTIMAL, printing, run

FOUND = "s OPTIMUM FOUND\n"
SECOND_BEST = f"o 3\n{FOUND}v 010\n"
UNSAT = "s UNSATISFIABLE\n"
STAMPED = f"0.00/0.01\to 2\n0.12/10.20\t{FOUND}0.12/10.20\tv 100\n0.12/10.21\tEOF\n"


@pytest.mark.parametrize(
    ("text", "status", "cost", "reason"),
    [
        (OPTIMAL.replace("\n", "\r\n"), "optimum", 2, ""),
        (OPTIMAL.rstrip(), "optimum", 2, ""),
        (OPTIMAL + FOUND, "optimum", 2, ""),
        (f"{FOUND}v 100\no 2.0\n", "optimum", 2, ""),
        (f"o 99\no 5\nv 1 2 -3\no 2\n{FOUND}v 1\nc\nv -2\nv -3 0\n", "optimum", 2, ""),
        (f"{FOUND}v 010\n", "optimum", 3, ""),
        (f"o 2\nv 1\n{FOUND}v -2 -3 0\n", "optimum", 2, ""),
        (f"v 10\no 2\n{FOUND}v 0\n", "optimum", 2, ""),
        (f"o 2\nv 1 -2 -3\n{FOUND}v 0\n", "optimum", 2, ""),
        (f"o 3\nv 01\no 2\n{FOUND}v 100\n", "optimum", 2, ""),
        (STAMPED, "optimum", 2, ""),
        (UNSAT, "unsat", None, ""),
        ("", "unknown", None, "no s line"),
        ("o 2\nv 100\nc s OPTIMUM FOUND\n", "unknown", 2, "no s line"),
        ("o 3\ns SATISFIABLE\nv 010\n", "unknown", 3, "without a proof"),
        (f"o 2\n{FOUND}", "unknown", None, "no model"),
        ("o 2\ns OPTIMAL FOUND\nv 100\n", "error", None, "OPTIMAL FOUND"),
        (OPTIMAL + "s UNKNOWN\n", "error", None, "differ"),
        (f"o 2\n{FOUND}v 10\n", "error", None, "2 of 3 variables"),
        (f"o 3\nv 010\no 2\n{FOUND}v 1", "error", None, "1 of 3 variables"),
        (f"o 2\n{FOUND}v 1 -1 -2 -3\n", "error", None, "both true and false"),
        (f"o 2\n{FOUND}v true false false\n", "error", None, "bits or literals"),
        (f"o two\n{FOUND}v 100\n", "error", None, "not a number"),
        (f"o 2.5\n{FOUND}v 100\n", "wrong", None, "2.5"),
        (f"o -1\n{FOUND}v 100\n", "wrong", None, "-1"),
        (f"o 10\n{FOUND}", "wrong", None, "10"),
        (f"o nan\n{FOUND}", "wrong", None, "nan"),
        (f"o 1e999999999\n{FOUND}", "wrong", None, "1e999999999"),
        (f"o 0\n{FOUND}v 000\n", "wrong", None, "hard clause 1"),
        (f"o 2\n{FOUND}v 010\n", "wrong", None, "the model costs 3"),
        (f"o 3\n{FOUND}v 100\n", "wrong", None, "the model costs 2"),
        (UNSAT + "v 100\n", "wrong", None, "a model of cost 2"),
    ],
)
def test_answers(text: str, status: str, cost: int | None, reason: str) -> None:
    verdict = run(printing(text)).verdict
    assert (verdict.status, verdict.cost) == (status, cost)
    assert reason in verdict.reason


@pytest.mark.parametrize(("code", "clash"), [(0, False), (10, True), (20, True), (30, False)])
def test_the_s_line_decides_and_a_clash_is_noted(code: int, clash: bool) -> None:
    outcome = run(printing(OPTIMAL, code))
    assert outcome.result == ("optimum", 2)
    assert (f"exit code {code} clashes" in outcome.verdict.reason) == clash


def test_a_signal_is_an_error_even_after_a_good_answer() -> None:
    outcome = run("say(OPTIMAL); os.kill(os.getpid(), signal.SIGSEGV)")
    assert outcome.result == ("error", 2)
    assert "SIGSEGV" in outcome.verdict.reason


@pytest.mark.parametrize("code", [11, 40, 124])
@pytest.mark.parametrize(
    ("text", "result"),
    [
        ("o 3\ns SATISFIABLE\nv 010\n", ("unknown", 3)),
        ("o 3\nv 010\no 2\nv 1", ("unknown", 3)),
        (OPTIMAL, ("unknown", 2)),
        ("s UNKNOWN\n", ("unknown", None)),
        ("o 2\ns SATISFIABLE\nv 010\n", ("wrong", None)),
    ],
)
def test_giving_up_is_no_crash(code, text, result):
    assert run(printing(text, code)).result == result


def test_other_exit_codes_are_errors_that_keep_a_checked_cost():
    assert run(printing("o 3\ns SATISFIABLE\nv 010\n", 3)).result == ("error", 3)
    assert run(printing("", 11)).result == ("error", None)


def test_a_crash_is_explained_by_its_last_words() -> None:
    verdict = run("say(OPTIMAL); 1 / 0").verdict
    assert verdict.status == "error"
    assert verdict.reason.startswith("exit code 1: ZeroDivisionError")


def test_a_refusal_is_unsupported() -> None:
    verdict = run(printing("c unsupported: it has weights\n", 1)).verdict
    assert (verdict.status, verdict.reason) == ("unsupported", "it has weights")


def test_soft_clauses_alone_are_never_unsatisfiable() -> None:
    assert run(printing(UNSAT), formula=from_clauses([], [[1], [-1]])).result == ("wrong", None)


@pytest.mark.parametrize(
    ("text", "result"),
    [
        ("o 3\nv 010\no 2\n", ("timeout", 3)),
        ("o 3\nv 010\no 2\nv 1", ("timeout", 3)),
        ("o 3\nv 100\n", ("timeout", 2)),
        ("o 2\nv 010\n", ("wrong", None)),
        ("o 0\nv 000\n", ("wrong", None)),
    ],
)
def test_the_output_of_a_stopped_run(text: str, result: tuple[str, int | None]) -> None:
    assert run(f"say({text!r}); burn(20)", seconds=0.15).result == result


def test_runsolvers_time_stamps_hide_no_line():
    assert [value for *_, value in run(printing(STAMPED)).used.bounds] == [2]
    assert examine(FORMULA, STAMPED.encode(), b"").checked_cost == 2


@pytest.mark.parametrize("ending", ["while :; do :; done", "kill -SEGV $$"])
@pytest.mark.parametrize("fragment", ["o 1", "c LB 1"])
def test_a_bound_that_is_cut_short_is_dropped(fragment, ending):
    outcome = run(["sh", "-c", f"printf 'o 3\\nv 010\\n{fragment}'; {ending}"], seconds=0.05)
    evidence = outcome.submission.evidence
    assert [value for *_, value in outcome.used.bounds] == [3]
    assert (outcome.verdict.cost, evidence.claimed_cost, evidence.lower_bound) == (3, 3, None)


@pytest.mark.parametrize(("flushed", "cost"), [("", None), ("o 3\nv 010\no 2\nv 1", 3)])
def test_a_run_says_when_unflushed_lines_may_be_lost(flushed, cost):
    script = f"say({flushed!r}); out = open(1, 'w'); out.write(OPTIMAL); burn(20)"
    verdict = run(script, seconds=0.15).verdict
    assert (verdict.cost, "not flushed" in verdict.reason) == (cost, True)


def says(text: str, name: str = "mock", trusted: bool = False) -> Submission:
    return run(printing(text), name=name, trusted=trusted).submission


def statuses(runs: list[Submission], reference: Reference = None) -> list[str]:
    return [verdict.status for verdict in judge_instance(runs, reference).verdicts]


def test_a_model_from_a_timeout_refutes_an_optimum_and_an_unsat() -> None:
    slow = run("say('o 2\\nv 100\\n'); burn(20)", seconds=0.15, name="slow").submission
    judged = judge_instance([says(SECOND_BEST), says(UNSAT), slow], None)
    assert [verdict.status for verdict in judged.verdicts] == ["wrong", "wrong", "timeout"]
    assert all("slow found a model of cost 2" in each.reason for each in judged.verdicts[:2])


@pytest.mark.parametrize(
    "boast", [f"o 0\n{FOUND}v 000\n", f"o 0.5\n{FOUND}", f"o 1\n{FOUND}", f"o 1\n{FOUND}v 010\n"]
)
@pytest.mark.parametrize("trusted", [False, True])
def test_an_unchecked_claim_convicts_nobody(boast: str, trusted: bool) -> None:
    for reference in (None, 2):
        judged = judge_instance([says(OPTIMAL), says(boast, trusted=trusted)], reference)
        honest, boaster = judged.verdicts
        assert (honest.status, judged.best_cost, judged.reference_problem) == ("optimum", 2, None)
        assert boaster.status in ("wrong", "unknown")
        assert boaster.cost is None


def test_trust() -> None:
    two, three = (says(f"o {cost}\n{FOUND}", trusted=True) for cost in (2, 3))
    assert judge_instance([two], None).verdicts[0].cost == 2
    assert statuses([two, says(FOUND, trusted=True)]) == ["optimum", "unknown"]
    assert statuses([two, three]) == ["unknown", "unknown"]
    assert statuses([two, three], 2) == ["optimum", "wrong"]
    assert statuses([two, three, says(OPTIMAL)]) == ["optimum", "wrong", "optimum"]


def test_the_reference_convicts() -> None:
    assert statuses([says(SECOND_BEST), says(UNSAT)], 2) == ["wrong", "wrong"]
    assert statuses([says(UNSAT)], 0) == ["wrong"]
    assert statuses([says(UNSAT)], "unsat") == ["unsat"]


@pytest.mark.parametrize("reference", [3, "unsat"])
def test_a_checked_model_convicts_the_reference(reference: Reference) -> None:
    judged = judge_instance([says(OPTIMAL, "good"), says(SECOND_BEST)], reference)
    assert [verdict.status for verdict in judged.verdicts] == ["optimum", "wrong"]
    assert judged.reference_problem == (
        f"the reference says {reference}, but good found a model of cost 2"
    )


def test_a_stored_run_can_be_held_to_lower_limits() -> None:
    stored = says(OPTIMAL)
    lowered = [replace(stored, time_limit=0), replace(stored, memory_limit=1)]
    assert statuses(lowered) == ["timeout", "memout"]


def test_costs_near_two_to_the_64_are_exact() -> None:
    formula = from_clauses([[1], [2]], [[-1], [-2], [3]], [2**63 - 1, 2**63 - 2, 1])
    cost = 2**64 - 3
    exact = run(printing(f"o {cost}\n{FOUND}v 111\n"), formula=formula)
    assert exact.result == ("optimum", cost)
    assert exact.used.bounds[-1][2] == cost
    off_by_one = run(printing(f"o {cost}\n{FOUND}v 110\n"), formula=formula)
    assert off_by_one.result == ("wrong", None)


@pytest.mark.parametrize(
    ("text", "best_known", "status"),
    [
        (SECOND_BEST, 2, "wrong"),
        (UNSAT, 2, "wrong"),
        (SECOND_BEST, 3, "optimum"),
        (OPTIMAL, 3, "optimum"),
        ("o 3\ns SATISFIABLE\nv 010\n", 3, "unknown"),
    ],
)
def test_a_best_known_cost_refutes_and_proves_nothing(text, best_known, status):
    runs = [run(printing(text)).submission]
    judged = judge_instance(runs, best_known=best_known)
    assert (judged.verdicts[0].status, judged.reference_problem) == (status, None)
    assert bool(disagreements(runs, None, best_known)) == (status == "wrong")
