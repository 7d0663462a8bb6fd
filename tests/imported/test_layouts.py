"""One set of runs in many layouts: every import gives the true counts, or asks about the cause."""

import csv
import io
import json
import random
import statistics
from dataclasses import dataclass

import pytest

from tests.imported.asking import LIMIT, printed_flags, question, read
from tests.imported.tables import page

SOLVED, TIMEOUT, MEMOUT, CRASH = OUTCOMES = range(4)

# A column's name, and its cell for each outcome. The names from `ende` on are in no word list.
MARKS = [
    ("status", ["OPTIMUM FOUND", "TIMEOUT", "OUT OF MEMORY", "ERROR (139)"]),
    ("result", ["ok", "TO", "MO", "blew up"]),
    ("solved", ["True", "False", "False", "False"]),
    ("failed", ["0.0", "1.0", "1.0", "1.0"]),
    ("crashed", ["", "", "✗", "✗"]),
    ("error", ["success", "search-out-of-time", "out-of-memory", "segfault"]),
    ("error", ["", "", "std::bad_alloc", "exit 1"]),
    ("exit code", ["30", "124", "137", "139"]),
    ("returnvalue", ["0", "0", "1", "3"]),
    ("ExitStatus", ["30.0", "10.0", "0.0", ""]),
    ("signal", ["", "15", "9", "11"]),
    ("terminationreason", ["", "cputime", "memory", "failed"]),
    ("no_error", ["yes", "yes", "no", "no"]),
    ("cost", ["17", "", "", ""]),
    ("ende", ["gut", "Zeit", "Speicher", "Absturz"]),
    ("x", ["0", "0", "1", "1"]),
    ("how", ["0", "-15", "-9", "-11"]),
    ("fini", ["true", "false", "false", "false"]),
    ("remarque", ["", "", "trop grand", "planté"]),
    ("ub", ["1234", "", "", ""]),
]
ASIDES = {
    "memory (MB)": lambda run, rng: f"{rng.uniform(5, 900):.1f}",
    "conflicts": lambda run, rng: rng.choice([0, 1, 9, 139, 4000]),
    "host": lambda run, rng: rng.choice(["node1", "node2", "big"]),
    "when": lambda run, rng: f"2024-05-{rng.randint(10, 28)} 12:{rng.randint(10, 59)}",
    "log": lambda run, rng: f"logs/{run.solver}/{run.instance}.log",
    "version": lambda run, rng: f"v{len(run.solver)}",
    "timeout": lambda run, rng: LIMIT,
    "learnt": lambda run, rng: rng.randint(300, 10**6),
    "expected result": lambda run, rng: "unknown",
}
FOOTERS = {
    "Total time": sum,
    "Geometric mean": statistics.geometric_mean,
    "# solved": len,
    "Gesamt": sum,
    "Moyenne": statistics.fmean,
    "Best of all": min,
}
NAMES = ["knots/k{}.wcnf", "k{}.cnf.gz", "php-{}", "crash-test-{}"]


@dataclass
class Run:
    solver: str
    instance: str
    outcome: int
    seconds: float


def draw_runs(rng):
    name, runs = rng.choice(NAMES), []
    for solver in ["alpha", "beta-2", "gamma"][: rng.randint(2, 3)]:
        weights = rng.choice([[6, 2, 1, 1], [1, 1, 1, 1], [1, 0, 0, 0], [0, 0, 0, 1]])
        for number in range(12):
            [outcome] = rng.choices(OUTCOMES, weights if runs else [1, 0, 0, 0])
            seconds = LIMIT + 0.25 if outcome == TIMEOUT else round(rng.uniform(0.1, 50), 2)
            runs.append(Run(solver, name.format(number), outcome, seconds))
    return runs


