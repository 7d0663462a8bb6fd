"""`maxsat-bench fetch`: downloads suites ahead of a run, and prints their folders."""

from argparse import Namespace

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.document import Document
from maxsat_bench.experiment.loading import packaged_experiments
from maxsat_bench.experiment.settings import read_settings
from maxsat_bench.instances.downloads import fetch_suite
from maxsat_bench.instances.sources import suites
from maxsat_bench.text import suggest


def main(arguments: Namespace) -> None:
    keys = "cache", "mirror", "sample", "max_size"
    given = {key: value for key in keys if (value := getattr(arguments, key))}
    settings = read_settings(given)
    wanted = [suite for name in arguments.names for suite in _suites_of(name)]
    for suite in dict.fromkeys(wanted):
        print(fetch_suite(suite, settings.cache, settings.mirror))


def _suites_of(name: str) -> list[str]:
    packaged = packaged_experiments()
    if name in suites():
        return [name]
    if name not in packaged:
        known = [*suites(), *packaged]
        raise InputError(f"there is nothing named '{name}' to download; {suggest(name, known)}")
    return [source for source in Document(packaged[name]).data["instances"] if source in suites()]
