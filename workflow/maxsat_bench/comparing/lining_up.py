"""Pairs the solvers and instances of two folders, and holds their runs to the same limits."""

import shlex
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from maxsat_bench.analysis.measures import missing, solved
from maxsat_bench.errors import InputError
from maxsat_bench.folders.columns import imported
from maxsat_bench.folders.limits import deadline, memory_limit, on_wall_clock
from maxsat_bench.folders.reading import Results, load_results
from maxsat_bench.judge.verdict import TRUSTED
from maxsat_bench.text import counted, suggest

OLD, NEW = "old", "new"


@dataclass(frozen=True)
class Pair:
    old: str
    new: str
    runs: pd.DataFrame
    """Both solvers' runs on the instances in common, under the names `OLD` and `NEW`."""
    notes: list[str]


@dataclass(frozen=True)
class LineUp:
    pairs: list[Pair]
    wrong: dict[str, pd.DataFrame]
    """The wrong answers of `OLD` and of `NEW`, be their instances in common or not."""
    clock: str
    notes: list[str]


def line_up_folders(old: Path, new: Path, chosen: Sequence[str] = ()) -> LineUp:
    """`chosen` has solvers as NAME or OLD=NEW. Without any, they are paired by name."""
    folders = [load_results(path.parent if path.is_file() else path) for path in (old, new)]
    if any(each.description.get("imported", {}).get("anytime") for each in folders):
        raise InputError("an anytime table has no times to compare; rank against it with --rivals")
    solvers = [list(dict.fromkeys(each.planned["solver"])) for each in folders]
    names = [_chosen_pair(text, *solvers) for text in chosen] or _pairs_by_name(*solvers)
    notes, sides, wrong = list(_differences(*folders)), [], {}
    for place, label in enumerate([OLD, NEW]):
        own, other = folders[place], folders[1 - place]
        paired = {pair[place] for pair in names}
        if not chosen and (alone := [name for name in solvers[place] if name not in paired]):
            notes.append(f"Only in {own.folder}, so not compared: {', '.join(alone)}.")
        runs = _refuted(_under_limits_of(own, other), own.planned, other.runs)
        wrong[label] = runs[
            (runs["status"] == "wrong") & (runs["solver"].isin(paired) | (not chosen))
        ]
        sides.append(runs)
    pairs = [
        _pair(*(runs[runs["solver"] == name] for runs, name in zip(sides, pair, strict=True)))
        for pair in dict.fromkeys(names)
    ]
    is_wall = all(on_wall_clock(each.description) for each in folders)
    return LineUp(pairs, wrong, "wall_time" if is_wall else "cpu_time", notes)


def _chosen_pair(text: str, old: list[str], new: list[str]) -> tuple[str, str]:
    """A solver's name may itself hold an equals sign."""
    splits = [(text[:at], text[at + 1 :]) for at, sign in enumerate(text) if sign == "="]
    for before, after in [(text, text), *splits]:
        if before in old and after in new:
            return before, after
    before, after = splits[0] if splits else (text, text)
    name, side, known = (after, NEW, new) if before in old else (before, OLD, old)
    raise InputError(f"--solver: the {side} folder has no '{name}'; {suggest(name, known)}")


def _pairs_by_name(old: list[str], new: list[str]) -> list[tuple[str, str]]:
    """Equal names, and the two that are left if each folder has one more."""
    if not old or not new:
        raise InputError(f"the {NEW if old else OLD} folder has no runs")
    pairs = [(name, name) for name in new if name in old]
    gone, added = [n for n in old if n not in new], [n for n in new if n not in old]
    if len(gone) == len(added) == 1:
        return [(gone[0], added[0]), *pairs]
    if not pairs or (gone and added):
        raise InputError(
            f"which of {', '.join(added)} is to be compared with which of {', '.join(gone)}? "
            f"Say so, as with --solver {shlex.quote(f'{gone[0]}={added[0]}')}"
        )
    return pairs


def _memory(results: Results) -> float | None:
    return results.description["limits"]["memory_mb"] or None


def _differences(old: Results, new: Results) -> Iterator[str]:
    before, after = deadline(old.description), deadline(new.description)
    if before != after:
        yield f"The time limits are {before:g} s and {after:g} s: both are held to the lower."
    if on_wall_clock(old.description) != on_wall_clock(new.description):
        yield "One time limit is on the wall clock, and the other on CPU time."
    if _memory(old) and _memory(new) and _memory(old) != _memory(new):
        limits = " and ".join(memory_limit(_memory(each)) for each in (old, new))
        yield f"The memory limits are {limits}: both are held to the lower."
    for each in (old, new):
        if "imported" in each.description:
            yield f"{each.folder} is published by others and unchecked. Instances match by name."