def arrange(rng, runs, measures, shape):
    """The table's rows, and the name of its footer if it has one."""
    names = list(measures)
    cells = {(r.solver, r.instance): [measures[name](r, rng) for name in names] for r in runs}
    if shape == "long":
        rows = [[*key, *own] for key, own in cells.items()]
        return [["solver", "instance", *names], *rng.sample(rows, len(rows))], None
    solvers, instances = (list(dict.fromkeys(part)) for part in zip(*cells, strict=True))
    body = [[i, *(cell for s in solvers for cell in cells[s, i])] for i in instances]
    header = {
        "bare": [["instance", *solvers]],
        "wide": [["instance", *(f"{s} {name}" for s in solvers for name in names)]],
        "stacked": [
            ["run set", *(s for s in solvers for _ in names)],
            ["in/", *names * len(solvers)],
        ],
        "merged": [
            ["", *(s * (name == names[0]) for s in solvers for name in names)],
            ["instance", *names * len(solvers)],
        ],
    }[shape]
    if footer := rng.choice([None, None, *FOOTERS]):
        totals = {s: FOOTERS[footer]([r.seconds for r in runs if r.solver == s]) for s in solvers}
        body.append(
            [footer, *(f"{totals[s]:.2f}" * (n == names[0]) for s in solvers for n in names)]
        )
    return [*header, *body], footer


def written(rng, rows):
    style = rng.choice([",", ";", "\t", " ", "markdown", "html"])
    if style == "html":
        return page(*rows)
    if style == "markdown":
        lines = [f"| {' | '.join(map(str, row))} |" for row in rows]
        return "\n".join([lines[0], "|:--" * len(rows[0]) + "|", *lines[1:]])
    text = io.StringIO()
    quoting = csv.QUOTE_ALL if style == " " else csv.QUOTE_MINIMAL
    csv.writer(text, delimiter=style, quoting=quoting).writerows(rows)
    return text.getvalue()


def write_table(rng, runs, folder):
    """The table's path, the column that marks failures, its cell for a solved run, the footer."""
    shape = rng.choice(["long", "long", "wide", "stacked", "merged", "bare", "mkplot"])
    if shape == "mkplot":
        for solver in {run.solver for run in runs}:
            own = [run for run in runs if run.solver == solver]
            stats = {r.instance: {"status": r.outcome == SOLVED, "rtime": r.seconds} for r in own}
            content = {"preamble": {"program": solver}, "stats": stats}
            (folder / f"{solver}.json").write_text(json.dumps(content))
        return folder, None, None, None
    if shape == "bare":
        column, cells = "is not a time", [None, *rng.choices(["TO", "-", "-1", ">60", "n/a"], k=3)]
        measures = {"time": lambda run, _: cells[run.outcome] or run.seconds}
    else:
        column, cells = rng.choice(MARKS)
        others = [(column, lambda run, _: cells[run.outcome]), *rng.sample([*ASIDES.items()], 2)]
        time = rng.choice(["time", "cputime (s)"])
        measures = {time: lambda run, _: run.seconds, **dict(rng.sample(others, 3))}
    rows, footer = arrange(rng, runs, measures, shape)
    (folder / "table").write_text(written(rng, rows))
    return folder / "table", column, cells[SOLVED], footer


@pytest.mark.parametrize("batch", range(3))
def test_every_import_gives_the_true_counts_or_asks(batch, tmp_path):
    unasked = 0
    for seed in range(100 * batch, 100 * batch + 100):
        rng, folder, flags = random.Random(seed), tmp_path / str(seed), []
        folder.mkdir()
        runs = draw_runs(rng)
        path, column, fine, footer = write_table(rng, runs, folder)
        while asked := question(path, *flags):
            assert len(flags) < 40, (seed, asked)
            if footer and f"'{footer}'" in asked:
                flags += printed_flags(asked, "skip-row")[0]
                continue
            assert column in asked, (seed, asked)
            # Of the printed flags, a user takes those that are true.
            pair = printed_flags(asked, "status")[0][-1].removeprefix("--status=")
            word = pair.rpartition("=")[0]
            is_fine = word == fine or word.endswith(f"{column}:{fine}")
            flags += [f"--status={word}=optimum"] if is_fine else printed_flags(asked, "status")[0]
        counts, table = read(path, *flags)
        assert counts == {
            solver: sum(run.outcome == SOLVED for run in runs if run.solver == solver)
            for solver in {run.solver for run in runs}
        }, seed
        assert len(table.runs) == len(runs), seed
        unasked += not flags
    assert unasked >= 30
