"""A solver's own numbers become columns, and never take the place of ours."""

import pytest

from maxsat_bench import InputError, at_time_limit
from tests.store.bench import RIGHT

TALKER = f"""
echo 'c stats {{"restarts": 17, "cores": 3, "Phase": "=late", "sat": {{"rate": 0.5}}}}'
echo 'c stats {{"cpu_time": 999, "Status": "x", "score": 1, "seed": 5, "restarts": '$n'}}'
echo "c oracle time: 0.1"; printf 'c oracle time: -%s.5\\r\\n' $n
[ $n = 1 ] && echo "width 7" >&2 || echo "width n/a"
{RIGHT}
"""


def test_every_key_is_kept_and_patterns_read_the_stored_logs(bench):
    before = bench.run([bench.solver("s", TALKER), bench.solver("quiet", RIGHT)])
    own = before.query("solver == 's'").iloc[1]
    assert list(own[["restarts", "cores", "Phase", "sat.rate"]]) == [2, 3, "=late", 0.5]
    assert list(own[["status", "seed", "stats_cpu_time", "stats_Status"]]) == [
        "optimum",
        None,
        999,
        "x",
    ]
    assert own["cpu_time"] < 9 and "score" not in before
    assert before.query("solver == 'quiet'")["restarts"].isna().all()

    patterns = {"oracle_time": r"oracle time: (.+)$", "width": r"^width (\S+)", "never": "zz(z)"}
    patterns |= {"wall_time": r"^o (\d+)", "conflicts": r"^o (\d+)"}
    runs = bench.run([bench.solver("s", TALKER, statistics=patterns)])
    assert bench.made == 0
    assert runs[["oracle_time", "width", "conflicts"]].fillna(0).to_numpy().tolist() == [
        [-1.5, 7, 1],
        [-2.5, 0, 2],
    ]
    assert list(runs["wall_time"]) == list(before.query("solver == 's'")["wall_time"])
    warnings = "\n".join(bench.description()["warnings"])
    assert warnings.count("matches no log") == 1 and "never, 'zz(z)'" in warnings
    assert "'wall_time' is in the column stats_wall_time" in warnings
    assert at_time_limit(runs, 1e-6)["oracle_time"].isna().all()


@pytest.mark.parametrize(("pattern", "cause"), [("(a", "not a regular"), ("a", "one pair")])
def test_a_bad_pattern_is_refused_with_its_place(bench, pattern, cause):
    with pytest.raises(InputError, match=rf"mine\.yaml:1.*{cause}"):
        bench.plan([bench.solver("s", RIGHT, statistics={"x": pattern})])
