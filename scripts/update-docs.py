"""Writes the figures of results/reference into the README and the manual.

    python scripts/update-docs.py [--check] [PAGE...]

A page marks a place as `<!--NAME:ARGUMENT:...-->text<!--end-->`, where NAME is a `@figure`
below, which takes the arguments as strings and returns the text.
Markdown takes a line that starts with a comment for HTML, so a mark either has its line to itself
or follows other text.
"""

import argparse
import difflib
import re
import runpy
import sys
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from pathlib import Path

import pandas as pd

from maxsat_bench.analysis.origin import generated
from maxsat_bench.results import (
    Results,
    anytime_runs,
    encoding_runs,
    load_results,
    one_per_instance,
    par2,
    solved,
)
from maxsat_bench.tables import encoding_advice_table, encoding_study_table

ROOT = Path(__file__).resolve().parents[1]
REFERENCE = ROOT / "results" / "reference"
MARK = re.compile(r"(<!--(?!end-->)([\w:+-]+)-->\n?)((?:(?!<!--).)*?)(\n?<!--end-->)", re.DOTALL)
VERDICTS = ("reproduced", "contradicted", "inconclusive")
PAPERS = {
    "msu-2007": [],
    "msu4-2008": [],
    "partition-2013": [],
    "mscg-2015": [],
    "primal-dual-2015": ["primal-dual-propositions"],
}
"""Each paper's folder, and those that have the runs for its other claims."""

is_set_aside = runpy.run_path(str(ROOT / "benchmarks" / "set_aside.py"))["is_set_aside"]

FIGURES: dict[str, Callable[..., str]] = {}
folders_read: set[str] = set()
"""Those that the page in hand has drawn on so far."""


def figure(function: Callable[..., str]) -> Callable[..., str]:
    FIGURES[function.__name__] = function
    return function


# Reading


@cache
def _stored(folder: str) -> Results:
    return load_results(REFERENCE / folder)


def results_of(folder: str) -> Results:
    folders_read.add(folder)
    return _stored(folder)


def runs_of(folder: str, part: str = "all") -> pd.DataFrame:
    return part_of(folder, one_per_instance(results_of(folder).runs), part)


def part_of(folder: str, runs: pd.DataFrame, part: str) -> pd.DataFrame:
    """`all`, `aside`, `generated`, `real`, or kinds joined by `+`."""
    if part in ("generated", "real"):
        return runs[generated(results_of(folder), runs) == (part == "generated")]
    if part == "aside":
        return runs[runs["family"].map(is_set_aside)]
    return runs if part == "all" else runs[runs["kind"].isin(part.split("+"))]


def solved_counts(runs: pd.DataFrame) -> pd.Series:
    return solved(runs).groupby(runs["solver"]).sum().sort_values(ascending=False, kind="stable")


def solved_by_seed(runs: pd.DataFrame, solvers: Iterable[str]) -> pd.Series:
    """How many instances any of these solves, in each repeat."""
    won = solved(runs) & runs["solver"].isin(solvers)
    return runs["instance"].where(won).groupby(runs["seed"].fillna(0)).nunique()


def scores_of(folder: str, part: str = "all") -> pd.Series:
    runs = part_of(folder, anytime_runs(results_of(folder)), part)
    return runs["score"].astype(float).groupby(runs["solver"]).mean().sort_values(ascending=False)


def claims_of(paper: str) -> list[pd.DataFrame]:
    """The parts of each claim, from the folder with the most evidence on it."""
    found: dict[str, list[pd.DataFrame]] = {}
    for folder in (paper, *PAPERS[paper]):
        folders_read.add(folder)
        rows = pd.read_csv(REFERENCE / folder / "claims.csv", dtype=str, keep_default_na=False)
        for claim, parts in rows.groupby("claim", sort=False):
            found.setdefault(claim, []).append(parts)
    return [max(each, key=lambda parts: (parts["evidence"] != "").sum()) for each in found.values()]


# Wording


def listed(items: Iterable[str]) -> str:
    *others, last = items
    return f"{', '.join(others)} and {last}" if others else last


def median_and_range(repeats: pd.Series) -> str:
    low, high = repeats.min(), repeats.max()
    return f"{repeats.median():g}" + (f" ({low} to {high})" if low < high else "")


