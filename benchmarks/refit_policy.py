"""Refits the `auto` column of the policy to the runs of each engine alone.

    python benchmarks/refit_policy.py INSTANCES... [--per-family 3] [--time 10] [--write]

INSTANCES are suites, lists or folders. A pseudo-Boolean file counts as its translation. The
families that are set aside are never run. A policy is scored by the geometric mean of its replayed
times, with an unsolved run at `PENALTY` times the limit. `--write` changes the policy and its page,
if refitting also helps on families left out of the fit.
"""

import argparse
import math
import sys
from pathlib import Path

sys.path.insert(0, str(ROOT := Path(__file__).parents[1]))

from benchmarks.engine_runs import engine_runs
from benchmarks.replay import OPTIONS, Instance, replay
from maxsat.auto.members import MAIN
from maxsat.auto.policy import POLICY, Row, read_policy
from maxsat.auto.schedule import rows_by_engine
from maxsat_bench.analysis.portfolio import best_shares

PENALTY, FOLDS = 10, 5
STEPS = [(1, 0.5), (1, 2), (0.5, 1), (2, 1), (2, 0.5), (0.5, 2)]
"""Factors for a start and a share. A cell takes one a round, so it stays near what it was."""
ROUNDS = 2
LEAST_GAIN = 0.3
"""In the sum of log times, which is more than the noise of one run."""


def score(times: list[float], limit: float) -> float:
    return sum(math.log(min(time, PENALTY * limit)) for time in times)


def fit(rows: list[Row], instances: list[Instance], limit: float) -> list[Row]:
    """One cell at a time, on the instances that its row applies to."""
    for place in ROUNDS * list(range(len(rows))):
        row = rows[place]
        if row.engine == MAIN or "auto" not in row.slots:
            continue
        own = [each for each in instances if rows_by_engine([row], each.shape, OPTIONS, "auto")]
        tried = [rows, *([*rows[:place], moved(row, *step), *rows[place + 1 :]] for step in STEPS)]
        scores = [score([replay(policy, each, limit) for each in own], limit) for policy in tried]
        if min(scores) < scores[0] - LEAST_GAIN:
            rows = tried[scores.index(min(scores))]
    return rows


def moved(row: Row, later: float, larger: float) -> Row:
    start, delay, share = slot = row.slots["auto"]
    slot = slot._replace(start=start * later, delay=delay * later, share=share * larger)
    return row._replace(slots=row.slots | {"auto": slot})


def times_when_left_out(rows: list[Row], instances: list[Instance], limit: float) -> list[float]:
    families, times = sorted({each.family for each in instances}), []
    for left_out in (families[fold::FOLDS] for fold in range(FOLDS)):
        fitted = fit(rows, [each for each in instances if each.family not in left_out], limit)
        times += [replay(fitted, each, limit) for each in instances if each.family in left_out]
    return times


def as_table(rows: list[Row]) -> str:
    lines = POLICY.splitlines()
    for number, row in enumerate(rows, 2):
        if slot := row.slots.get("auto"):
            cells = lines[number].split("|")
            delay = f"+{slot.delay:g}m" if slot.delay else ""
            cells[4] = f" {slot.start:g}{delay}, {slot.share:g} "
            lines[number] = "|".join(cells)
    return "\n".join(lines) + "\n"


def main() -> None:
    parser = argparse.ArgumentParser()
    parser.add_argument("instances", nargs="+")
    parser.add_argument("--per-family", type=int, default=3)
    parser.add_argument("--time", type=float, default=10)
    parser.add_argument("--write", action="store_true")
    arguments = parser.parse_args()
    limit, rows = arguments.time, read_policy(POLICY)
    instances, needs = engine_runs(arguments.instances, rows, arguments.per_family, limit)
    print("the best fixed shares of one core:", (fixed := best_shares(needs, needs.solvers)).shares)
    print(f"they solve {needs.count_solved(fixed)} of {len(instances)}")
    fitted = fit(rows, instances, limit)
    outcomes = {
        "as it is": [replay(rows, each, limit) for each in instances],
        "refitted": [replay(fitted, each, limit) for each in instances],
        "refitted, on families left out": times_when_left_out(rows, instances, limit),
    }
    for engine in dict.fromkeys(row.engine for row in fitted if row.engine != MAIN):
        rest = [row for row in fitted if row.engine != engine]
        outcomes[f"refitted, without {engine}"] = [replay(rest, each, limit) for each in instances]
    print(table := as_table(fitted))
    for name, times in outcomes.items():
        count, mean = sum(map(math.isfinite, times)), math.exp(score(times, limit) / len(times))
        print(f"{name}: {count} of {len(times)} solved in the replay, score {mean:.3f} s")
    present, _, left_out, *_ = (score(times, limit) for times in outcomes.values())
    if arguments.write and left_out < present - LEAST_GAIN:
        for path in ROOT / "solvers/maxsat/auto/policy.py", ROOT / "docs/algorithms.md":
            path.write_text(path.read_text().replace(POLICY, table))
            print("wrote", path)


if __name__ == "__main__":
    main()
