"""What the real VeriPB says of a proof, and what the judge makes of that."""

import gzip
from dataclasses import replace

import pytest

from maxsat.formula import read
from maxsat_bench.cli import main
from maxsat_bench.experiment.certification import Certification
from maxsat_bench.judge import Submission, Verdict, check, examine, judge_instance
from maxsat_bench.run.measure import Measurement
from maxsat_bench.run.veripb import VARIABLE, ProofCheck, find_checker, run_checker

needs_checker = pytest.mark.skipif(find_checker() is None, reason="veripb is not installed")

INSTANCE = "h 1 2 0\n2 -1 0\n3 -2 0\n"
BEST, WORSE = "o 2\ns OPTIMUM FOUND\nv 10\n", "o 3\ns OPTIMUM FOUND\nv 01\n"


def proof(steps, conclusion):
    ending = f"output NONE;\nconclusion {conclusion};\nend pseudo-Boolean proof;\n"
    return f"pseudo-Boolean proof version 3.0\n{steps}\n{ending}"


GOOD = proof("soli x1 ~x2;\nrup >= 1;", "BOUNDS 2 2")


@pytest.fixture
def files(tmp_path):
    def write(answer=BEST, text=GOOD, instance=INSTANCE):
        paths = [tmp_path / name for name in ("instance", "answer", "proof")]
        for path, content in zip(paths, (instance, answer, text), strict=True):
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return paths

    return write


def checked(paths):
    return check(paths[0], paths[1], proof=paths[2])


@needs_checker
@pytest.mark.parametrize(
    "instance",
    [
        INSTANCE,
        gzip.compress(INSTANCE.encode(), mtime=0),
        "p wcnf 2 3 9\n9 1 2 0\n2 -1 0\n3 -2 0\n",
        # VeriPB itself would stop reading at this comment.
        b"h 1 2 0\nc caf\xe9\n2 -1 0\n3 -2 0\n",
    ],
)
def test_a_proof_certifies_however_the_instance_is_stored(files, instance):
    assert checked(files(instance=instance)) == Verdict("optimum", 2, certified=True)


@needs_checker
@pytest.mark.parametrize(
    ("answer", "text", "reason"),
    [
        (WORSE, proof("soli ~x1 x2;\nrup >= 1;", "BOUNDS 3 3"), "line 3: The constraint is not"),
        (WORSE, proof("soli ~x1 x2;\na >= 1;", "BOUNDS 3 3"), "unchecked assumptions"),
        (WORSE, proof("soli ~x1 x2;", "BOUNDS 0 3"), "shows the bounds 0 and 3"),
        (WORSE, proof("", "NONE"), "concludes nothing"),
        (WORSE, GOOD, "shows the bounds 2 and 2"),
        ("s UNSATISFIABLE\n", GOOD, "claims unsatisfiable"),
        (BEST, GOOD.replace("rup >= 1;", ""), "rejected"),
        (BEST, GOOD.replace("2 2", "3 3"), "rejected"),
        # VeriPB prints its VERIFIED line before it misses the last one.
        (BEST, GOOD.removesuffix("end pseudo-Boolean proof;\n"), "end of file"),
    ],
)
def test_a_proof_that_does_not_show_the_claim_is_wrong(files, answer, text, reason):
    verdict = checked(files(answer, text))
    assert (verdict.status, verdict.certified) == ("wrong", False)
    assert reason in verdict.reason


@needs_checker
def test_other_instances_and_other_claims(files):
    assert checked(files(instance="h 1 2 0\n2 -1 0\n1 -2 0\n")).status == "wrong"
    refutation = proof("rup >= 1;", "BOUNDS INF INF")
    unsat = checked(files("s UNSATISFIABLE\n", refutation, "h 1 0\nh -1 0\n"))
    assert unsat == Verdict("unsat", certified=True)
    stopped = checked(files("o 3\ns SATISFIABLE\nv 01\n", proof("soli ~x1 x2;", "BOUNDS 0 3")))
    assert (stopped.status, stopped.cost, stopped.certified) == ("unknown", 3, False)
    too_old = checked(files(text="pseudo-Boolean proof version 1.2\n"))
    assert (too_old.status, too_old.certified) == ("optimum", None)