def table(headings: Sequence[str], rows: Iterable[Sequence[object]], align: str = "") -> str:
    """`align` has `l` or `r` for each column. By default, all but the first hold numbers."""
    rule = "|".join("---" if side == "l" else "--:" for side in align or "l".ljust(len(headings)))
    head, *body = ("| " + " | ".join(map(str, row)) + " |" for row in (headings, *rows))
    return "\n".join([head, f"|{rule}|", *body]).replace("|  |", "| |")


def switched_off(folder: str) -> dict[str, str]:
    return {
        solver["name"]: ", ".join(f"`{option}`" for option in solver["options"]) or "nothing"
        for solver in results_of(folder).solvers
    }


# Any folder


@figure
def faults() -> str:
    """Of all the folders that the page draws on."""
    count = sum(
        _stored(each).runs["status"].isin(["wrong", "error"]).sum() for each in folders_read
    )
    return {0: "No run is", 1: "One run is"}.get(count, f"{count} runs are")


@figure
def size(folder: str, part: str = "all") -> str:
    return str(runs_of(folder, part)["instance"].nunique())


@figure
def limit(folder: str) -> str:
    description = results_of(folder).description
    return f"{description.get('wall') or description['limits']['time']:g} s"


@figure
def counts(folder: str, part: str = "all") -> str:
    runs = part_of(folder, results_of(folder).runs, part)
    found = {solver: solved_by_seed(runs, [solver]) for solver in sorted(set(runs["solver"]))}
    ranked = sorted(found, key=lambda solver: -found[solver].median())
    text = listed(f"`{solver}` {median_and_range(found[solver])}" for solver in ranked)
    return text.replace("` ", "` solves ", 1)


@figure
def count(folder: str, solver: str) -> str:
    return median_and_range(solved_by_seed(results_of(folder).runs, [solver]))


@figure
def cells(folder: str, part: str) -> str:
    """For a row of a page's own table: the instances, then what each solver solves."""
    found = solved_counts(runs_of(folder, part))
    in_order = (str(found[solver["name"]]) for solver in results_of(folder).solvers)
    return " | ".join([size(folder, part), *in_order])


@figure
def race(folder: str, *parts: str) -> str:
    """What each solver solves, also of these parts, and what the peers solve together."""
    results = results_of(folder)
    runs = results.runs
    columns = {"Solved": runs}
    for part in parts:
        heading = "Set aside" if part == "aside" else part.capitalize()
        columns[heading] = part_of(folder, runs, part)

    def solved_by(*solvers: str) -> list[str]:
        return [median_and_range(solved_by_seed(each, solvers)) for each in columns.values()]

    times = par2(runs).groupby(runs["solver"]).mean().sort_values()
    ranked = sorted(times.index, key=lambda solver: -solved_by_seed(runs, [solver]).median())
    rows = [[f"`{solver}`", *solved_by(solver), f"{times[solver]:.2f}"] for solver in ranked]
    peers = [solver["name"] for solver in results.solvers if not solver.get("preset")]
    if len(peers) > 1:
        rows.append(["Any peer", *solved_by(*peers), ""])
    headings = (f"{name} ({each['instance'].nunique()})" for name, each in columns.items())
    return table(["Solver", *headings, "PAR-2"], rows)


@figure
def pace(folder: str, rival: str, part: str = "all") -> str:
    """Where `auto` and the rival both solve, and either takes more than 2 s."""
    runs = runs_of(folder, part)
    times = runs[solved(runs)].pivot(index="instance", columns="solver", values="cpu_time")
    both = times[["auto", rival]].dropna()
    ratios = (both["auto"] / both[rival])[both.max(axis=1) > 2]
    return f"a median {ratios.median():.2f} times as long on {len(ratios)}"


@figure
def scores(folder: str, part: str = "all") -> str:
    found = scores_of(folder, part).items()
    text = listed(f"`{solver}` {score:.2f}" for solver, score in found)
    return text.replace("` ", "` scores ", 1)


# Performance and proofs


@figure
def anytime(folder: str) -> str:
    runs, aside = runs_of(folder), scores_of(folder, "aside")
    models = runs["cost"].notna().groupby(runs["solver"]).sum()
    rows = (
        [f"`{solver}`", f"{score:.3f}", f"{aside[solver]:.3f}", models[solver]]
        for solver, score in scores_of(folder).items()
    )
    return table(["Solver", "Score", f"Set aside ({size(folder, 'aside')})", "Has a model"], rows)


