"""No run is paid for twice, and a reused one has the status that a fresh one would have."""

import random
from dataclasses import replace
from pathlib import Path

import pytest

from maxsat_bench.experiment.limits import Limits
from maxsat_bench.run.measure import Measurement
from maxsat_bench.run.other_limits import under
from maxsat_bench.run.reuse import pending_runs
from tests.store.bench import RIGHT, SPIN, Bench, outcomes

# It takes `$1` ticks of CPU time, a hundred to the second, however busy the machine is.
BURN = """burn() { while read -r _ _ _ _ _ _ _ _ _ _ _ _ _ u s _ < /proc/$$/stat
  [ $((u + s)) -lt $1 ]; do :; done; }"""
MIXED = (
    f"{BURN}\ncase $n in 2) echo o 99; echo v 01; burn 30;; 3) {SPIN};; 4) exit 3;; esac; {RIGHT}"
)


def test_a_longer_limit_repeats_only_the_unsolved_runs_and_a_shorter_one_none(tmp_path):
    bench, fresh = Bench(tmp_path / "a", 4), Bench(tmp_path / "b", 4)
    solvers = [bench.solver("s", MIXED), fresh.solver("s", MIXED)][:1]
    short = bench.run(solvers, limits={"time": 0.15})
    assert outcomes(short) == [("optimum", 1), ("timeout", 99), ("timeout", None), ("error", None)]
    longer = bench.run(solvers, limits={"time": 0.5})
    assert bench.made == 2
    assert longer["cpu_time"][0] == short["cpu_time"][0] and set(longer["time_limit"]) == {0.5}
    assert outcomes(longer) == outcomes(fresh.run(solvers, limits={"time": 0.5}))
    assert outcomes(longer)[1] == ("optimum", 2)

    cut = fresh.run(solvers, limits={"time": 0.15})
    assert (fresh.made, outcomes(cut)) == (0, outcomes(short))
    assert cut["cpu_time"].max() == 0.15 and "higher limits" in cut["reason"][1]
    assert "upper,2," not in (fresh.results() / "bounds.csv").read_text()
    assert outcomes(fresh.run(solvers, limits={"time": 0.5, "memory": "3GB"})) == outcomes(longer)
    assert fresh.made == 0


@pytest.mark.parametrize(
    ("script", "arguments", "limits", "made"),
    [
        ("", [], {"wall": 50, "memory": "1GB", "grace": 9}, 0),
        ("", ["{time}"], {"time": 60}, 2),
        ("", ["{time}"], {"time": 30, "memory": "1GB"}, 0),
        ("heap=$MAXSAT_BENCH_MEMORY_MB", [], {"time": 60}, 0),
        ("heap=$MAXSAT_BENCH_MEMORY_MB", [], {"time": 30, "memory": "1GB"}, 2),
    ],
)
def test_a_solver_that_is_told_a_limit_is_run_again(bench, script, arguments, limits, made):
    solver = bench.solver("s", f"{script}\n{RIGHT}", *arguments)
    bench.run([solver], limits={"time": 30})
    files = sorted(bench.store.folder.rglob("*"))
    assert len(pending_runs(bench.plan([solver], limits=limits)[1], bench.store, dry=True)) == made
    assert sorted(bench.store.folder.rglob("*")) == files
    assert outcomes(bench.run([solver], limits=limits)) == [("optimum", 1), ("optimum", 2)]
    assert bench.made == made


def test_what_was_made_again_is_not_taken_from_before(bench, monkeypatch):
    solver = bench.solver("s", f'[ "$SLOW" ] && {SPIN}; {RIGHT}')
    bench.run([solver], limits={"time": 30})
    log = bench.run([solver], limits={"time": 20})["log"][0]
    bench.store.path(Path(log).name[:32], "json").unlink()
    bench.run([solver], limits={"time": 20})
    assert bench.made == 1, "deleting a record asks for that run"
    monkeypatch.setenv("SLOW", "1")
    bench.run([solver], rerun=["s"], limits={"time": 0.05})
    assert set(bench.run([solver], limits={"time": 0.1})["status"]) == {"timeout"}


def test_a_solver_that_speaks_only_when_stopped_is_run_again_to_be_scored(tmp_path):
    bench = Bench(tmp_path, instances=1)
    solver = bench.solver("s", f"trap 'echo o 99; echo v 01; exit' TERM; {SPIN}")
    bench.run([solver], limits={"time": 0.2})
    assert outcomes(bench.run([solver], limits={"time": 0.1})) == [("timeout", None)]
    scored = bench.run(
        [solver], limits={"time": 0.1}, outputs=[{"name": "a", "kind": "anytime-score"}]
    )
    assert (outcomes(scored), bench.made) == ([("timeout", 99)], 1)


def simulate(work, limits):
    """A solver that needs this much CPU time, at this share of a core, and grows steadily."""
    seconds, share, megabytes = work
    ends = {
        None: seconds,
        "time": limits.time,
        "wall": (limits.wall or 1.5 * limits.time + 1) * share,
        "memory": seconds * limits.memory_mb / megabytes,
    }
    limit = min(ends, key=ends.get)
    cpu = ends[limit] * (1.000001 if limit else 1)
    return Measurement(cpu, cpu / share, megabytes * cpu / seconds, limit)


def test_a_reused_run_ends_as_a_fresh_one_would():
    rng, answered = random.Random(1), 0

    def some_limits():
        time, memory = rng.choice([5, 10, 20, 40]), rng.choice([100, 200, 400])
        return Limits(time, memory, rng.choice([None, None, 7, 14, 90]))

    for _ in range(20_000):
        work = rng.uniform(0.1, 50), rng.choice([0.99, 0.99, 0.8, 0.3]), rng.uniform(10, 500)
        then, now = some_limits(), some_limits()
        used, fresh = simulate(work, then), simulate(work, now)
        outcome = under(used, then, now, threads=1)
        if used.limit is None and fresh.limit is None:
            assert outcome == (used, False)
        if used.limit == "time" and now == replace(then, time=min(now.time, then.time)):
            assert outcome
        if outcome:
            answered += 1
            kinds = ({"wall": "time"}.get(each.limit, each.limit) for each in (outcome[0], fresh))
            assert len(set(kinds)) == 1, (work, then, now)
    assert answered > 10_000
