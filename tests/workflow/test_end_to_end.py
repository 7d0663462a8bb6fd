"""Whole experiments, through real Snakemake."""

import gzip
import re
import shutil
from pathlib import Path

import pytest
import yaml

from maxsat_bench.cli import main
from maxsat_bench.cli.run import DEFAULT_PROFILE
from maxsat_bench.experiment.loading import load_experiments
from maxsat_bench.experiment.resources import SNAKEFILE
from maxsat_bench.experiment.settings import read_settings
from maxsat_bench.results import load
from maxsat_bench.run.machine import usable_cores
from tests.workflow.project import SOLVER, Project, instance_text, write

LIAR = "#!/bin/sh\nprintf 'o 0\\ns OPTIMUM FOUND\\nv 0\\n'\n"


def test_from_a_folder_to_a_report_and_again(tmp_path: Path) -> None:
    project = Project(tmp_path / "my {project}", instances=2)
    write(project.folder / "liar", LIAR, executable=True)
    write(project.folder / "set" / "cut.wcnf", "h 1 0\n2 x")
    write(
        project.folder / "set" / "optima.csv", "instance,cost\nfamily/1.wcnf,1\nfamily/2.wcnf,9\n"
    )
    command = ["run", "--instances", "set", "--solvers", "./solver,msu3,./liar", "--time", "1 min"]
    command += ["--directory", "out {1}", "--cores", "999"]
    results = project.folder / "out {1}" / "results" / "ad-hoc"

    output = project.run(*command)
    assert "6 runs to make: at worst 6.0 min of CPU time" in output
    assert usable_cores() >= 6 or "at a time: " in output
    assert "cut.wcnf:2: " in output
    assert "skipped 1 file: unreadable" in output
    assert re.search(r"^msu3 +2 +2 ", output, re.MULTILINE), "the summary table"
    assert "WRONG: liar on family/1.wcnf: the model falsifies hard clause 1" in output
    assert "family/2.wcnf: the reference says 9" in output
    assert output.endswith(f"Results: {results / 'report.html'}\n")
    runs = load(results)
    assert list(runs["status"]) == ["optimum", "optimum", "wrong"] * 2
    assert list(runs["cost"]) == [1, 1, None, 2, 2, None]
    assert runs["sat_calls"][1] > 0
    assert b"s OPTIMUM FOUND" in gzip.decompress((results / runs["log"][1]).read_bytes())
    assert str(tmp_path) not in (results / "runs.csv").read_text()
    assert str(tmp_path) not in (results / "experiment.json").read_text()
    assert list(results.glob("figures/*cactus*.pdf"))
    assert (results.parent / "index.html").exists()

    drawn = (results / "report.html").stat().st_mtime_ns
    assert "No solver needs to run" in project.run(*command)
    assert (results / "report.html").stat().st_mtime_ns == drawn
    assert project.starts() == [1, 2]

    bare = tmp_path / "bare"
    bare.mkdir()
    for name in ("runs.csv", "experiment.json"):
        shutil.copy(results / name, bare)
    assert main(["report", str(bare), "--time", "30s"]) == 0
    assert (bare / "at-30s" / "report.html").exists()


def test_only_what_is_new_is_run(tmp_path: Path) -> None:
    project = Project(tmp_path, instances=2)
    write(tmp_path / "twin.yaml", "instances: set\nsolvers: [{name: other, command: ./solver}]\n")

    def snakemake(target="gather") -> None:
        project.snakemake(target, experiment="mine.yaml,twin.yaml", time="10 minutes")

    snakemake()
    assert project.starts() == [1, 2]
    assert project.outcomes("twin") == project.outcomes() == [("optimum", 1), ("optimum", 2)]

    project.add_instance(3)
    (tmp_path / "set/family/1.wcnf").rename(tmp_path / "set/family/1-renamed.wcnf")
    snakemake("results/mine/runs.csv")
    assert project.starts() == [1, 2, 3]
    assert list(load(project.results)["instance"].str[7:]) == ["1-renamed.wcnf", "2.wcnf", "3.wcnf"]

    write(tmp_path / "set/optima.csv", "instance,cost\nfamily/3.wcnf,2\n")
    snakemake()
    assert project.starts() == [1, 2, 3]
    assert project.outcomes()[2] == ("wrong", None)

    write(tmp_path / "solver", SOLVER + "# rebuilt\n")
    snakemake()
    assert project.starts() == [1, 1, 2, 2, 3, 3]

    project.run("run", "twin.yaml", "--time", "10 min", "--rerun", "other", "--", "gather")
    snakemake()
    twin = load(project.results.with_name("twin"))
    assert list(load(project.results)["wall_time"]) == list(twin["wall_time"])
    assert len(project.starts()) == 9


def test_a_corrected_published_number_is_drawn_without_a_run(tmp_path: Path) -> None:
    project = Project(tmp_path, instances=1)
    with (tmp_path / "mine.yaml").open("a") as file:
        file.write("published: theirs.yaml\noutputs: [{kind: aborts, name: t, published: t}]\n")
    for aborts in (417, 471):
        table = {"kind": "aborts", "label": "Table 1", "instances": 500, "rows": {"sh": [aborts]}}
        paper = {"source": "A paper", "limits": {"time": 1800}, "solvers": {"sh": "Theirs"}}
        write(tmp_path / "theirs.yaml", yaml.safe_dump(paper | {"tables": {"t": table}}))
        project.run("run", "mine.yaml", "--", "results/mine/tables/t.md")
        assert str(aborts) in (project.results / "tables" / "t.md").read_text()
    assert project.starts() == [1]


def test_the_linter_has_only_the_remarks_that_the_manual_explains(tmp_path):
    remarks = Project(tmp_path, 0).run("--lint", "-s", str(SNAKEFILE), module="snakemake", status=1)
    assert set(re.findall(r"^ +\* (\w+ \w+ \w+)", remarks, re.MULTILINE)) == {
        "No log directive",
        "Specify a conda",
    }


def test_the_command_passes_what_the_default_profile_sets() -> None:
    profile = yaml.safe_load((SNAKEFILE.parent / "profiles/default/config.yaml").read_text())
    del profile["shared-fs-usage"]  # The command finds Snakemake a cache folder instead.
    words = [[f"--{key}", *(v if isinstance(v, list) else [v])] for key, v in profile.items()]
    assert [word for flag in words for word in flag if word is not True] == list(DEFAULT_PROFILE)


@pytest.mark.parametrize("original", [[], ["--from", "encodings"]])
def test_init_writes_a_valid_experiment_once(tmp_path: Path, original: list[str]) -> None:
    path = str(tmp_path / "new study.yaml")
    assert main(["init", path, *original]) == 0
    assert load_experiments(read_settings({"experiment": path}))[0].name == "new study"
    assert main(["init", path]) == 1


def test_list(capsys: pytest.CaptureFixture[str]) -> None:
    assert main(["list"]) == 0
    names = {line.split()[0] for line in capsys.readouterr().out.splitlines() if line}
    assert {"msu-2007", "msu3", "rc2", "satlib-2007", "generated-small"} <= names


def test_check(tmp_path: Path, capsys: pytest.CaptureFixture[str]) -> None:
    instance = write(tmp_path / "x.wcnf", instance_text(4))
    answer = write(tmp_path / "answer", "o 4\ns OPTIMUM FOUND\nv 1\n")
    assert main(["check", str(instance), str(answer)]) == 0
    assert capsys.readouterr().out == "optimum, cost 4\n"
    assert main(["check", str(instance), str(answer), "--optimum", "3"]) == 1
    assert capsys.readouterr().out.startswith("wrong")