@figure
def threads(folder: str) -> str:
    rows = (
        [
            count,
            solved(own).sum(),
            f"{own['wall_time'].median():.1f}",
            f"{part_of(folder, own, 'aside')['wall_time'].median():.1f}",
            f"{own['peak_memory_mb'].max():.0f}",
        ]
        for count, own in runs_of(folder).groupby("threads")
    )
    aside = f"Set aside ({size(folder, 'aside')})"
    return table(["`threads`", "Solved", "Median wall seconds", aside, "Most MB"], rows)


@figure
def ablation(folder: str) -> str:
    runs, names = runs_of(folder), switched_off(folder)
    won = runs[solved(runs) & (runs["solver"] == "auto")]["instance"]
    lost = runs[~solved(runs) & runs["instance"].isin(won)]
    times = par2(runs).groupby(runs["solver"]).mean()
    found = solved_counts(runs)
    rows = (
        [
            names[solver],
            found[solver],
            f"{times[solver]:.2f}",
            ", ".join(sorted(set(lost[lost["solver"] == solver]["family"]))),
        ]
        for solver in sorted(names, key=lambda solver: (solver != "auto", -times[solver]))
    )
    return table(["Switched off", "Solved", "PAR-2", "Families lost"], rows, "lrrl")


@figure
def seconds(folder: str) -> str:
    runs = runs_of(folder).sort_values("instance")
    times = runs["cpu_time"].map("{:.1f}".format).where(solved(runs), "unsolved")
    rows = (
        [name, ", ".join(times[runs["solver"] == solver])]
        for solver, name in switched_off(folder).items()
    )
    return table(["Switched off", "CPU seconds on each"], rows)


@figure
def checked(folder: str, solver: str) -> str:
    runs = runs_of(folder).query("solver == @solver")
    runs = runs[solved(runs) | (runs["status"] == "wrong")]
    accepted, rejected = (runs["certified"].eq(verdict).sum() for verdict in (True, False))
    return f"accepts {accepted} of {len(runs)} proofs and rejects {rejected or 'none'}"


@figure
def checking(folder: str) -> str:
    runs = runs_of(folder)
    times = runs[runs["certified"].fillna(False)]["check_time"]
    sizes = runs["proof_bytes"].dropna() / 2**20
    allowed = results_of(folder).description["certification"]["check_time"]
    return (
        f"The checker had {allowed:g} s. An accepted proof took it a median {times.median():.1f} s,"
        f" and at most {times.max():.0f} s.\n"
        f"The median proof has {sizes.median():.0f} MB, and the largest {sizes.max():.0f} MB."
    )


# Encodings


@figure
def advice(folder: str) -> str:
    """For each algorithm, over all its families."""
    runs = encoding_runs(results_of(folder))
    found = solved(runs).groupby([runs["algorithm"], runs["encoding"]]).sum()
    overall = encoding_advice_table(runs).groupby(level="algorithm", sort=False).tail(1)
    rows = (
        [
            f"`{algorithm}`",
            f"`{row['use']}`",
            row["certainty"],
            f"{found[algorithm].min()} to {found[algorithm].max()} of {row['instances']}",
        ]
        for (algorithm, _), row in overall.iterrows()
    )
    headings = ["Algorithm", "Lowest PAR-2", "Certainty", "Solved, worst to best encoding"]
    return table(headings, rows, "lllr")


@figure
def best_groups(folder: str) -> str:
    """Of one algorithm, on the families where the test tells some encodings from others."""
    study = encoding_study_table(encoding_runs(results_of(folder))).droplevel("algorithm")
    columns = ["winner", "certainty", "solved", "worst cost", "explained by"]
    told = study[study["certainty"].isin(["sure", "narrowed"])]
    rows = (
        [family, f"{row['best group'].count(',') + 1}", *row[columns]]
        for family, row in told.assign(winner="`" + told["winner"] + "`").iterrows()
    )
    return table(["Family", "Best group", *map(str.capitalize, columns)], rows, "lrllrrl")


