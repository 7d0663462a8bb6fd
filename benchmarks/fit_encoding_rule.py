"""Fit the rule of `constraint_encoding=auto` to a run of encodings-pb, with each family left out.

Each run there has one encoding for all constraints. So a rule's result on an instance is estimated,
by the run of the encoding to which it gives the most bits. All other counts are measured.
"""

import argparse
import math
from collections import Counter
from dataclasses import replace
from itertools import product
from pathlib import Path

import pandas as pd

from maxsat.encodings.choice import RULE, Rule, Shape
from maxsat.encodings.constraints import simplified
from maxsat.formula import Problem, read
from maxsat.formula.normalising import normalise
from maxsat_bench.analysis.effort import CPU_TIME
from maxsat_bench.analysis.measures import par2, solved
from maxsat_bench.analysis.pairing import beyond_noise
from maxsat_bench.instances.suites import suite_folder
from maxsat_bench.results import encoding_runs, load_results, one_per_instance

NODES_PER_BIT = (0, 10, 25, 50, 100, 250, 1000, math.inf)
MOST_BITS = (0, 500, 1000, 2000, 4000, 8000, 16000, math.inf)
NARROW = ("bdd", "generalised-totalizer", "sequential-weight-counter")


def shapes_in(path: Path) -> Counter[Shape]:
    problem = read(path)
    shapes: Counter[Shape] = Counter()
    if isinstance(problem, Problem):
        for literals, weights, degree, *_ in normalise(problem).constraints:
            if rest := simplified(literals, weights, sum(weights) - degree)[1]:
                shapes[Shape.of(rest.weights, rest.bound)] += 1
    return shapes


def estimates(shapes: dict[str, Counter[Shape]], encodings: list[str]) -> dict[Rule, list[str]]:
    """For each candidate, the present rule first, its main encoding on each instance."""
    candidates = {}
    narrow = [name for name in NARROW if name in encodings]
    for nodes, bits in [(RULE.nodes_per_bit, RULE.most_bits), *product(NODES_PER_BIT, MOST_BITS)]:
        branches = Rule(0, nodes, bits, "narrow", "wide", "long")
        taken = [_main_choice(branches, own) for own in shapes.values()]
        for first, second in [(RULE.narrow, RULE.wide), *product(narrow, encodings)]:
            rule = replace(RULE, nodes_per_bit=nodes, most_bits=bits, narrow=first, wide=second)
            candidates[rule] = [getattr(rule, branch) for branch in taken]
    return candidates


def _main_choice(rule: Rule, shapes: Counter[Shape]) -> str:
    bits = Counter({rule.narrow: 0})
    for shape, count in shapes.items():
        bits[rule.choose(shape)] += count * shape.bits
    return bits.most_common(1)[0][0]


def best(won: pd.DataFrame, scores: pd.DataFrame) -> object:
    """The first column that solves the most, and has the lowest PAR-2 of those, but for noise."""
    counts = won.sum()
    means = scores.mean()[counts == counts.max()]
    return means.index[~beyond_noise(means.min(), means.to_numpy(), CPU_TIME)][0]


def left_out(won: pd.DataFrame, scores: pd.DataFrame, families: pd.Series) -> pd.Series:
    """What each family gets from the column that is best on the other families."""
    counts = {}
    for family in families.unique():
        rest = families != family
        counts[family] = won.loc[~rest, best(won[rest], scores[rest])].sum()
    return pd.Series(counts)


def report(folder: Path, instances: Path) -> str:
    results = load_results(folder)
    runs = one_per_instance(results.runs)
    labels = dict(encoding_runs(results)[["solver", "encoding"]].to_numpy())
    runs = runs.assign(
        name=runs["solver"].replace(labels), won=solved(runs).astype(float), score=par2(runs)
    )
    won, scores = (runs.pivot(index="instance", columns="name", values=v) for v in ("won", "score"))
    if won.isna().any(axis=None):
        raise SystemExit(f"{folder} is unfinished: run it again")
    families = runs.groupby("instance")["family"].first()
    singles = [name for name in dict.fromkeys(labels.values()) if name != "auto"]
    choices = estimates({name: shapes_in(instances / name) for name in won.index}, singles)
    rules = list(choices)

    def by_rule(table: pd.DataFrame) -> pd.DataFrame:
        places = [table.columns.get_indexer(names) for names in choices.values()]
        columns = [table.to_numpy()[range(len(table)), place] for place in places]
        return pd.DataFrame(columns, columns=table.index).T

    rule_won, rule_scores = by_rule(won), by_rule(scores)
    measured = won.groupby(families).sum()
    single = best(won[singles], scores[singles])
    table = pd.DataFrame(
        {
            "instances": families.value_counts(),
            "fitted, left out (estimate)": left_out(rule_won, rule_scores, families),
            "present rule (estimate)": rule_won[0].groupby(families).sum(),
            "best single, left out": left_out(won[singles], scores[singles], families),
            f"{single}, best in hindsight": measured[single],
        }
    ).join(measured.drop(columns=singles))
    table.loc["all families"] = total = table.sum()
    lines = ["Instances solved", table.astype(int).to_string(), ""]
    if {"maxsat", "minisat+", "cpsat"} <= set(total.index):
        gain, gap = total["maxsat"] - total["minisat+"], total["cpsat"] - total["minisat+"]
        lines.append(f"maxsat is {gain:+.0f} from minisat+, and cpsat {gap:+.0f}.")
    return "\n".join([*lines, "Fitted on all families:", str(rules[best(rule_won, rule_scores)])])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("results", type=Path)
    parser.add_argument("--instances", type=Path, help="default: public-study-pb, in the cache")
    parser.add_argument("--cache", type=Path)
    given = parser.parse_args()
    print(report(given.results, given.instances or suite_folder("public-study-pb", given.cache)))


if __name__ == "__main__":
    main()
