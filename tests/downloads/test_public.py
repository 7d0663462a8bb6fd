"""`--public` repeats the runs in results/reference, as far as that shows without the instances."""

import csv
import json
import re
from collections import defaultdict
from dataclasses import asdict

import pytest

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.resources import CONFIG_DIR
from maxsat_bench.instances.generators import SETS
from maxsat_bench.instances.suites import list_suites
from maxsat_bench.peers.missing import NotInstalledError
from tests.workflow.test_experiments import load

REFERENCES = sorted((CONFIG_DIR.parent / "results" / "reference").iterdir())


def stem(name):
    return re.sub(r"(\.(w?cnf|opb|gz|xz))+$", "", name)


@pytest.mark.parametrize("folder", REFERENCES, ids=lambda folder: folder.name)
def test_public_gives_the_instances_and_limits_of_the_reference_run(folder):
    try:
        [experiment] = load(experiment=folder.name, public=True)
    except NotInstalledError as error:
        pytest.skip(str(error))
    described = json.loads((folder / "experiment.json").read_text())
    limits = experiment.limits
    assert (limits.time_and_memory, limits.wall) == (described["limits"], described.get("wall"))
    assert limits.grace == described.get("grace", 2)
    assert described.get("certification") in (None, asdict(experiment.certification))
    absent = {warning.split()[0] for warning in experiment.warnings}
    solvers = {solver.name for solver in experiment.solvers}
    assert solvers | absent == {solver["name"] for solver in described["solvers"]}

    with (folder / "runs.csv").open(encoding="utf-8-sig") as file:
        ran = {row["instance"]: row for row in csv.DictReader(file)}
    sources = [source.text for source in experiment.sources]
    generated = {recipe.path for source in sources for recipe in SETS.get(source, ())}
    rows = [row for source in sources if source not in SETS for row in list_suites()[source].rows]
    assert generated <= set(ran)
    assert (experiment.sample, experiment.max_size) == (None, None)
    assert sorted(
        (stem(name), name.split("/")[-2]) for name in (*generated, *(row.instance for row in rows))
    ) == sorted((stem(name), run["family"]) for name, run in ran.items())
    assert {run["kind"] for run in ran.values()} <= set(experiment.kinds)
    assert described["instance_sources"] == sources
    pins = {stem(row.instance): row.pin.sha256 for row in rows if not row.shape}
    for name, run in ran.items():
        if stem(name) in pins:
            assert run["instance_hash"] == pins[stem(name)]


def test_each_solver_has_one_build_and_no_fault_across_the_reference_runs():
    builds = defaultdict(set)
    for folder in REFERENCES:
        with (folder / "runs.csv").open(encoding="utf-8-sig") as file:
            for run in csv.DictReader(file):
                assert run["status"] not in ("wrong", "error"), (folder.name, run["instance"])
                builds[run["solver"]].add(run["solver_version"])
    assert {solver: seen for solver, seen in builds.items() if len(seen) > 1} == {}


def test_the_lists_and_their_optima():
    suites = list_suites()
    sizes = {"": 365, "-smoke": 35, "-race": 85, "-application": 303, "-application-race": 92}
    for name, size in sizes.items():
        assert len(suites[f"public{name}"].rows) == size
        assert set(suites[f"public{name}"].rows) <= set(suites["public"].rows)
    assert len(set(suites["public-pb"].rows) - set(suites["public"].rows)) == 149
    known = suites["public"].pinned_references().values()
    assert (len(known), sum(not each.is_binding for each in known)) == (211, 78)


def test_public_alone_is_the_five_papers_and_flags_still_override():
    papers = load(public=True, time="2s", sample=10)
    assert {(paper.published == paper.name, paper.limits.time) for paper in papers} == {(True, 2)}
    assert len(papers) == 5
    assert load(public=True, solvers="rc2")[0].sources[0].text == "public"
    assert load(experiment="msu-2007", public=True, limits="published")[0].limits.time == 1000
    for other in ({"generated": True}, {"instances": "public"}):
        with pytest.raises(InputError, match="'public' chooses the instances"):
            load(public=True, **other)
    with pytest.raises(InputError, match="no reference run"):
        load(experiment="incremental-2014", public=True)


def test_a_packaged_race_does_not_hide_the_users_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert load(experiment="race")[0].sources[0].text == "public-race"
    (tmp_path / "race.yaml").write_text("instances: [mine]\nsolvers: [msu3]")
    assert load(experiment="race")[0].sources[0].text == "mine"
