"""How much of a paper's experiment was repeated."""

from maxsat_bench.analysis.measures import solved
from maxsat_bench.analysis.origin import generated
from maxsat_bench.analysis.published import Paper, instance_stem, paper_of
from maxsat_bench.folders.limits import memory_limit
from maxsat_bench.folders.reading import Results


def coverage(results: Results) -> str:
    """A sentence on which of the paper's instances ran, at what limits; empty with no paper."""
    paper = paper_of(results)
    if paper is None:
        return ""
    return f"Coverage of the experiment: {_instances(results, paper)}{_limits(results, paper)}."


def _instances(results: Results, paper: Paper) -> str:
    theirs = "the paper's " + (f"{paper.instances} instances" if paper.instances else "instances")
    made = generated(results, results.runs)
    if made.all() if len(made) else results.description.get("generated"):
        return f"none of {theirs}"
    if not paper.names:
        return f"cannot be established, as no list of {theirs} is at hand"
    certain, possible = _matched(results, paper)
    text = f"{certain} of {theirs} by family and name"
    if possible:
        text += f", and up to {possible} more from classes whose exact selection is not known"
    return text


def _matched(results: Results, paper: Paper) -> tuple[int, int]:
    """How many instances are the paper's for certain, and how many more may be.

    Where a family lists more names than the paper used, a match proves nothing. An instance of
    cost 0 is then left out too: it is no MaxSAT problem, and the surplus consists of such.
    """
    runs = results.runs[~generated(results, results.runs)]
    trivial = set(runs.loc[solved(runs) & (runs["cost"] == 0), "instance"])
    found: dict[str, set[str]] = {family: set() for family in paper.names}
    inexact = {
        family: size
        for family, names in paper.names.items()
        if (size := paper.family_size(family)) and size < len(names)
    }
    for family, instance in set(zip(runs["family"], runs["instance"], strict=True)):
        listed = paper.listed_family(family, instance)
        if listed and not (listed in inexact and instance in trivial):
            found[listed].add(instance_stem(family, instance))
    certain = sum(len(stems) for family, stems in found.items() if family not in inexact)
    return certain, sum(min(len(found[family]), size) for family, size in inexact.items())


def _limits(results: Results, paper: Paper) -> str:
    ours = results.description["limits"]
    differences = []
    if ours["time"] != paper.limits["time"]:
        differences.append(f"at {ours['time']:g} s and not {paper.limits['time']:g} s")
    memory = paper.limits.get("memory_mb", ours["memory_mb"])
    if ours["memory_mb"] not in (memory, None):
        differences.append(f"in {memory_limit(ours['memory_mb'])} and not {memory_limit(memory)}")
    return "".join(f"; {difference}" for difference in differences)
