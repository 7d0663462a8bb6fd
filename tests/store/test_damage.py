"""Any damaged file in the store costs at most one run, and is named."""

import json
import random
import re
import shutil
from pathlib import Path

import pytest

from maxsat_bench.errors import InputError
from maxsat_bench.integrity import sealed, unsealed
from maxsat_bench.pipeline import layout
from maxsat_bench.run.plan import Plan
from maxsat_bench.run.records import FORMAT_VERSION
from maxsat_bench.run.store import Store
from tests.store.bench import RIGHT, SECOND_BEST, Bench, outcomes
from tests.workflow.project import Project

KEY = "ab" * 16


def changed_byte(data, rng):
    at = rng.randrange(len(data))
    return data[:at] + bytes([data[at] ^ rng.choice([1, 2, 4, 0x80])]) + data[at + 1 :]


def renamed_key(data, rng):
    keys = list(re.finditer(rb'"\w+(?=": )', data))
    at = rng.choice(keys).end() if keys else 0
    return data[:at] + b"x" + data[at:]


DAMAGE = {
    "cut": lambda data, rng: data[: rng.randrange(len(data))],
    "emptied": lambda *_: b"",
    "deleted": lambda *_: None,
    "changed": changed_byte,
    "renamed": renamed_key,
}


def damage(path, kind, rng):
    """Returns whether anything is left of the file."""
    content = DAMAGE[kind](path.read_bytes(), rng)
    if content is None:
        path.unlink()
    else:
        path.write_bytes(content)
    return bool(content)


@pytest.fixture(scope="module")
def undisturbed(tmp_path_factory):
    """Two solvers' runs are examined and a third's are not, as after an interruption."""
    bench = Bench(tmp_path_factory.mktemp("damage"), instances=1)
    solvers = [bench.solver("good", RIGHT), bench.solver("liar", SECOND_BEST)]
    solvers.append(bench.solver("modest", "echo v 01"))
    bench.run(solvers[:2])
    bench.run(solvers, examine=False)
    shutil.copytree(bench.folder / layout.STORE, bench.folder / "saved")
    return bench, solvers


@pytest.mark.parametrize("kind", DAMAGE)
def test_the_next_run_ends_as_an_undisturbed_one(undisturbed, kind, capsys):
    (bench, solvers), rng = undisturbed, random.Random(kind)
    saved, store = bench.folder / "saved", bench.folder / layout.STORE
    files = sorted(path for path in saved.rglob("*") if path.is_file() and path.stat().st_size)
    assert len(files) == 10, "two caches, three records, an output, two logs and two models"
    for file in files:
        shutil.rmtree(store)
        path = shutil.copytree(saved, store) / file.relative_to(saved)
        is_cache, is_left = len(path.parent.name) > 2, damage(path, kind, rng)

        runs = bench.run(solvers)
        assert outcomes(runs) == [("optimum", 1), ("wrong", None), ("unknown", 99)], path
        assert bench.made == (not is_cache), path
        said = capsys.readouterr().err
        assert said.count(str(path)) == 1 or (is_cache and not is_left), path
        assert (outcomes(bench.run(solvers)), bench.made) == (outcomes(runs), 0)
        assert not capsys.readouterr().err, "it is mended"


def test_no_byte_of_a_record_can_change_unseen(tmp_path):
    store = Store(tmp_path)
    store.add(KEY, {"cost": 1.5, "name": "é"}, b"", b"")
    whole = (path := store.path(KEY, "json")).read_bytes()
    for at in range(len(whole)):
        for flip in (2, 4):
            path.write_bytes(whole[:at] + bytes([whole[at] ^ flip]) + whole[at + 1 :])
            assert store.inspect(KEY) == (None, path)
    path.write_bytes(sealed(unsealed(whole) | {"key": "another's"}))
    assert store.inspect(KEY) == (None, path)
    path.write_bytes(sealed(unsealed(whole) | {"format_version": FORMAT_VERSION + 1}))
    with pytest.raises(InputError, match="newer maxsat-bench"):
        store.read(KEY)


@pytest.mark.parametrize("version", ["v1", "v2"])
def test_a_released_record_has_no_checksum_but_its_keys_and_log_are_checked(tmp_path, version):
    original = Path(__file__).parents[1] / "stored" / version / layout.RUNS
    store = Store(shutil.copytree(original, tmp_path / "runs"))
    key = store.records()[0][0]
    whole = (path := store.path(key, "json")).read_bytes()
    assert store.inspect(key) == (json.loads(whole), None)
    for name in re.finditer(rb'"\w+(?=": )', whole):
        path.write_bytes(whole[: name.end()] + b"x" + whole[name.end() :])
        assert store.inspect(key) == (None, path), name
    path.write_bytes(whole)
    store.log_path(key).write_bytes(store.log_path(key).read_bytes()[:-1])
    assert store.damaged_file(key) == store.log_path(key)


def test_a_run_that_is_replaced_before_it_is_examined_stays_whole(tmp_path):
    store = Store(tmp_path)
    for output in (b"first", b"second", b"third"):
        store.add(KEY, {}, output, b"")
        with pytest.raises(TypeError):
            store.add(KEY, {"cannot be written": object()}, b"cut short", b"")
        assert (store.output(KEY), store.damaged_file(KEY)) == ((output, b""), None)


@pytest.mark.parametrize("kind", DAMAGE)
def test_a_damaged_copy_of_an_instance_is_made_again(bench, kind, capsys):
    shutil.make_archive(bench.folder / "packed", "zip", bench.folder / "set")
    solvers, rng = [bench.solver("good", RIGHT)], random.Random(kind)
    expected = outcomes(bench.run(solvers, instances=["packed.zip"]))
    for name in ("1.wcnf", ".contents.json"):
        (path,) = (bench.folder / layout.INSTANCES).rglob(name)
        damage(path, kind, rng)
        assert (outcomes(bench.run(solvers, instances=["packed.zip"])), bench.made) == (expected, 0)
        assert str(path) in capsys.readouterr().err or (kind, name) == ("deleted", ".contents.json")


def test_the_command_mends_a_store_that_is_damaged_all_over(tmp_path):
    project, rng = Project(tmp_path, instances=4), random.Random(0)
    command = ("run", "mine.yaml", "--cores", "1", "--", "gather")
    project.run(*command)
    plan = tmp_path / layout.MANIFEST.format(experiment="mine")
    for kind in ("changed", "renamed", "cut"):
        whole = plan.read_bytes()
        damage(plan, kind, rng)
        with pytest.raises(InputError, match=r"mine\.json is damaged"):
            Plan.read(plan)
        plan.write_bytes(whole)
    for folder in (layout.STORE, layout.RUNS):
        files = sorted(
            p for p in (tmp_path / folder).rglob("*") if p.is_file() and p.stat().st_size
        )
        of_runs = [path for path in files if path.parent.parent == tmp_path / layout.RUNS]
        hit = {path.name[:32]: path for path in rng.sample(of_runs, 3)}.values()
        caches = [path for path in files if path not in of_runs]
        for path in [*hit, *caches]:
            damage(path, rng.choice([*DAMAGE]), rng)
        starts, output = len(project.starts()), project.run(*command)
        assert project.outcomes() == [("optimum", cost) for cost in (1, 2, 3, 4)]
        assert len(project.starts()) == starts + len(hit)
        assert all(path.name in output for path in hit)
