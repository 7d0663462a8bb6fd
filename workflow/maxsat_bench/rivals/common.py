"""The instances that measured runs and a published table have in common, and their costs."""

import math
from dataclasses import dataclass

import pandas as pd

from maxsat_bench.folders.reading import Results
from maxsat_bench.rivals.matching import Matching, match_names

COSTS_DISAGREE = "the costs disagree"


@dataclass(frozen=True)
class Costs:
    """What one side knows of an instance. Unsatisfiable counts as an infinite optimum."""

    optimum: float | None = None
    best: float = math.inf

    def refutes(self, other: "Costs") -> bool:
        return other.optimum is not None and self.best < other.optimum

    def __str__(self) -> str:
        if self.optimum is not None:
            return "unsatisfiable" if self.optimum == math.inf else f"optimum {self.optimum}"
        return "" if self.best == math.inf else f"at most {self.best}"


@dataclass(frozen=True)
class Common:
    matching: Matching
    ours: dict[str, Costs]
    theirs: dict[str, Costs]


def in_common(measured: pd.DataFrame, rival: Results) -> Common:
    ours, theirs = _costs(measured), _costs(rival.runs)
    # Only a reference settles a doubt. If our own answers did, the instances that we solve would
    # be let in and those that we miss kept out. Small optima coincide too often to tell anything.
    references = dict(zip(measured["instance"], measured["reference_cost"], strict=True))

    def same_optimum(our: str, their: str) -> bool:
        optimum = theirs[their].optimum
        return optimum is not None and optimum > 1 and optimum == references[our]

    families = rival.description["rival"].get("families")
    matching = match_names(ours, theirs, same_optimum, families)
    for our, their in list(matching.pairs.items()):
        if ours[our].refutes(theirs[their]) or theirs[their].refutes(ours[our]):
            matching.left_out[our] = matching.pairs.pop(our), COSTS_DISAGREE
    return Common(matching, ours, theirs)


def _costs(runs: pd.DataFrame) -> dict[str, Costs]:
    optima: dict[str, list[float]] = {name: [] for name in runs["instance"]}
    found: dict[str, list[float]] = {name: [math.inf] for name in optima}
    for run in runs.itertuples():
        if run.reference_cost is not None:
            optima[run.instance].append(
                math.inf if run.reference_cost == "unsat" else run.reference_cost
            )
        if run.status == "unsat":
            optima[run.instance].append(math.inf)
        elif run.status != "wrong" and run.cost is not None and "rounded" not in run.reason:
            (optima if run.status == "optimum" else found)[run.instance].append(run.cost)
    return {
        name: Costs(min(claims, default=None), min(*claims, *found[name], math.inf))
        for name, claims in optima.items()
    }
