"""Lists of values become solvers, and limits come from the file and the flags."""

import pytest

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.limits import Limits
from maxsat_bench.experiment.loading import load_experiments, load_presentation
from maxsat_bench.experiment.settings import read_settings
from maxsat_bench.experiment.solvers import named_solver
from maxsat_bench.peers import PEERS
from tests.workflow.project import write


@pytest.fixture
def load(tmp_path):
    def load(entry, rest="", **settings):
        path = write(tmp_path / "e.yaml", f"instances: .\nsolvers:\n  - {entry}\n{rest}\n")
        return load_experiments(read_settings({"experiment": str(path), **settings}))[0]

    return load


def test_options(load):
    experiment = load(
        "{preset: msu3, options: {encoding: [bdd, totalizer], trim: [0, 5]}}",
        "outputs: [{kind: cactus, name: c, solvers: [msu3]}]",
    )
    solvers = {solver.name: solver for solver in experiment.solvers}
    names = [f"msu3-{e}-trim={t}" for e in ("bdd", "totalizer") for t in (0, 5)]
    assert list(solvers) == names == experiment.outputs[0]["solvers"]
    assert solvers[names[3]].options == {"encoding": "totalizer", "trim": 5}
    assert solvers[names[0]].command == named_solver("msu3", {}, None).command


def test_parameters_and_threads(load):
    entry = (
        '{name: "e{n}", command: "echo --n={n} {flag} {time}", threads: [1, 2],'
        ' parameters: {n: [010, "a b"], flag: ""}}'
    )
    solvers = load(entry).solvers
    assert [(s.name, s.portable_command[1:-1], s.threads) for s in solvers] == [
        (f"e{n}-threads={threads}", (f"--n={n}", "{time}"), threads)
        for n in ("010", "a b")
        for threads in (1, 2)
    ]
    assert [s.name for s in load(entry, solvers="e010-threads=2").solvers] == ["e010-threads=2"]


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("{preset: msu3, options: {trim: []}}", "no value"),
        ("{preset: msu3, options: {trim: [1, 1]}}", "two solvers are named 'msu3-trim=1'"),
        ("{preset: msu3, options: {encoding: [bdd, bbd]}}", "bbd"),
        ("{preset: msu3, options: {trim: [[1]]}}", "trim"),
        (
            f"{{preset: msu3, options: {{trim: {list(range(40))}, seed: {list(range(40))}}}}}",
            "1,600",
        ),
        ("{preset: msu3, parameters: {a: 1}}", "go with a 'command'"),
        ("{name: e, command: echo, parameters: {a: 1}}", "has no {a}"),
        ('{name: e, command: "echo {time}", parameters: {time: 1}}', "by the harness"),
        ("{preset: rc2, threads: 2}", "one thread"),
        ("{preset: auto, threads: 0}", "threads"),
        ("{preset: auto, options: {threads: 0}}", "at least 1"),
    ],
)
def test_mistakes_name_their_line(load, entry, message):
    with pytest.raises(InputError, match=r"e\.yaml:3: ") as caught:
        load(entry)
    assert message in str(caught.value)


def test_the_encodings_study_keeps_its_names():
    names = load_presentation("encodings")[1]
    assert len(names) == 47
    assert {"msu2-bdd", "msu4-sorting-network", "mscg-star-totalizer", "bcd2-adder"} < set(names)


@pytest.mark.parametrize("entry", ["threads: 2", "options: {threads: 2}"])
def test_a_presets_threads_are_reserved_however_they_are_given(load, entry):
    (solver,) = load(f"{{preset: auto, {entry}}}").solvers
    assert solver.threads == solver.options["threads"] == 2
    assert solver.command[-2] in ("2", "threads=2")


def test_limits(load):
    wide = "{name: e, command: echo, threads: 4}"
    assert load(wide, "limits: {wall: 1h, grace: 15}").limits == Limits(14400, 2048, 3600, 15)
    assert load(wide, "limits: {wall: 1h}", generated=True).limits == Limits(8, 2048, 2)
    both = load(wide, "limits: {wall: 1h}", time="10s").limits
    assert (both.deadline, both.clock) == (10, "cpu")


def test_who_is_asked_for_a_proof(load):
    others = "  - {name: plain, preset: auto, certify: false}\n  - rc2\n  - msu3\n"
    experiment = load("auto", f"{others}certify: true\ncheck_time: 1h", max_proof_size="1MB")
    assert [solver.proves for solver in experiment.solvers] == [True, False, False, False]
    assert [text.split()[0] for text in experiment.warnings] == ["rc2", "msu3"]
    limits = experiment.certification
    assert (limits.check_time, limits.max_proof_size) == (3600, 1 << 20)
    assert not load("auto", "certify: true", certify="false").solvers[0].proves


@pytest.mark.skipif(not PEERS["uwrmaxsat"].needs.is_installed(), reason="hermax is not installed")
def test_a_peer_is_slowed_by_polling_only_where_its_models_are_scored(load):
    scored = "outputs: [{kind: anytime-score, name: s}]"
    cases = [load("uwrmaxsat"), load("uwrmaxsat", scored), load("uwrmaxsat", grace="15s")]
    assert ["--poll" in case.solvers[0].command for case in cases] == [False, True, True]
    assert load("{name: c, preset: cpsat, threads: 2}").solvers[0].command[-3:-1] == (
        "--threads",
        "2",
    )