def _under_limits_of(own: Results, other: Results) -> pd.DataFrame:
    limit = deadline(other.description)
    runs = (load_results(own.folder, limit) if limit < deadline(own.description) else own).planned
    if (memory := _memory(other)) and memory < (_memory(own) or 0):
        over = solved(runs) & (runs["peak_memory_mb"] > memory)
        return runs.assign(status=runs["status"].mask(over, "memout"))
    return runs


def _refuted(runs: pd.DataFrame, uncut: pd.DataFrame, others: pd.DataFrame) -> pd.DataFrame:
    """The runs, with `wrong` for each claim that a checked model in the other folder beats."""
    unchecked = imported(others) | others["reason"].str.contains(TRUSTED)
    models = others[~unchecked & others["cost"].notna() & (others["status"] != "wrong")]
    best: dict[str, tuple[int, str]] = {}
    for run in models[models["instance_hash"] != ""].itertuples():
        found = (run.cost, run.solver)
        best[run.instance_hash] = min(found, best.get(run.instance_hash, found))
    runs = runs.copy()
    for run in uncut[solved(uncut) & uncut["instance_hash"].isin(best)].itertuples():
        cost, solver = best[run.instance_hash]
        if run.status == "unsat" or (run.cost is not None and cost < run.cost):
            claim = (
                "that there is no model" if run.status == "unsat" else f"an optimum of {run.cost}"
            )
            reason = f"claims {claim}, but in the other folder {solver} has a model of cost {cost}"
            runs.loc[run.Index, ["status", "reason"]] = ["wrong", reason]
    return runs


def _pair(old: pd.DataFrame, new: pd.DataFrame) -> Pair:
    names = old["solver"].iloc[0], new["solver"].iloc[0]
    counts = {"Left out, as the old run is missing": old.loc[missing(old), "instance"].nunique()}
    listed, old = set(old["instance"]), old[~missing(old)]
    matches, changed, copies = _matches(old, new)
    unmatched = len(set(old["instance"]) - {*matches, *changed, *copies})
    unmatched += len(set(new["instance"]) - {*matches.values(), *listed, *copies})
    counts["Left out, as the files of one name differ"] = len(changed)
    counts["Left out as copies of other files"] = len(copies)
    counts["Left out, as only one folder has them"] = unmatched
    old = old[old["instance"].isin(matches)]
    old = old.assign(solver=OLD, instance=old["instance"].map(matches))
    new = new[new["instance"].isin(matches.values())].assign(solver=NEW)
    runs = _equal_repeats(pd.concat([old, new], ignore_index=True))
    starved = set(runs.loc[runs["starved"] & (runs["status"] == "timeout"), "instance"])
    counts["Left out, as a timeout was starved of CPU"] = len(starved)
    runs = runs[~runs["instance"].isin(starved)]
    counts["Unsolved, as the new run is missing"] = runs.loc[missing(runs), "instance"].nunique()
    notes = [f"{why}: {counted(count, 'instance')}." for why, count in counts.items() if count]
    if len(old) + len(new) > len(runs) and not starved:
        notes.append("Where one folder has more repeats, only as many count as the other has.")
    families = new.drop_duplicates("instance").set_index("instance")["family"]
    # A solver must not gain by refusing an instance.
    status = runs["status"].replace("unsupported", "refused")
    return Pair(*names, runs.assign(family=runs["instance"].map(families), status=status), notes)


def _matches(old: pd.DataFrame, new: pd.DataFrame) -> tuple[dict[str, str], set[str], set[str]]:
    """The new name of each old instance, the names whose content changed, and those of copies.

    Instances match by content, or by name where one side has no hash. Copies share their runs,
    so they would make a difference look surer than it is.
    """
    before, after = (runs.groupby("instance")["instance_hash"].max() for runs in (old, new))
    named = {digest: name for name, digest in after[::-1].items() if digest}
    matches: dict[str, str] = {}
    changed, seen = set(), set()
    copies = {name for name, digest in after.items() if digest and named[digest] != name}
    for name, digest in before.items():
        if digest and digest in seen:
            copies.add(name)
        elif digest in named:
            matches[name] = named[digest]
        elif name in after and not (digest and after[name]):
            matches[name] = name
        elif name in after:
            changed.add(name)
        seen.add(digest)
    return matches, changed, copies


def _equal_repeats(runs: pd.DataFrame) -> pd.DataFrame:
    """The worse of two repeats counts, so with unequal numbers one side would seem slower."""
    repeats = runs.groupby(["instance", "solver"])
    fewest = repeats["status"].transform("size").groupby(runs["instance"]).transform("min")
    return runs[repeats.cumcount() < fewest]
