"""The ways to install agree with one another, and a wheel works with no checkout."""

import os
import subprocess
import sys
import tomllib
import zipfile
from pathlib import Path

import pytest
import yaml
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from maxsat_bench import load
from maxsat_bench.peers import PEERS

ROOT = Path(__file__).parents[1]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]


def test_every_dependency_is_pinned_at_a_version_that_the_project_allows():
    lines = (ROOT / "constraints.txt").read_text().splitlines()
    pairs = (line.split("==") for line in lines if not line.startswith("#"))
    pins = {canonicalize_name(name): version for name, version in pairs}
    for group in (PROJECT["dependencies"], *PROJECT["optional-dependencies"].values()):
        for wanted in map(Requirement, group):
            assert wanted.specifier.contains(pins[canonicalize_name(wanted.name)], prereleases=True)


def test_a_library_whose_internals_we_use_has_an_upper_bound():
    extras = PROJECT["optional-dependencies"]["peers"]
    wanted = {each.name: each for each in map(Requirement, PROJECT["dependencies"] + extras)}
    for name in ("python-sat", "hermax", "numba", "ortools", "pindakaas"):
        assert "<" in {bound.operator for bound in wanted[name].specifier}, name


def test_the_conda_environment_installs_the_project_with_its_extras():
    python, _, pip = yaml.safe_load((ROOT / "environment.yml").read_text())["dependencies"]
    extras = ",".join(name for name in PROJECT["optional-dependencies"] if name != "test")
    assert python == "python=" + PROJECT["requires-python"].removeprefix(">=")
    assert pip == {"pip": ["--constraint constraints.txt", f"--editable .[{extras}]"]}


@pytest.mark.parametrize(
    ("system", "machine", "wanted"),
    [
        ("linux", "x86_64", {"hermax", "ortools"}),
        ("linux", "aarch64", {"ortools"}),
        ("darwin", "arm64", {"ortools"}),
    ],
)
def test_peers_are_asked_for_only_where_they_have_wheels(system, machine, wanted):
    platform = {"sys_platform": system, "platform_machine": machine}
    peers = map(Requirement, PROJECT["optional-dependencies"]["peers"])
    assert {p.name for p in peers if not p.marker or p.marker.evaluate(platform)} == wanted


def test_no_advice_installs_the_peers_extra_from_an_index():
    pages = [ROOT / "README.md", *ROOT.glob("docs/*.md")]
    texts = [page.read_text() for page in pages] + [peer.needs.advice for peer in PEERS.values()]
    assert not [text for text in texts if "install 'maxsat-bench[peers]'" in text]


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
    listed = python("-m", "maxsat_bench.cli", "list").decode().split()
    assert {"public-2007", "application", "mse24-exact-weighted"} <= set(listed)
    python("-m", "maxsat_bench.cli", "run", "msu-2007", "--instances", "a.cnf", "--solvers", "msu1")
    results = tmp_path / "results" / "msu-2007"
    assert load(results)["cost"].tolist() == [1]
    assert all((results / name).exists() for name in ("report.html", "claims.csv"))
