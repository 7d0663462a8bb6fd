"""From a download on loopback to figures, through the real workflow."""

import csv
import subprocess
import sys

from tests.downloads.server import zipped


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
    assert "pbo-mqc.zip" in report
