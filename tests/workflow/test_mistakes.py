"""Each mistake gets one message, with its place, before anything is run or written."""

from pathlib import Path

import pytest

from maxsat_bench.cli import main
from tests.workflow.project import instance_text, write

GOOD = "instances: [set]\nsolvers:\n  - msu3\n"


@pytest.fixture(autouse=True)
def folder(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("snakemake.cli.main", lambda *_: pytest.fail("the workflow was started"))
    write(tmp_path / "set" / "a.wcnf", instance_text(1))
    write(tmp_path / "empty" / "README.md", "Nothing yet.")
    write(tmp_path / "plain-file", "#!/bin/sh\n")


def refusal(capsys: pytest.CaptureFixture[str], *arguments: str) -> str:
    assert main(arguments) == 1
    (message,) = capsys.readouterr().err.splitlines()
    assert not Path("results").exists()
    return message


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("instances: [set]\nsolver: [msu3]\n", 2, "unknown key 'solver'; did you mean 'solvers'?"),
        (GOOD + "Limits: {time: 1s}\n", 4, "did you mean 'limits'?"),
        (GOOD + "limits:\n  time: 1s\n  memroy: 1G\n", 6, "did you mean 'memory'?"),
        (GOOD + "limits:\n  time: soon\n", 5, "'soon' is not a time limit"),
        (GOOD + "limits: {time: 0}\n", 4, "'0' is not a time limit"),
        (GOOD + "limits: {memory: 2048}\n", 4, "write it with a unit"),
        (GOOD + "limits:\n", 4, "'limits' needs a value"),
        (GOOD + "  - rc22\n", 4, "unknown solver 'rc22'; did you mean 'rc2'?"),
        (GOOD + "  - msu3\n", 4, "two solvers are named 'msu3'"),
        (GOOD + "  - name: x\n    preset: msu3\n    options: {encodng: bdd}\n", 6, "encoding"),
        (GOOD + "  - {name: x, preset: msu3, options: {encoding: totaliser}}\n", 4, "totalizer"),
        (GOOD + "  - {name: rc2, options: {trim: 1}}\n", 4, "takes no options"),
        (GOOD + "  - {command: [cat]}\n", 4, "needs a 'name'"),
        (GOOD + "  - {name: x, command: [./absent]}\n", 4, "absent does not exist"),
        (GOOD + "  - {name: x, command: [./plain-file]}\n", 4, "chmod +x"),
        (GOOD + "  - {name: x, command: [sh, absent.sh]}\n", 4, "absent.sh does not exist"),
        (GOOD + "  - {name: x, command: [cat, {instance}]}\n", 4, "braces need quotes"),
        (GOOD + "  - name: x\n    command: cat < {instance}\n", 5, "no shell runs the command"),
        (GOOD + "\t- msu1\n", 4, "does not allow a tab"),
        (GOOD + "solvers: [msu1]\n", 4, "'solvers' is given twice"),
        (GOOD + "kinds: [wieghted]\n", 4, "did you mean 'weighted'?"),
        (GOOD + "name: ../up\n", 4, "cannot name a folder"),
        (GOOD + "name: reference\n", 4, "has another use"),
        (GOOD + "claims: msu-2070\n", 4, "did you mean 'msu-2007'?"),
        (GOOD + "outputs:\n  - {kind: cactos, name: x}\n", 5, "did you mean 'cactus'?"),
        (GOOD + "outputs:\n  - {kind: summary, name: x, measure: core}\n", 5, "mean 'cores'?"),
        (GOOD + "outputs:\n  - {kind: summary, name: x, measure: host}\n", 5, "cannot be the"),
        (GOOD + "outputs:\n  - {kind: cactus, name: x, width: 3.3m}\n", 5, "is no width"),
        (GOOD + "width: 3mm\n", 4, "is no width"),
        ("solvers:\n  - preset: oll\n    color: #ff0000\ninstances: .", 3, "needs quotes"),
        ("solvers: [{preset: oll, color: bleu}]\ninstances: .", 1, "did you mean 'blue'?"),
        ("solvers: [oll, {preset: msu3, label: oll}]\ninstances: .", 1, "both be shown as"),
        (GOOD + "outputs:\n  - {kind: scatter, name: x}\n", 5, "needs two 'solvers'"),
        (GOOD + "outputs:\n  - {kind: cactus, name: x, solvers: [msu33]}\n", 5, "mean 'msu3'?"),
        (GOOD + "outputs:\n  - {kind: cactus, name: x}\n  - {kind: cactus, name: X}\n", 6, "two"),
        (GOOD + "outputs:\n  - {kind: aborts, name: x, published: t}\n", 5, "no published"),
        (
            GOOD + "published: msu-2007\noutputs:\n  - {kind: aborts, name: x, published: table}\n",
            6,
            "did you mean 'table",
        ),
        ("solvers: [msu3]\ninstances:\n  - set\n  - absent/\n", 4, "there is no folder or file"),
        ("solvers: [msu3]\ninstances: empty\n", 2, "holds no instances"),
        ("solvers: [msu3]\ninstances: [satlib2007]\n", 2, "did you mean 'satlib-2007'?"),
        ("solvers: [msu3]\n", 1, "'instances' is missing"),
        ("instances: [set]\nsolvers: []\n", 2, "must not be empty"),
        ("- msu3\n", 1, "must be a mapping"),
        ("# To do\n", 1, "the file is empty"),
    ],
)
def test_mistake_in_the_file(
    capsys: pytest.CaptureFixture[str], text: str, line: int, cause: str
) -> None:
    write(Path("mine.yaml"), text)
    message = refusal(capsys, "run", "mine.yaml")
    assert message.startswith(f"mine.yaml:{line}: ")
    assert cause in message


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("run msu2007", "did you mean 'msu-2007'?"),
        ("run absent.yaml", "absent.yaml: no such file"),
        ("run set", "use --instances set"),
        ("run --instances set --solvers msu3,msu3", "two solvers are named 'msu3'"),
        ("run --instances empty --solvers msu3", "holds no instances"),
        ("run --instances set --solvers msu3 --time 5x", "time: '5x' is not a time limit"),
        ("run --instances set --solvers msu3 --cores 0", "cores: '0'"),
        ("run --instances set --solvers msu3 --limits published", "has no published limits"),
        ("run msu-2007 msu4-2008 --name x", "cannot share one name"),
        ("fetch satlib", "did you mean 'satlib-2007'?"),
        ("report absent", "not found"),
        ("check set/a.wcnf absent", "No such file"),
    ],
)
def test_mistake_on_the_command_line(
    capsys: pytest.CaptureFixture[str], arguments: str, cause: str
) -> None:
    assert cause in refusal(capsys, *arguments.split())
