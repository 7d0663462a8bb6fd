"""From a download on loopback to figures, through the real workflow."""

import csv
import json
import subprocess
import sys
from hashlib import md5

from tests.downloads.server import zipped
from tests.generators.test_circuits import COUNTER
from tests.workflow.project import write


def test_a_suite_goes_from_download_to_figures(mirror, tmp_path):
    mirror.files["aes.zip"] = zipped({"aes/mul_8_11.wcnf": b"h 1 0\n1 -1 0\n", "README": b""})
    mirror.files["bcp.zip"] = zipped({"syn/normalized-bw.b.wcnf": b"h 1 0\n1 -1 0\n1 -1 0\n"})
    mirror.faults["bcp.zip"] = ["cut"]
    (tmp_path / "mine.yaml").write_text(
        "name: mine\ninstances: [mse12-partial-industrial]\nsolvers: [rc2, fm]\n"
    )
    command = [sys.executable, "-m", "maxsat_bench.cli", "run", "mine.yaml"]
    finished = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert finished.returncode == 0, finished.stderr

    results = tmp_path / "results/mine"
    with (results / "runs.csv").open(encoding="utf-8-sig") as file:
        rows = [(row["family"], row["status"], row["cost"]) for row in csv.DictReader(file)]
    assert sorted(rows) == [("aes", "optimum", "1")] * 2 + [("syn", "optimum", "2")] * 2
    assert any(results.glob("figures/cactus*.pdf"))
    report = (results / "report.html").read_text(encoding="utf-8")
    assert "2 of the 504 listed instances were found" in report
    assert "mqc.zip" in report


def test_a_sample_with_references_of_each_kind(mirror, tmp_path):
    formulas = {"content": "2 1 0 3 -1 0", "name": "2 1 0 4 -1 0", "open": "2 1 0 5 -1 0"}
    files = {f"{n}/x.wcnf": text.replace("0 ", "0\n").encode() for n, text in formulas.items()}
    files["large/x.wcnf"] = b"1 1 0\n" * 50_000
    mirror.files = {
        "set.zip": zipped(files),
        "hashes.csv": f"hash,best_known_cost\n{md5(formulas['content'].encode()).hexdigest()},1",
        "names.csv": "instance,optimal_cost\nname-x.wcnf,1\n",
    }
    mirror.files |= {name: mirror.files[name].encode() for name in ("hashes.csv", "names.csv")}
    (tmp_path / "suites/mine.yaml").write_text(
        "description: x\nsources: [{url: set.zip}]\n"
        "references: [{url: hashes.csv}, {url: names.csv}]"
    )
    write(tmp_path / "own/counter.bench", COUNTER)
    command = [sys.executable, "-m", "maxsat_bench.cli", "run", "--solvers", "rc2", "--instances"]
    command += ["mine", "own", "--sample", "4", "--max-size", "200KB"]
    finished = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert finished.returncode == 0, finished.stderr

    results = tmp_path / "results/ad-hoc"
    with (results / "runs.csv").open(encoding="utf-8-sig") as file:
        rows = {r["family"]: (r["status"], r["best_known_cost"]) for r in csv.DictReader(file)}
    assert rows == {
        "content": ("wrong", "1"),
        "name": ("optimum", "1"),
        "open": ("optimum", ""),
        "generated-debugging-counter": ("optimum", ""),
    }
    description = json.loads((results / "experiment.json").read_text())
    assert (description["generated"], description["generated_count"]) == (False, 1)
    assert description["references"]["content/x.wcnf"]["best_known_cost"] == 1
    warnings = "\n".join(description["warnings"])
    assert "name/x.wcnf: rc2 claims the optimum 2, but the reference says 1 (that is" in warnings
    assert "seeded sample across families: 4 instances." in warnings
    assert all(wanted for name, wanted in mirror.requests if name == "set.zip")
