"""What a rule's files depend on besides its inputs. Snakemake reruns it when one changes."""

from collections.abc import Mapping
from pathlib import Path

from maxsat_bench.experiment.definition import Experiment
from maxsat_bench.experiment.resources import CONFIG_DIR, PACKAGE_DIR
from maxsat_bench.experiment.settings import Settings
from maxsat_bench.files import hash_files, hash_value, signature, source_files
from maxsat_bench.instances.sources import files_behind, locate, walk
from maxsat_bench.instances.wanted import selection_of
from maxsat_bench.pipeline import layout
from maxsat_bench.pipeline.schedule import plain
from maxsat_bench.run.veripb import find_checker

JUDGING = ("judge", "folders")
_DRAWING = ("folders", "analysis", "captions", "rivals", "tables", "figures", "claims", "report")


def of_code(*packages: str) -> str:
    return hash_files(source_files(*(PACKAGE_DIR / name for name in packages)))[:16]


def of_sources(experiments: Mapping[str, Experiment], settings: Settings) -> str:
    """Of the experiments as they were read, and of the files that they draw on, unopened."""
    described, files = [], list[Path]()
    for experiment in experiments.values():
        # A solver's `version` covers what its files hold, so their times do not count.
        described.append(plain(experiment, leave_out=("signatures", "companions", "home")))
        for source in experiment.sources:
            files += files_behind(locate(source), settings.cache, selection_of(experiment))
        for table in (Path(rival["source"]) for rival in experiment.rivals):
            files += walk(table) if table.is_dir() else [table]
        if any(solver.proves for solver in experiment.solvers):
            files += filter(None, [find_checker()])
    signatures = {str(path): signature(path) for path in files}
    return hash_value([described, signatures, of_code("instances")])[:16]


def of_drawing(experiment: Experiment, _wildcards: object) -> str:
    named = {"claims": experiment.claims, "published": experiment.published}
    files = [
        Path(name) if Path(name).is_absolute() else CONFIG_DIR / folder / f"{name}.yaml"
        for folder, name in named.items()
        if name
    ]
    files += sorted((layout.RESULTS / experiment.name).glob("rivals/*/*.*"))
    return hash_value([of_code(*_DRAWING), hash_files(files)])[:16]
