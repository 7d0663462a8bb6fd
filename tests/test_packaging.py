"""The ways to install agree with one another, and a wheel works with no checkout."""

import os
import subprocess
import sys
import tomllib
import zipfile
from pathlib import Path

import yaml
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from maxsat_bench import load

ROOT = Path(__file__).parents[1]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]


def test_every_dependency_is_pinned_at_a_version_that_the_project_allows():
    lines = (ROOT / "constraints.txt").read_text().splitlines()
    pairs = (line.split("==") for line in lines if not line.startswith("#"))
    pins = {canonicalize_name(name): version for name, version in pairs}
    for group in (PROJECT["dependencies"], *PROJECT["optional-dependencies"].values()):
        for wanted in map(Requirement, group):
            assert wanted.specifier.contains(pins[canonicalize_name(wanted.name)], prereleases=True)


def test_the_conda_environment_installs_the_project_with_its_extras():
    python, _, pip = yaml.safe_load((ROOT / "environment.yml").read_text())["dependencies"]
    extras = ",".join(name for name in PROJECT["optional-dependencies"] if name != "test")
    assert python == "python=" + PROJECT["requires-python"].removeprefix(">=")
    assert pip == {"pip": ["--constraint constraints.txt", f"--editable .[{extras}]"]}


def test_the_citation_has_the_projects_version():
    assert yaml.safe_load((ROOT / "CITATION.cff").read_text())["version"] == PROJECT["version"]


def test_a_wheel_carries_the_whole_workflow(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    site = tmp_path / "site"
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(site)
    (tmp_path / "a.cnf").write_text("p cnf 1 2\n1 0\n-1 0\n")

    def python(*arguments):
        environment = os.environ | {"PYTHONPATH": str(site)}
        return subprocess.check_output([sys.executable, *arguments], cwd=tmp_path, env=environment)

    where = "from maxsat_bench.experiment.resources import SNAKEFILE; print(SNAKEFILE)"
    assert python("-c", where).decode().startswith(str(site))
    python("-m", "maxsat_bench.cli", "run", "msu-2007", "--instances", "a.cnf", "--solvers", "msu1")
    results = tmp_path / "results" / "msu-2007"
    assert load(results)["cost"].tolist() == [1]
    assert all((results / name).exists() for name in ("report.html", "claims.csv"))