@figure
def spread(folder: str) -> str:
    """The algorithm for which the choice of encoding matters most."""
    runs = encoding_runs(results_of(folder))
    found = solved(runs).groupby([runs["algorithm"], runs["encoding"]]).sum()
    by_algorithm = found.groupby(level=0)
    algorithm = (by_algorithm.max() - by_algorithm.min()).idxmax()
    own, instances = found[algorithm], runs[runs["algorithm"] == algorithm]["instance"].nunique()
    best, worst = (
        " or ".join(f"`{name}`" for name in tied)
        if len(tied) < 3
        else f"any of {len(tied)} encodings"
        for tied in (own.index[own == own.max()], own.index[own == own.min()])
    )
    return (
        f"`{algorithm}` solves {own.max()} of {instances} instances with {best}, "
        f"and {own.min()} with {worst}"
    )


# The papers


def verdicts_of(*papers: str) -> list[str]:
    return [parts["verdict"].iloc[0] for paper in papers for parts in claims_of(paper)]


@figure
def tally() -> str:
    found = verdicts_of(*PAPERS)
    reproduced, contradicted, undecided = map(found.count, VERDICTS)
    return (
        f"reproduce {reproduced} of the papers' {len(found)} claims, contradict {contradicted} "
        f"and leave {undecided} open"
    )


@figure
def verdicts(paper: str) -> str:
    """For a row of a page's own table."""
    return " | ".join(str(verdicts_of(paper).count(each)) for each in VERDICTS)


@figure
def verdict(paper: str, claim: str) -> str:
    [parts] = [parts for parts in claims_of(paper) if parts["claim"].iloc[0] == claim]
    return str(parts["verdict"].iloc[0])


@figure
def claims(paper: str) -> str:
    rows = (
        [parts["statement"].iloc[0].replace("*", r"\*"), parts["verdict"].iloc[0], grounds(parts)]
        for parts in claims_of(paper)
    )
    return table(["Claim", "Verdict", "Grounds"], rows, "lll")


def grounds(parts: pd.DataFrame) -> str:
    """Whom a verdict speaks of, or how far an open claim got."""
    outcome = parts["verdict"].iloc[0]
    deciding = parts[parts["part_verdict"] == outcome]
    notes = []
    if len(parts) == 1 and outcome != "reproduced":
        notes.append(re.sub(r" \(.*?\)", "", parts["evidence"].iloc[0]).split(";")[0])
    elif outcome == "inconclusive":
        notes.append(f"{(parts['part_verdict'] == 'reproduced').sum()} of {len(parts)} parts shown")
        if against := parts["reason"].str.startswith("contradicted").sum():
            notes.append(f"{against} leaning against")
    if outcome != "inconclusive":
        reach = set(deciding["population"])
        notes.append(
            f"for {'these families only' if 'these families only' in reach else min(reach)}"
        )
        if needed := sorted(set(", ".join(deciding["falls_without"]).split(", ")) - {""}):
            notes.append(f"needs {listed(needed)}")
    return "; ".join(notes)


def updated(text: str) -> str:
    def fill(mark: re.Match[str]) -> str:
        name, *arguments = mark[2].split(":")
        if name not in FIGURES:
            sys.exit(f"<!--{mark[2]}-->: choose from {', '.join(FIGURES)}")
        return mark[1] + FIGURES[name](*arguments) + mark[4]

    marks = MARK.findall(text)
    if len(re.findall(r"<!--[\w:+-]+-->", text)) != 2 * len(marks):
        sys.exit("A mark lacks its <!--end-->, or an <!--end--> its mark.")
    folders_read.clear()
    # `faults` comes last, once the page's folders are known.
    text = MARK.sub(lambda mark: mark[0] if mark[2] == "faults" else fill(mark), text)
    return MARK.sub(lambda mark: fill(mark) if mark[2] == "faults" else mark[0], text)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("pages", nargs="*", type=Path, help="by default, the README and docs/")
    parser.add_argument("--check", action="store_true", help="only show what differs, and fail")
    arguments = parser.parse_args()
    is_stale = False
    for page in arguments.pages or [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]:
        old = page.read_text("utf-8")
        if (new := updated(old)) == old:
            continue
        if arguments.check:
            is_stale = True
            lines = old.splitlines(keepends=True), new.splitlines(keepends=True)
            sys.stdout.writelines(difflib.unified_diff(*lines, str(page), "results/reference", n=0))
        else:
            page.write_text(new, "utf-8")
            print("wrote", page)
    if is_stale:
        print("Run: python scripts/update-docs.py")
    return int(is_stale)


if __name__ == "__main__":
    sys.exit(main())
