"""The peers on pseudo-Boolean problems, against enumeration and through the judge."""

import subprocess
import sys

import pytest

from maxsat_bench.judge import check
from tests.peers.test_peers import installed
from tests.pseudo_boolean.cases import random_case

# One process takes all the files, since starting one costs more than solving them.
SOLVE = """
import contextlib, sys
from maxsat_bench.peers.__main__ import PEERS, _run
for path in sys.argv[3:]:
    with open(path + ".out", "w") as output, contextlib.redirect_stdout(output):
        _run(PEERS[sys.argv[1]], path, 1, False, sys.argv[2])
"""


@pytest.mark.parametrize(
    ("name", "encoding", "magnitudes", "count"),
    [
        ("cpsat", "", (1, 1, 2**40, 2**56, 2**70), 40),
        ("minisat+", "", (1, 1, 2**28, 2**56, 2**70), 40),
        ("clasp", "", (1, 1, 2**26, 2**29, 2**70), 40),
        ("sat4j", "", (1, 2**70), 4),
        ("rc2", "bdd", (1, 1, 2**40, 2**70), 40),
    ],
)
def test_a_peer_is_right_or_past_its_limits(tmp_path, name, encoding, magnitudes, count):
    installed(name)
    cases = [random_case(seed, magnitudes) for seed in range(count)]
    paths = [case.saved(tmp_path / f"{seed}.opb") for seed, case in enumerate(cases)]
    subprocess.run([sys.executable, "-c", SOLVE, name, encoding, *paths], check=True)
    unsupported = 0
    for case, path in zip(cases, paths, strict=True):
        verdict = check(path, path.with_suffix(".opb.out"))
        if verdict.status == "unsupported":
            assert max(map(len, case.text.split())) > 8, case.text
            unsupported += 1
        elif case.optimum is None:
            assert verdict.status == "unsat", case.text
        else:
            cost = -case.optimum if case.goal == "max" else case.optimum
            assert (verdict.status, verdict.cost) == ("optimum", cost), (case.text, verdict)
    assert unsupported <= (0 if name == "sat4j" else count // 2)
