import sys
from dataclasses import fields
from pathlib import Path

import pytest

from maxsat_bench.cli.parser import build_parser
from maxsat_bench.errors import InputError
from maxsat_bench.experiment.definition import Experiment
from maxsat_bench.experiment.limits import Limits, parse_memory, parse_time
from maxsat_bench.experiment.loading import load_experiments, packaged_experiments
from maxsat_bench.experiment.settings import Settings, read_settings
from maxsat_bench.instances.sources import locate
from tests.workflow.project import write


def load(**config: object) -> list[Experiment]:
    return load_experiments(read_settings(config))


@pytest.mark.parametrize(
    ("text", "seconds"),
    [(90, 90), ("10 minutes", 600), ("1.5H", 5400), ("1h 30m", 5400), ("0:30:00", 1800)],
)
def test_times(text: object, seconds: float) -> None:
    assert parse_time(text) == seconds


@pytest.mark.parametrize("text", ["-5s", "1,5s", "1 000", "10:00", "1.2.3", "inf", "", "5 GB"])
def test_doubtful_times_are_refused(text: str) -> None:
    with pytest.raises(ValueError, match="not a time limit"):
        parse_time(text)


def test_memory() -> None:
    assert [parse_memory(text) for text in ("2G", "512 MiB", "1.5gb")] == [2048, 512, 1536]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_yaml_as_people_save_it(tmp_path: Path, encoding: str, newline: str) -> None:
    text = "title: Größe\n\ninstances: [x]\nsolvers: [msu3]\nlimits: {time: 010, memory: 2G}\n"
    (tmp_path / "e.yaml").write_text(text, encoding, newline=newline)
    (experiment,) = load(experiment=str(tmp_path / "e.yaml"))
    assert (experiment.title, experiment.limits) == ("Größe", Limits(10, 2048))


def test_a_legacy_code_page_is_refused_except_in_comments(tmp_path: Path) -> None:
    path = tmp_path / "e.yaml"
    path.write_text("# Größe\ninstances: [x]\nsolvers: [msu3]\n", "latin-1")
    assert load(experiment=str(path))[0].name == "e"
    path.write_text("solvers: [msu3]\ninstances: [Größe]\n", "latin-1")
    with pytest.raises(InputError, match=r"e\.yaml:2: this is not UTF-8"):
        load(experiment=str(path))


def test_the_default_is_seven_packaged_experiments_on_generated_instances() -> None:
    experiments = load()
    assert len({experiment.name for experiment in experiments} & set(packaged_experiments())) == 7
    assert {locate(source).form for e in experiments for source in e.sources} == {"generated"}
    assert {e.limits.time for e in experiments} == {read_settings({}).generated_time}


def test_flags_override_the_file(tmp_path: Path) -> None:
    (paper,) = load(experiment="msu-2007", instances=str(tmp_path), solvers="msu3,rc2", time="5s")
    assert [solver.name for solver in paper.solvers] == ["msu3", "rc2"]
    assert [source.text for source in paper.sources] == [str(tmp_path)]
    assert (paper.limits, paper.kinds) == (Limits(5, 2048), ("plain",))
    (published,) = load(experiment="msu-2007", generated=True, limits="published", memory="1G")
    assert published.limits == Limits(1000, 1024)


def test_every_flag_of_run_has_a_config_twin() -> None:
    flags = set(vars(build_parser().parse_args(["run"]))) - {"command"}
    assert flags <= {setting.name for setting in fields(Settings)}
    with pytest.raises(InputError, match="did you mean 'solvers'"):
        read_settings({"solver": "msu3"})


def test_recorded_commands_hold_no_path_of_this_machine() -> None:
    built_in, peer = load(solvers="msu3,rc2", seed=7)[0].solvers
    assert built_in.command[0] == peer.command[0] == sys.executable
    assert " ".join(built_in.portable_command) == (
        "python -m maxsat --solver msu3 -o seed=7 {instance}"
    )
    assert "/" not in " ".join(peer.portable_command)


def test_a_solver_is_the_content_of_its_files_relative_to_the_yaml(tmp_path: Path) -> None:
    program = write(tmp_path / "bin" / "solve", "#!/bin/sh\n", executable=True)
    tuning = write(tmp_path / "tuning.ini", "a=1")
    command = "[bin/solve, --tuning=tuning.ini, -v, 010, no]"
    path = write(tmp_path / "e.yaml", f"instances: x\nsolvers: [{{name: s, command: {command}}}]")

    def version() -> str:
        return load(experiment=str(path))[0].solvers[0].version

    words = load(experiment=str(path))[0].solvers[0].command
    assert words == (str(program), f"--tuning={tuning}", "-v", "010", "no", "{instance}")
    first = version()
    program.touch()
    assert version() == first
    tuning.write_text("a=2")
    second = version()
    program.write_text("#!/bin/sh\nexit\n")
    assert len({first, second, version()}) == 3
