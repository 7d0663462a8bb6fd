"""`maxsat-bench run`: launches the packaged workflow from any folder."""

import json
import os
from argparse import Namespace
from contextlib import suppress
from pathlib import Path

from maxsat_bench.experiment.loading import load_experiments
from maxsat_bench.experiment.resources import PROFILE_DIR, SNAKEFILE
from maxsat_bench.experiment.settings import read_settings
from maxsat_bench.files import hash_value, write_atomically
from maxsat_bench.instances.sources import locate
from maxsat_bench.pipeline import layout
from maxsat_bench.run.machine import usable_cores

# What profiles/default gives a bare `snakemake` in the checkout.
DEFAULT_PROFILE = (
    *("--nolock", "--rerun-incomplete"),
    *("--rerun-triggers", "mtime", "params", "code", "software-env"),
    *("--scheduler", "greedy"),
)


def main(arguments: Namespace) -> None:
    config = {key: value for key, value in vars(arguments).items() if value not in (None, [])}
    del config["command"]
    passed = _with_packaged_profiles(config.pop("snakemake_arguments", []))
    # The Snakefile checks all this too. Here a mistake is found sooner, and leaves no folders.
    settings = read_settings(config)
    for experiment in load_experiments(settings):
        for source in experiment.sources:
            locate(source)

    # In a file, because --config would take a path with braces or a colon for YAML.
    config |= {"relative_to": str(Path.cwd()), "directory": str(settings.directory)}
    config_file = settings.directory / layout.SETTINGS / f"{hash_value(config)[:12]}.json"
    write_atomically(config_file, json.dumps(config).encode())
    command = [*DEFAULT_PROFILE, f"--snakefile={SNAKEFILE}", f"--directory={settings.directory}"]
    command += [f"--configfile={config_file}", "--workflow-profile=none"]
    if settings.cores or not _chooses_executor(passed):
        command.append(f"--cores={settings.cores or usable_cores()}")
    _ensure_cache_folder(settings.directory)
    from snakemake.cli import main as snakemake

    snakemake([*command, *passed])


def _ensure_cache_folder(directory: Path) -> None:
    """Snakemake cannot start without one, and a batch account may have no home."""
    usual = Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"))  # noqa: PTH111
    with suppress(OSError):
        (usual / "snakemake").mkdir(parents=True, exist_ok=True)
    if not os.access(usual / "snakemake", os.W_OK):
        os.environ["XDG_CACHE_HOME"] = str(directory / layout.CACHE)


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
