"""One page that links every experiment, and shows each paper's at a glance."""

import os
from pathlib import Path
from typing import Any

from maxsat_bench.captions.caveats import missing_causes
from maxsat_bench.errors import InputError
from maxsat_bench.folders.reading import load_results
from maxsat_bench.report.headlines import count_verdicts
from maxsat_bench.report.overview import facts, faults
from maxsat_bench.report.papers import REFERENCE_DIR, paper_view
from maxsat_bench.report.rendering import link, write_page


def write_index(results_root: Path) -> None:
    """Write index.html, for the experiments in `results_root` and one level further down."""
    folders = [
        path.parent
        for pattern in ("[!.]*/experiment.json", "[!.]*/*/experiment.json")
        for path in sorted(results_root.glob(pattern))
        if path.resolve().parents[1] != REFERENCE_DIR or path.with_name("report.html").exists()
    ]
    results_root.mkdir(parents=True, exist_ok=True)
    experiments = [_entry(folder, results_root) for folder in folders]
    write_page(results_root / "index.html", title="Experiments", experiments=experiments)


def index_of(folder: Path) -> Path | None:
    """The index that lists a folder, or will once it is written."""
    for root in folder.resolve().parents[:2]:
        if (page := root / "index.html").is_file():
            with page.open("rb") as file:
                return page if "· maxsat-bench</title>".encode() in file.read(1000) else None
        if root.name == "results" and os.access(root, os.W_OK):
            return page
    return None


def _entry(folder: Path, root: Path) -> dict[str, Any]:
    report = folder / "report.html"
    entry = {
        "name": folder.relative_to(root).as_posix(),
        "link": link(report, root) if report.is_file() else None,
    }
    try:
        results = load_results(folder)
        paper = paper_view(results) if folder.resolve().parent != REFERENCE_DIR else None
    except InputError as error:  # One damaged folder must not hide the others.
        return entry | {"problem": str(error), "paper": None}
    return entry | {
        "paper": paper,
        "problem": None,
        "title": results.description.get("title") or "",
        "facts": facts(results),
        "imported": "imported" in results.description,
        "unfinished": len(results.runs) < results.description.get("planned_runs", 0),
        "missing": missing_causes(results),
        "faults": len(faults(results.runs)),
        "verdicts": count_verdicts(folder),
    }
