"""Real LaTeX documents around the files that are drawn."""

import shutil
import subprocess

import pytest

needs_latex = pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")


def pdf_text(path, *flags):
    if not shutil.which("pdftotext"):
        pytest.skip("it compiles, but reading the result needs pdftotext")
    return subprocess.check_output(["pdftotext", *flags, path, "-"]).decode()


def compiled(folder, package, lines):
    """The text of all.pdf, which must compile with this one package and without complaint."""
    preamble = rf"\documentclass{{article}}\usepackage{{{package}}}\begin{{document}}"
    (folder / "all.tex").write_text("\n".join([preamble, *lines, r"\end{document}"]))
    command = ["pdflatex", "-halt-on-error", "-interaction=batchmode", "all.tex"]
    finished = subprocess.run(command, cwd=folder, capture_output=True, check=False)
    log = (folder / "all.log").read_text("latin-1")
    assert finished.returncode == 0, log[-2000:]
    complaints = ("Overfull", "Float too large", "Missing character", "multiply defined")
    assert [line for line in log.splitlines() if any(c in line for c in complaints)] == []
    return pdf_text(folder / "all.pdf")
