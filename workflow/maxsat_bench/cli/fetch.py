"""`maxsat-bench fetch`: downloads suites ahead of a run, and prints their folders."""

from argparse import Namespace

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.document import Document
from maxsat_bench.experiment.loading import packaged_experiments, read_sources
from maxsat_bench.experiment.settings import Settings, read_settings
from maxsat_bench.instances.sampling import Selection
from maxsat_bench.instances.sources import suites
from maxsat_bench.instances.suites import fetch_suite
from maxsat_bench.terminal import show
from maxsat_bench.text import suggest


def main(arguments: Namespace) -> int:
    keys = "cache", "mirror", "sample", "max_size", "public"
    given = {key: value for key in keys if (value := getattr(arguments, key))}
    settings = read_settings(given)
    names = arguments.names or (settings.public_experiments if settings.public else [])
    wanted = list(dict.fromkeys(suite for name in names for suite in _suites_of(name, settings)))
    if arguments.check:
        return _check(wanted if names else list(suites()), settings.mirror)
    if not names:
        raise InputError("name a suite or an experiment; `maxsat-bench list` shows them")
    selection = Selection(settings.sample, settings.max_size)
    for suite in wanted:
        print(fetch_suite(suite, settings.cache, settings.mirror, selection, retry_references=True))
    return 0


def _check(names: list[str], mirror: str | None) -> int:
    from maxsat_bench.instances.suites.checking import check_addresses

    answers = check_addresses([suites()[name] for name in names], mirror)
    for answer in answers:
        if answer.problem:
            outcome, remark = "FAILED" if answer.is_needed else "absent", answer.problem
        elif answer.is_repository:
            outcome, remark = "ok", "a git repository"
        else:
            size = "size unknown" if answer.size is None else f"{answer.size:,} bytes"
            outcome, remark = "ok", f"{size}, {'ranges' if answer.has_ranges else 'no ranges'}"
        show(f"{outcome:6}  {answer.address}  ({remark})")
    silent = [answer for answer in answers if answer.problem]
    needed = sum(answer.is_needed for answer in silent)
    rest = f" Of the others, a fetch needs {needed}." if silent else ""
    show(f"{len(answers) - len(silent)} of {len(answers)} addresses answer.{rest}")
    return int(needed > 0 or 0 < len(silent) == len(answers))


def _suites_of(name: str, settings: Settings) -> list[str]:
    packaged = packaged_experiments()
    if name in suites():
        return [name]
    if name not in packaged:
        known = [*suites(), *packaged]
        raise InputError(f"there is nothing named '{name}' to download; {suggest(name, known)}")
    sources = read_sources(Document(packaged[name]), settings)
    return [source.text for source in sources if source.text in suites()]
