"""`maxsat-bench run`: launches the packaged workflow from any folder."""

import json
import os
from argparse import Namespace
from contextlib import suppress
from pathlib import Path
from typing import Any

from maxsat_bench.experiment.definition import Experiment
from maxsat_bench.experiment.loading import load_experiments
from maxsat_bench.experiment.resources import PROFILE_DIR, SNAKEFILE
from maxsat_bench.experiment.settings import Settings, read_settings
from maxsat_bench.files import hash_value, write_atomically
from maxsat_bench.instances.wanted import wanted_suites
from maxsat_bench.pipeline import layout
from maxsat_bench.pipeline.rehearsal import rehearse
from maxsat_bench.run.machine import usable_cores

# What profiles/default gives a bare `snakemake` in the checkout.
DEFAULT_PROFILE = (
    *("--nolock", "--rerun-incomplete"),
    *("--rerun-triggers", "mtime", "params", "code", "software-env"),
    *("--scheduler", "greedy"),
)


def main(arguments: Namespace) -> None:
    config, settings, experiments = prepare(arguments)
    if settings.dry_run:
        rehearse(settings, experiments)
        return
    command, environment = launch_of(config, settings, arguments.snakemake_arguments)
    os.environ.update(environment)
    from snakemake.cli import main as snakemake

    snakemake(command)


def prepare(arguments: Namespace) -> tuple[dict[str, Any], Settings, list[Experiment]]:
    """The Snakefile checks all this too. Here a mistake is found sooner, and leaves no folders."""
    config = {key: value for key, value in vars(arguments).items() if value not in (None, [])}
    for key in ("command", "snakemake_arguments"):
        config.pop(key, None)
    settings = read_settings(config)
    experiments = load_experiments(settings)
    wanted_suites(experiments)
    return config, settings, experiments


def launch_of(
    config: dict[str, Any], settings: Settings, passed: list[str]
) -> tuple[list[str], dict[str, str]]:
    """Snakemake's arguments, and what it needs in its environment."""
    # In a file, because --config would take a path with braces or a colon for YAML.
    config = config | {"relative_to": str(Path.cwd()), "directory": str(settings.directory)}
    config_file = settings.directory / layout.SETTINGS / f"{hash_value(config)[:12]}.json"
    write_atomically(config_file, json.dumps(config).encode())
    command = [*DEFAULT_PROFILE, f"--snakefile={SNAKEFILE}", f"--directory={settings.directory}"]
    command += [f"--configfile={config_file}", "--workflow-profile=none"]
    if settings.cores or not _chooses_executor(passed):
        command.append(f"--cores={settings.cores or usable_cores()}")
    # Snakemake cannot start without a cache folder, and a batch account may have no home.
    usual = Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"))  # noqa: PTH111
    with suppress(OSError):
        (usual / "snakemake").mkdir(parents=True, exist_ok=True)
    has_cache = os.access(usual / "snakemake", os.W_OK)
    environment = {} if has_cache else {"XDG_CACHE_HOME": str(settings.directory / layout.CACHE)}
    return [*command, *_with_packaged_profiles(passed)], environment


def _with_packaged_profiles(words: list[str]) -> list[str]:
    """Let `--profile slurm` name the packaged profile, unless a folder here has that name."""
    words = [part for w in words for part in (w.split("=", 1) if "--profile=" in w else [w])]
    return [
        str(PROFILE_DIR / word)
        if flag == "--profile" and not Path(word).exists() and (PROFILE_DIR / word).is_dir()
        else word
        for flag, word in zip(["", *words], words, strict=False)
    ]


def _chooses_executor(words: list[str]) -> bool:
    flags = {word.partition("=")[0] for word in words}
    return bool(flags & {"--profile", "--executor", "-e", "--jobs", "-j"})
