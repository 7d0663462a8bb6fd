"""Seeds, optional solvers, and the keys that choose instances and rivals."""

import pandas as pd
import pytest

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.loading import load_experiments
from maxsat_bench.experiment.settings import read_settings
from tests.workflow.project import Project, write

# With seed 2 it calls a dearer model optimal, which only the other repeats can show.
MOODY = """#!/bin/sh
if [ "$1" = 2 ]; then printf 'o 2\\ns OPTIMUM FOUND\\nv 0\\n'; exit; fi
printf 'c stats {"solve_time": 0.25, "conflicts": 7, "propagations": 9, "proved_by": "oll"}\\n'
printf 'o 1\\ns OPTIMUM FOUND\\nv 1\\n'
"""
STUDY = """instances: one.wcnf
seeds: [1, 2, 3]
solvers:
  - {name: moody, command: [./moody, "{seed}"]}
  - {name: absent, command: ./absent, optional: true}
"""


def experiment(folder, text, **flags):
    path = write(folder / "e.yaml", f"instances: x\n{text}\n")
    return load_experiments(read_settings({"experiment": str(path), **flags}))[0]


def test_repeats_are_judged_against_each_other(tmp_path):
    project = Project(tmp_path, instances=0)
    write(tmp_path / "one.wcnf", "2 1 0\n1 -1 0\n")
    write(tmp_path / "moody", MOODY, executable=True)
    write(tmp_path / "mine.yaml", STUDY)
    output = project.run("run", "mine.yaml", "--", "gather")
    runs = pd.read_csv(project.results / "runs.csv")
    assert list(runs["seed"]) == project.description()["seeds"] == [1, 2, 3]
    assert list(runs["status"]) == ["optimum", "wrong", "optimum"]
    stats = runs.loc[0, ["solve_time", "conflicts", "propagations", "proved_by"]]
    assert list(stats) == [0.25, 7, 9, "oll"]
    assert output.count("absent is not installed") == 1
    assert project.description()["warnings"] == ["absent is not installed, so it is left out"]


def test_either_seed_flag_overrides_either_key(tmp_path):
    repeated = experiment(tmp_path, "solvers: [msu3]\nseed: 9", seeds="4,5")
    assert (repeated.seed, repeated.seeds) == (None, [4, 5])
    assert "seed=5" in repeated.repeats[5][0].command
    single = experiment(tmp_path, "solvers: [msu3]\nseeds: [1, 2]", seed=0)
    assert (single.seed, single.seeds) == (0, [])
    for mistake in ("seeds: [1, 1]", "seeds: [1]\nseed: 2", "seeds: []", "max_size: 5"):
        with pytest.raises(InputError, match=r"e\.yaml:3: "):
            experiment(tmp_path, f"solvers: [msu3]\n{mistake}")


def test_only_an_optional_peer_may_be_missing(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    text = "solvers: [msu3, {preset: minisat+, optional: true}]"
    assert [solver.name for solver in experiment(tmp_path, text).solvers] == ["msu3"]
    with pytest.raises(InputError, match="needs the program"):
        experiment(tmp_path, text, solvers="minisat+")
    with pytest.raises(InputError, match="unknown solver"):
        experiment(tmp_path, "solvers: [msu3, {preset: minisat-, optional: true}]")


def test_sample_size_and_rivals_are_read(tmp_path):
    text = "solvers: [msu3]\nsample: 5\nmax_size: 2kB\nrivals: [{source: a.csv, time: 1h}]"
    table = write(tmp_path / "a.csv", "")
    read = experiment(tmp_path, text, sample="3")
    assert (read.sample, read.max_size) == (3, 2048)
    assert read.rivals == ({"source": str(table), "time": 3600},)
