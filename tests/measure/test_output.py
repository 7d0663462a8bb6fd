"""Logs stay bounded, and the answer in them survives."""

import random

import numpy as np
import pytest

from maxsat.formula import Clauses, Formula
from maxsat_bench.judge import abridge, examine
from maxsat_bench.run.measure.supervisor.logs import AnswerLog
from tests.measure.mocks import FORMULA, OPTIMAL, run

BOUND = 1 << 20


def test_a_short_log_is_kept_byte_for_byte() -> None:
    text = b"c \xff\xfe\x00\r\no 5\nv 110\no 3\nv 010\n" + OPTIMAL.encode() + b"c no newline"
    outcome = run(f"os.write(1, {text!r}); os.write(2, {text!r})")
    assert outcome.stdout == outcome.stderr == text
    assert outcome.result == ("optimum", 2)


@pytest.mark.parametrize("noise", [b"c \xff\xfe chatter\n", b"no newline ", b"\n"])
def test_the_answer_survives_a_flood(noise: bytes) -> None:
    outcome = run(f"""
        def flood():
            for stream in (sys.stdout.buffer, sys.stderr.buffer):
                stream.write({noise!r} * (2 * MB // {len(noise)}) + b"\\n")
                stream.flush()
        for line in ("o 2", "s OPTIMUM FOUND", "v 1 -2", "v -3", 'c stats {{"cores": 7}}'):
            say(line + "\\n")
            flood()
        os.write(2, b"last words")
    """)
    assert outcome.result == ("optimum", 2)
    assert outcome.submission.evidence.stats == {"cores": 7}
    assert outcome.stderr.endswith(b"last words")
    assert len(outcome.stdout) < BOUND and len(outcome.stderr) < BOUND


def test_a_flood_of_answers_keeps_the_last() -> None:
    outcome = run("""
        for cost in range(100_000, 2, -1):
            sys.stdout.write(f"o {cost}\\nv 010\\n")
        say(OPTIMAL)
    """)
    assert outcome.result == ("optimum", 2)
    assert len(outcome.stdout) < BOUND
    assert len(outcome.used.bounds) <= 400
    assert (outcome.used.bounds[0][2], outcome.used.bounds[-1][2]) == (100_000, 2)


def test_ten_million_variables_on_one_line() -> None:
    size = 10_000_000
    formula = Formula(
        size,
        Clauses.from_lists([[-1], [size]]),
        Clauses.from_lists([[-size], [size - 1], [2]]),
        np.array([1, 2, 4], np.uint64),
    )
    outcome = run(
        f"say('o 3\\ns OPTIMUM FOUND\\nv ' + '01' * {size // 2} + '\\nc bye\\n')", formula=formula
    )
    assert outcome.result == ("optimum", 3)
    assert abridge(outcome.stdout) == (
        b"o 3\ns OPTIMUM FOUND\nc [model of 10000003 bytes omitted]\nc bye\n"
    )


@pytest.mark.parametrize("seed", range(40))
def test_bounding_a_log_does_not_change_the_evidence(seed: int) -> None:
    rng = random.Random(seed)
    flood = (b"c " + b"-" * 997 + b"\n") * 150
    lines = [b"o 2\n", b"o 3\n", b"o 5\n", b"s SATISFIABLE\n", b"s UNKNOWN\n", b"c LB 1\n"]
    lines += [b"v 1 -2 -3\n", b"v -1 2\nv -3\n", b"v 1\n", b"c LB 2\n", flood, flood, flood]
    text = b"".join(rng.choices(lines, k=30))[: -rng.randint(1, 4)]
    log, position = AnswerLog(lambda *_: None), 0
    while position < len(text):
        size = rng.choice([1, 5, 4096, 65536])
        log.feed(text[position : position + size])
        position += size
    log.finish()
    assert examine(FORMULA, b"".join(log.pieces()), b"") == examine(FORMULA, text, b"")