@needs_checker
def test_the_checkers_own_limits(files):
    instance, _, path = files()
    assert run_checker(instance, path, Certification(check_time=1e-6)).outcome == "out of time"
    assert run_checker(instance, path, Certification(check_memory=1)).outcome == "out of memory"


@pytest.mark.parametrize(
    "script",
    [
        None,
        "echo 's VERIFIED BOUNDS 2 <= obj <= 2'",
        "echo Running VeriPB version 3.0.2; kill -ABRT $$",
        "echo Running VeriPB version 3.0.2",
        "echo Running VeriPB version 3.0.2; echo 'Error: Unexpected token' >&2; exit 1",
        "echo Running VeriPB version 3.1; echo 's VERIFIED BOUNDS 2 <= obj <= 2'; echo Warning",
    ],
)
def test_a_checker_without_a_verdict_convicts_and_certifies_nobody(files, monkeypatch, script):
    paths = files()
    checker = paths[0].with_name("checker")
    monkeypatch.setenv(VARIABLE, str(checker))
    if script:
        checker.write_text(f"#!/bin/sh\n{script}\n")
        checker.chmod(0o755)
    verdict = checked(paths)
    assert (verdict.status, verdict.certified) == ("optimum", None)
    assert main(["check", str(paths[0]), str(paths[1]), "--proof", str(paths[2])]) == 3


@pytest.mark.parametrize("wording", ["Verification", "Checking"])
def test_a_rejection_is_one_in_every_versions_words(files, monkeypatch, wording):
    paths = files()
    checker = paths[0].with_name("checker")
    monkeypatch.setenv(VARIABLE, str(checker))
    error = f"Error: {wording} error at $3:4\\n\\nCaused by:\\n  not implied\\n"
    checker.write_text(f'#!/bin/sh\necho Running VeriPB version 3.1; printf "{error}" >&2; exit 1')
    checker.chmod(0o755)
    verdict = checked(paths)
    assert verdict.status == "wrong"
    assert verdict.reason == f"the proof is rejected: {wording} error at line 4: not implied"


@needs_checker
def test_the_command(files, capsys):
    def run(paths):
        return main(["check", str(paths[0]), str(paths[1]), "--proof", str(paths[2])])

    assert run(files()) == 0
    assert capsys.readouterr().out == "optimum, cost 2, certified by VeriPB\n"
    assert run(files(WORSE)) == 1
    assert run([*files()[:2], "absent"]) == 1
    assert "absent" in capsys.readouterr().err


def test_a_certified_optimum_is_the_reference(files):
    formula = read(files()[0])

    def run(answer, **fields):
        evidence = examine(formula, answer.encode(), b"")
        return Submission("s", Measurement(0, 0, 0, exit_code=0), evidence, 9, 1 << 30, **fields)

    prover = run(BEST, proof=ProofCheck("verified", lower=2, upper=2))
    # No model can refute a cost that is too low.
    too_low = run("o 1\ns OPTIMUM FOUND\n", trusted=True)
    judged = judge_instance([prover, too_low], reference=1)
    assert [verdict.status for verdict in judged.verdicts] == ["optimum", "wrong"]
    assert judged.reference_problem == "the reference says 1, but a verified proof says 2"
    assert judge_instance([run(WORSE)], certified=2).verdicts[0].status == "wrong"

    unfinished = ProofCheck("rejected", is_whole=False)
    gave_up = run("s UNKNOWN\n", proof=unfinished)
    assert judge_instance([gave_up]).verdicts[0].status == "unknown"
    unsound = replace(gave_up, proof=ProofCheck("rejected"))
    assert judge_instance([unsound]).verdicts[0].status == "wrong"
