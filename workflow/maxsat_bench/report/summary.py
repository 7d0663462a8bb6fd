"""What is printed once an experiment's results are ready."""

import shlex
from collections.abc import Sequence
from pathlib import Path

from maxsat_bench.captions.caveats import missing_causes
from maxsat_bench.folders.reading import load_results
from maxsat_bench.tables import summary_table
from maxsat_bench.text import counted

_FAILURES_SHOWN = 5


def summarise(
    folder: Path,
    drawn: Path | None = None,
    time_limit: float | None = None,
    notes: Sequence[str] = (),
) -> str:
    """The summary table, whatever needs attention, and where the report is."""
    results = load_results(folder, time_limit)
    runs, described = results.runs, results.description
    lines = ["", described.get("title") or folder.name]
    if len(runs):
        table = summary_table(runs).rename_axis(index=None, columns=None)
        cells = table.astype(object).where(table.notna(), "")
        lines.append(cells.to_string(float_format="{:.2f}".format))
    for status in ("wrong", "error"):
        failed = runs[runs["status"] == status]
        for run in failed.head(_FAILURES_SHOWN).itertuples():
            lines.append(f"{status.upper()}: {run.solver} on {run.instance}: {run.reason}")
        if len(failed) > _FAILURES_SHOWN:
            lines.append(f"{status.upper()}: and {len(failed) - _FAILURES_SHOWN:,} more")
    if (runs["status"] == "error").any() and "imported" not in described:
        lines.append("Errors are stored too. If their cause is gone, run with --retry-errors.")
    if starved := int(runs["starved"].sum()):
        solvers = shlex.quote(",".join(runs.loc[runs["starved"].fillna(False), "solver"].unique()))
        lines.append(
            f"Starved of CPU, so perhaps timed unfairly: {counted(starved, 'run')}. "
            f"On a quieter machine, run with --rerun {solvers}."
        )
    lines += notes
    if warnings := described.get("warnings"):
        lines.append(f"The report has {counted(len(warnings), 'warning')}, first: {warnings[0]}")
    lines += [f"MISSING, and counted as unsolved: {cause}" for cause in missing_causes(results)]
    if len(runs) < (planned := described.get("planned_runs", 0)) and "imported" not in described:
        lines.append(f"Unfinished: {len(runs):,} of {planned:,} runs. Run it again to carry on.")
    lines.append(f"Results: {(drawn or folder).absolute() / 'report.html'}")
    return "\n".join(lines)
