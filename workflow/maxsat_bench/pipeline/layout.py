"""Where the workflow keeps things, relative to its working directory."""

from pathlib import Path

RESULTS = Path("results")
STORE = RESULTS / ".store"

RUNS = STORE / "runs"
INSTANCES = STORE / "instances"
PLANS = STORE / "plans"
"""NAME.json changes when an experiment must be judged again, NAME.style when it must be redrawn."""
WORK = STORE / "work"
"""A folder for the workflow's current invocation. Nothing in it outlives that."""
CACHE = STORE / "cache"
"""Stands in for ~/.cache where that cannot be written."""
LOCK = STORE / "lock"
SETTINGS = STORE / "settings"
"""The flags of `maxsat-bench run`, as Snakemake config files."""
