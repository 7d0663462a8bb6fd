"""What the store knows about a file holds in every experiment, and its models can be read again."""

import gzip
import shutil
from pathlib import Path

import pytest

import maxsat_bench
from maxsat_bench.cli import main
from maxsat_bench.folders.gathering import store_state
from maxsat_bench.run import worker
from tests.store.bench import RIGHT, SECOND_BEST, Bench, outcomes
from tests.workflow.project import write

WRONG = [("wrong", None)] * 2


@pytest.mark.parametrize("lie", [SECOND_BEST, "echo s UNSATISFIABLE"])
def test_a_model_from_another_experiment_refutes_a_claim(bench, lie):
    liar = bench.solver("liar", lie)
    assert "wrong" not in set(bench.run([liar])["status"])
    plan = bench.plan([liar])[0]
    state = store_state(plan, bench.store)
    bench.run([liar])
    assert store_state(plan, bench.store) == state

    bench.run([bench.solver("good", RIGHT)], "other", examine=False)
    runs = bench.run([liar])
    assert store_state(plan, bench.store) != state
    assert (outcomes(runs), list(runs["best_known_cost"]), bench.made) == (WRONG, [1, 2], 0)
    witness = bench.description()["witnesses"]["family/2.wcnf"]
    assert f"good, in the stored run {witness['key']}, found a model of cost 2" in runs["reason"][1]
    assert list(maxsat_bench.load_model(bench.results(), witness["key"])) == [True, False]


def test_a_model_still_refutes_once_its_run_has_been_made_again(bench, monkeypatch):
    moody = bench.solver("moody", f'if [ "$TIRED" ]; then {SECOND_BEST}; else {RIGHT}; fi')
    bench.run([moody])
    monkeypatch.setenv("TIRED", "1")
    assert outcomes(bench.run([moody], rerun=["moody"])) == WRONG


def test_every_checked_model_is_kept_in_a_bit_for_each_variable(tmp_path):
    bench, size = Bench(tmp_path, instances=0), 100_003
    write(tmp_path / "set/big.wcnf", f"h {size} 0\n5 -1 0\n")
    bits = "printf 'v '; seq 99999 | tr -dc 01 | tr -d '\\n' > x; cat x x | head -c 100002; echo"
    solvers = [bench.solver(name, f"{bits} {last}") for name, last in (("a", 1), ("broken", 0))]
    runs = bench.run([*solvers, bench.solver("silent", "true")])
    assert outcomes(runs) == [("unknown", 5), ("wrong", None), ("unknown", None)]
    good, broken, none = (maxsat_bench.load_model(bench.results(), log) for log in runs["log"])
    digits = "".join(d for d in "".join(map(str, range(1, 100_000))) if d in "01")
    assert "".join("01"[int(bit)] for bit in good) == (digits * 2)[: size - 1] + "1"
    assert (broken[-1], none) == (False, None)
    assert len(gzip.decompress((bench.results() / runs["log"][0]).read_bytes())) < 100
    for path in bench.results().glob("models/*"):
        assert path.stat().st_size < size / 8 + 100
        path.write_bytes(path.read_bytes()[:-9])
    with pytest.raises(maxsat_bench.InputError, match="model is damaged"):
        maxsat_bench.load_model(bench.results(), runs["log"][0])


def test_merging_takes_in_another_machines_runs(tmp_path, monkeypatch, capsys):
    here, there = Bench(tmp_path / "here", 3), Bench(tmp_path / "there", 2)
    script = f'if [ "$THERE" ]; then {RIGHT}; else {SECOND_BEST}; fi'
    solvers = [here.solver("both", script), here.solver("far", "true")]
    shutil.copytree(here.folder / "bin", there.folder / "bin")
    here.run(solvers[:1])
    with monkeypatch.context() as elsewhere:
        elsewhere.setenv("THERE", "1")
        elsewhere.setattr(worker, "cpu_model", lambda: "Other CPU")
        log = Path(there.run(solvers)["log"][3]).name
    next(there.store.folder.glob(f"*/{log}")).write_bytes(b"")

    merge = ["merge", "--directory", str(here.folder)]
    assert main([*merge, str(there.folder)]) == 0
    said = capsys.readouterr()
    assert "took in 1 run; 2 here already, and 1 damaged" in said.out and log in said.err
    assert "1 run timed on Other CPU" in said.out
    runs = here.run(solvers)
    assert here.made == 2
    assert list(runs.query("solver == 'both'")["status"]) == ["wrong", "wrong", "optimum"]
    notes = maxsat_bench.results.caveats(maxsat_bench.load_results(here.results()))
    assert any("2 CPU models" in note for note in notes)

    assert main([*merge, str(there.results())]) == 0
    assert "took in 0 runs" in capsys.readouterr().out
    for mistake in (here.folder, there.folder / "set", tmp_path / "absent"):
        assert main([*merge, str(mistake)]) == 1
