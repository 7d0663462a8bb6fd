"""The manual's figures are those of results/reference."""

import re
import subprocess
import sys
from pathlib import Path

from maxsat_bench import load

ROOT = Path(__file__).parents[1]


def update_docs(*arguments):
    command = [sys.executable, ROOT / "scripts" / "update-docs.py", *arguments]
    return subprocess.run(command, capture_output=True, text=True)


def test_no_figure_is_stale():
    done = update_docs("--check")
    assert done.returncode == 0, done.stdout + done.stderr


def test_a_stale_figure_fails_the_check_and_is_rewritten(tmp_path):
    text = "Of 7 families, <!--size:application-->{}<!--end--> instances.\n"
    page = tmp_path / "page.md"
    page.write_text(text.format(0))
    assert update_docs("--check", page).returncode == 1
    assert page.read_text() == text.format(0)
    assert update_docs(page).returncode == 0
    runs = load(ROOT / "results" / "reference" / "application")
    assert page.read_text() == text.format(runs["instance"].nunique())


def test_a_mark_without_its_end_swallows_no_text(tmp_path):
    text = "On <!--size:application-->0 instances, at <!--limit:application-->0 s<!--end-->.\n"
    page = tmp_path / "page.md"
    page.write_text(text)
    assert "lacks its <!--end-->" in update_docs(page).stderr
    assert page.read_text() == text


def test_only_the_upgrade_page_names_a_release():
    pages = [ROOT / "README.md", *ROOT.glob("docs/*.md")]
    naming = [page.name for page in pages if re.search(r"(?<![\d.])0\.\d+\.\d", page.read_text())]
    assert naming == ["upgrading.md"]
