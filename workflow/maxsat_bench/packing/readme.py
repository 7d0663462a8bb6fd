"""The first page of an archive."""

import shlex
from collections.abc import Iterator

from maxsat_bench.folders.reading import Results

_PAGE = """# {title}

{runs:,} runs on {instances:,} instances, packed by maxsat-bench. Open `report.html`.

| File | Content |
|---|---|
| `runs.csv`, `bounds.csv`, `experiment.json` | A row for each run, its bounds over time, and the settings |
| `figures/`, `tables/` | What is drawn from those |
| `logs/`, `models/`, `records/` | Each run's output, its checked model, and what was measured |
| `instances.csv` | Each instance's SHA-256 and source. The instances are not here. |
| `experiment/`, `versions.txt` | The experiment's file, if it had one, with its own claims and encodings, and the versions of solvers and packages |

To check the hashes, models, statuses and tables, with the instances in the folder `DIR`:

    maxsat-bench verify {archive} --instances DIR

{again}
"""  # noqa: E501

_AGAIN = """To make the runs again, install the packages of `versions.txt`, and put the instances and any
solver of the authors' own where this command and its experiment file name them:

    {command}"""  # noqa: E501


def readme(results: Results, experiment_file: str | None, archive: str) -> str:
    description = results.description
    command = shlex.join(["maxsat-bench", "run", *_arguments(results, experiment_file)])
    is_imported = "imported" in description
    return _PAGE.format(
        title=" ".join((description.get("title") or results.folder.name).split()),
        runs=len(results.runs),
        instances=results.runs["instance"].nunique(),
        archive=shlex.quote(archive),
        again="Others made these runs." if is_imported else _AGAIN.format(command=command),
    )


def _arguments(results: Results, experiment_file: str | None) -> Iterator[str]:
    description, limits = results.description, results.description["limits"]
    solvers = [solver["name"] for solver in results.solvers]
    if experiment_file:
        yield experiment_file
    else:
        commands = dict(results.runs[["solver", "command"]].to_numpy())
        programs = {name: shlex.split(commands.get(name) or name)[0] for name in solvers}
        solvers = [program if "/" in program else name for name, program in programs.items()]
    yield from ("--instances", *description.get("instance_sources", ["DIR"]))
    flags = {
        "name": description.get("name"),
        "solvers": ",".join(solvers),
        "time": limits["time"],
        "memory": limits.get("memory_mb") and f"{limits['memory_mb']}MB",
        "max-size": description.get("max_size") and f"{description['max_size']}B",
        "seeds": ",".join(map(str, description.get("seeds") or ())) or None,
        **{key: description.get(key) for key in ("wall", "grace", "seed", "sample")},
    }
    yield from (f"--{flag}={value}" for flag, value in flags.items() if value is not None)
    if description.get("certify") and not experiment_file:
        yield "--certify"
