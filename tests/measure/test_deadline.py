"""What counts of the answers that a solver gives after it was told to stop."""

import sys

import pytest

from maxsat.formula import from_clauses
from tests.measure import mocks

FORMULA = from_clauses([], [[1], [2]], [1, 2])
PRELUDE = """
import signal, time
def say(text): print(text, flush=True)
def search(seconds):
    end = time.process_time() + seconds
    while time.process_time() < end: pass
signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGTERM])
def stopped(): signal.sigwait([signal.SIGTERM])
"""
POOR, BETTER = r"say('o 3\nv 00')", r"say('o 1\nv 01')"


@pytest.mark.parametrize(
    ("script", "cost", "announced"),
    [
        (f"{POOR}; stopped(); {BETTER}", 1, [3, 1]),
        (f"{POOR}; stopped(); search(0.6); {BETTER}", 3, [3]),
        # Slow to print what it had in time, for longer than the usual grace.
        ("say('o 1'); stopped(); search(0.5); time.sleep(1.7); say('v 01')", 1, [1]),
        (f"stopped(); search(0.5); {BETTER}", 1, [1]),
        ("stopped(); search(2.3); say('v 01')", None, []),
    ],
)
def test_the_grace_period_is_for_printing(script, cost, announced):
    command = [sys.executable, "-S", "-c", PRELUDE + script]
    outcome = mocks.run(command, wall=0.6, grace=60, formula=FORMULA)
    assert outcome.result == ("timeout", cost)
    assert "wall time limit of 0.6 s" in outcome.verdict.reason
    assert [value for _, _, value in outcome.used.bounds] == announced
    assert all(seconds <= 0.6 for seconds, _, _ in outcome.used.bounds)


def test_improvements_are_timed_on_the_clock_of_the_limit():
    command = ["sh", "-c", "sleep 0.5; echo o 3"]
    on_wall, on_cpu = (mocks.run(command, wall=wall).used.bounds[0][0] for wall in (30, None))
    assert on_cpu < 0.5 <= on_wall
