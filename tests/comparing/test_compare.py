import re
from pathlib import Path

import pytest

from maxsat_bench.cli import main
from maxsat_bench.results import write_results
from tests.comparing.reruns import World, failure_rate


def runs(solver="mine", factor=1.0, count=16, limit=60, **columns):
    """Two families, whose instances take 1 s, 2 s and so on."""
    made = []
    for number in range(count):
        seconds, family = factor * (number + 1), "ab"[number % 2]
        run = {"solver": solver, "instance": f"{family}/{number}", "family": family, "cost": 5}
        run |= {"instance_hash": f"h{number}", "time_limit": limit, "cpu_model": "Z80"}
        run |= {"status": "optimum" if seconds <= limit else "timeout"}
        made.append(run | {"cpu_time": min(seconds, limit)} | columns)
    return made


@pytest.fixture
def compare(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def compare(old, new, *flags, status=0, **described):
        for name, rows in ("old", old), ("new", new):
            limits = {
                "time": rows[0]["time_limit"],
                "memory_mb": rows[0].get("memory_limit_mb", 99),
            }
            write_results(Path(name), rows, {"limits": limits, **described.get(f"of_{name}", {})})
        exit_code = main(["compare", "old", "new", *flags])
        said = re.sub(" +", " ", "".join(capsys.readouterr()))
        assert exit_code == status, said
        return said

    return compare


def test_a_slowdown_fails_and_is_shown_by_family(compare):
    said = compare(runs(limit=30), runs(factor=2, limit=30), status=1)
    assert "\na 8 8 8 0 0 0 2.00 1.99 to 2.00\nb 8 8 7 0 1 0 2.00 " in said
    assert "\nall 16 16 15 0 1 0 2.00 " in said
    assert "Lost: b/15: 16.00 s -> timeout" in said
    assert "SLOWER in time" in said
    said = compare(runs(factor=2, limit=30), runs(limit=30))
    assert "Gained: b/15" in said
    assert "Faster in time" in said


def test_a_drift_within_the_margin_passes(compare):
    assert "No change of speed" in compare(runs(), runs(factor=1.12))
    compare(runs(), runs(factor=1.12), "--margin=0", status=1)
    assert "Too few" in compare(runs(count=5), runs(count=5, factor=3))


def test_other_cpus_need_a_larger_slowdown(compare):
    assert "different CPUs: M1, Z80" in compare(runs(), runs(factor=1.8, cpu_model="M1"))
    compare(runs(), runs(factor=3, cpu_model="M1"), status=1)


def test_one_slow_family_among_many_fails(compare):
    old, new = runs(count=40, limit=600), runs(count=40, limit=600)
    for number, (before, after) in enumerate(zip(old, new, strict=True)):
        before["family"] = after["family"] = "slow" if number < 10 else f"f{number}"
        after["cpu_time"] *= 4 if number < 10 else 1
    assert "SLOWER on slow" in compare(old, new, status=1)


def test_only_a_new_wrong_answer_fails_wherever_it_is(compare):
    wrong = [*runs(count=3), runs(status="wrong", reason="a bad model")[9]]
    assert "WRONG in the new folder: mine on b/9: a bad" in compare(runs(count=3), wrong, status=1)
    assert "WRONG in the old folder" in compare(wrong, runs(count=3))


@pytest.mark.parametrize("claim", [{"cost": 6}, {"status": "unsat", "cost": None}])
def test_a_model_in_one_folder_refutes_a_claim_in_the_other(compare, claim):
    assert "mine has a model of cost 5" in compare(runs(count=1), runs(count=1, **claim), status=1)
    assert "Gained: a/0: wrong" in compare(runs(count=1, **claim), runs(count=1))
    compare(runs(count=1, reason="trusted without a model"), runs(count=1, **claim))


def test_solvers_are_paired_by_name_or_as_told(compare):
    old, new = runs("v1") + runs("peer"), runs("peer") + runs("v2", factor=2)
    assert "v1 -> v2, on 16" in compare(old, new, status=1)
    compare(old, new, "--solver=peer")
    assert "--solver v1=v2" in compare(old, new + runs("x[k=1]"), status=1)
    assert "v1 -> x[k=1]" in compare(old, new + runs("x[k=1]"), "--solver=v1=x[k=1]")
    assert "did you mean 'peer'" in compare(old, new, "--solver=v1=pear", status=1)


def test_several_solvers_share_the_level(compare):
    old, new = runs(count=6), runs(count=6, factor=2)
    compare(old, new, status=1)
    assert "Too few" in compare(old + runs("peer", count=6), new + runs("peer", count=6))


def test_both_folders_are_held_to_the_lower_limits(compare):
    assert "\nall 16 4 4 0 0 0 1.00" in compare(runs(), runs(limit=4))
    old = runs(memory_limit_mb=999, peak_memory_mb=500)
    assert "\nall 16 0 0 0 0 0" in compare(old, runs(status="memout"))


def test_instances_match_by_content(compare):
    moved = [run | {"instance": f"in/{run['instance']}"} for run in runs()]
    assert "on 16 instances" in compare(runs(), moved)
    edited = [run | {"instance_hash": f"x{run['instance']}", "cost": 9} for run in runs(factor=3)]
    said = compare(runs(), runs()[:6] + edited[6:])
    assert "on 6 instances\nLeft out, as the files of one name differ: 10 instances" in said
    assert "no instance in common" in compare(runs(), edited, status=1)
    copies = {"instance_hash": "one"}
    assert "on 1 instance\n" in compare(runs(**copies), runs(factor=3, **copies))


def test_a_solver_gains_nothing_by_missing_or_refusing_runs(compare):
    gaps = [{key: run[key] for key in ("solver", "instance", "family")} for run in runs()[6:]]
    described = {"planned_runs": 16, "missing": [gap | {"reason": "gone"} for gap in gaps]}
    assert "new run is missing: 10" in compare(runs(), runs()[:6], status=1, of_new=described)
    assert "on 6 instances" in compare(runs()[:6], runs(), of_old=described)
    compare(runs(), runs()[:6] + runs(status="unsupported")[6:], status=1)


def test_more_repeats_do_not_look_slower(compare):
    assert "more repeats" in compare(runs(seed=1), runs(seed=1) + runs(factor=2, seed=2))


def test_noise_alone_fails_at_most_one_time_in_twenty():
    assert failure_rate(World((1, 4), noise=1), 60) <= 0.05


def test_a_real_slowdown_is_caught():
    assert failure_rate(World((2, 12), slowdown=1.5), 10) >= 0.9
