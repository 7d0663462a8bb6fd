"""Where the workflow keeps things, relative to its working directory. Braces mark wildcards."""

from collections.abc import Iterable
from pathlib import Path

from maxsat_bench.files import hash_value

RESULTS = Path("results")
INDEX = RESULTS / "index.html"
FOLDER = f"{RESULTS}/{{experiment}}"

STORE = RESULTS / ".store"
RUNS = STORE / "runs"
INSTANCES = STORE / "instances"
PLANS = STORE / "plans"
SCRATCH = STORE / "scratch"
CACHE = STORE / "cache"
"""Stands in for ~/.cache where that cannot be written."""
LOCK = STORE / "lock"
SETTINGS = STORE / "settings"
"""The flags of `maxsat-bench run`, as Snakemake config files."""

FETCHED = f"{STORE}/suites/{{suite}}.txt"
MANIFEST = f"{PLANS}/{{experiment}}.json"
JUDGED = f"{PLANS}/{{experiment}}.judged"
"""The state of the store from which runs.csv was gathered, if no run was left to make."""
SCHEDULE = f"{STORE}/shards/{{study}}/schedule.json"
SHARD = f"{STORE}/shards/{{study}}/{{shard}}.keys"
SHARD_LOG = f"{STORE}/shards/{{study}}/{{shard}}.log"


def study_of(experiments: Iterable[str]) -> str:
    """A name for experiments that are run together."""
    return hash_value(sorted(experiments))[:12]


def in_folder(experiment: str, *files: str) -> list[str]:
    return [f"{RESULTS}/{experiment}/{file}" for file in files]
