"""The solvers of `msu-2007` beside the authors' own runs, on the instances in common.

    python benchmarks/stand_ins.py results/reference/msu-2007 results/authors

The second folder is an import of the authors' logs. `minisat+` is the same program on both sides,
so its times say how much faster this machine is. Their limit is then cut to ours, times that.
"""

import sys

import pandas as pd

import maxsat_bench
from maxsat_bench.analysis.published import instance_stem

COUNTERPARTS = {
    "branch-and-bound-cold": "maxsatz",
    "pbo": "pbo",
    "minisat+": "pbo",
    "msu1": "msu1",
    "msu2": "msu2",
    "msu3": "msu3",
}
# Below this, our time is mostly that of the Python driver.
SHORTEST_SECONDS = 1


def seconds_to_solve(runs: pd.DataFrame) -> pd.DataFrame:
    """By instance and solver: infinite for an abort, and missing where there is no run."""
    seconds = runs["cpu_time"].astype(float).where(runs["status"] == "optimum", float("inf"))
    stems = list(map(instance_stem, runs["family"], runs["instance"]))
    named = runs.assign(seconds=seconds, stem=stems)
    unambiguous = named.drop_duplicates(["stem", "solver"], keep=False)
    return unambiguous.pivot(index="stem", columns="solver", values="seconds")


def main(our_folder: str, their_folder: str) -> None:
    our_runs, their_runs = maxsat_bench.load(our_folder), maxsat_bench.load(their_folder)
    ours, theirs = seconds_to_solve(our_runs).align(
        seconds_to_solve(their_runs), join="inner", axis=0
    )
    limit = our_runs["time_limit"].max()
    timed = ours["minisat+"].between(SHORTEST_SECONDS, limit) & (theirs["pbo"] < float("inf"))
    ratios = (theirs["pbo"] / ours["minisat+"])[timed]
    low, speed, high = ratios.quantile([0.25, 0.5, 0.75])
    print(f"{speed:.1f} times as fast (quartiles {low:.1f} and {high:.1f}) on {len(ratios)}")
    rows = {}
    for solver, counterpart in COUNTERPARTS.items():
        pair = pd.DataFrame({"ours": ours[solver], "theirs": theirs[counterpart]}).dropna()
        we, they = pair["ours"] <= limit, pair["theirs"] <= speed * limit
        rows[solver] = {
            "in common": len(pair),
            "agree": (we == they).sum(),
            "only ours": (we & ~they).sum(),
            "only theirs": (they & ~we).sum(),
            "agree at their limit": (we == (pair["theirs"] < float("inf"))).sum(),
        }
    print(pd.DataFrame(rows).T.to_string())


if __name__ == "__main__":
    main(*sys.argv[1:])
