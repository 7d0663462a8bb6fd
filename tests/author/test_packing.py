import csv
import gzip
import hashlib
import json
import shlex
import shutil
import zipfile
from pathlib import Path

import numpy as np
import pytest

from maxsat_bench import load_results
from maxsat_bench.cli import main
from maxsat_bench.cli.parser import build_parser
from maxsat_bench.experiment.outputs import DRAWN
from maxsat_bench.integrity import sealed, unsealed
from maxsat_bench.judge.models import pack_model
from maxsat_bench.report import publish
from maxsat_bench.tables import write_tables
from tests.store.bench import RIGHT, SECOND_BEST, SPIN, Bench
from tests.workflow.project import write

STORED = Path(__file__).parents[1] / "stored"
# Its model is too long for a log.
LONG = 'printf "o $n\\ns OPTIMUM FOUND\\nv 10%03000d\\n" 0'


@pytest.fixture(scope="module")
def packed(tmp_path_factory):
    bench = Bench(tmp_path_factory.mktemp("author"))
    for instance in bench.folder.glob("set/*/*"):
        write(instance, instance.read_text() + "h -3002 0\n")
    long_and_worse = LONG.replace("$n", "99").replace("10%", "01%")
    scripts = {"right": LONG, "wrong": long_and_worse, "slow": SPIN}
    bench.run([bench.solver(*each) for each in scripts.items()], limits={"time": 0.1})
    pack(bench.results(), bench.folder / "paper.zip")
    return bench.folder


def pack(folder, archive):
    write_tables(load_results(folder), folder / "tables")
    write(folder / DRAWN, "{}")
    assert main(["pack", str(folder), "--output", str(archive)]) == 0


def verify(capsys, archive, *instances):
    capsys.readouterr()
    status = main(["verify", str(archive), *(f"--instances={each}" for each in instances)])
    lines = capsys.readouterr().out.splitlines()
    differences = [line[9:] for line in lines if line.startswith("DIFFERS: ")]
    assert status == bool(differences)
    return "\n".join(differences), "\n".join(lines)


def edit_row(path, which, **cells):
    with path.open(newline="") as file:
        rows = list(csv.DictReader(file))
    row = next(row for row in rows if which in row.values())
    row.update(cells)
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, row)
        writer.writeheader()
        writer.writerows(rows)
    return row


def file_of(folder, solver, pattern):
    key = edit_row(folder / "runs.csv", solver)["log"][5:37]
    return next(folder.glob(pattern.format(key=key)))


def edit_record(folder, solver, change):
    path = file_of(folder, solver, "records/*/{key}.json")
    record = unsealed(path.read_bytes())
    change(record)
    path.write_bytes(sealed(record))


def replace_model(folder, with_its_hash):
    path = file_of(folder, "right", "models/{key}.model.gz")
    path.write_bytes(gzip.compress(pack_model(np.zeros(3002, bool))))
    if with_its_hash:
        stamp = {"sha256": hashlib.sha256(path.read_bytes()).hexdigest()}
        edit_record(folder, "right", lambda record: record["files"]["model.gz"].update(stamp))


def drop_row(folder):
    lines = (folder / "runs.csv").read_text().splitlines(keepends=True)
    (folder / "runs.csv").write_text("".join(lines[:-1]))


def swap_names(folder):
    for old, new in (("slow", "spare"), ("right", "slow"), ("spare", "right")):
        edit_row(folder / "runs.csv", old, solver=new)


def replace_text(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new, 1))


FORGERIES = {
    "runs.csv has the status 'optimum', but its record gives 'timeout'": lambda folder: edit_row(
        folder / "runs.csv", "slow", status="optimum"
    ),
    "runs.csv has the cpu_time 0.0001, but": lambda folder: edit_row(
        folder / "runs.csv", "right", cpu_time="0.0001"
    ),
    "runs.csv has the cost 0, but its model costs 1": lambda folder: edit_row(
        folder / "runs.csv", "right", cost="0"
    ),
    "model.gz is not what the run gave": lambda folder: replace_model(folder, False),
    "its model falsifies hard clause 1": lambda folder: replace_model(folder, True),
    "its log gives another answer": lambda folder: edit_record(
        folder, "slow", lambda record: record["evidence"].update(status_lines=["UNSATISFIABLE"])
    ),
    "summary.csv:2, solved of right: it has '7', but runs.csv gives '2'": lambda folder: edit_row(
        folder / "tables/summary.csv", "right", solved="7"
    ),
    "tables/summary.tex:": lambda folder: replace_text(folder / "tables/summary.tex", "& 2", "& 3"),
    "another time limit than experiment.json": lambda folder: replace_text(
        folder / "experiment.json", '"time": 0.1', '"time": 0.05'
    ),
    "runs.csv has 5 of the 6 planned runs": drop_row,
    "gives slow the runs of more than one command": swap_names,
    "bounds.csv is not": lambda folder: edit_row(folder / "bounds.csv", "right", value="0"),
    "it cannot be read: runs.csv:2: status": lambda folder: edit_row(
        folder / "runs.csv", "right", status="solved"
    ),
}


@pytest.mark.parametrize("named", FORGERIES)
def test_a_forgery_is_named_even_if_the_checksums_are_made_again(packed, tmp_path, capsys, named):
    shutil.unpack_archive(packed / "paper.zip", tmp_path)
    folder = tmp_path / "mine"
    FORGERIES[named](folder)
    names = [line[66:] for line in (folder / "SHA256SUMS").read_text().splitlines()]
    sums = (f"{hashlib.sha256((folder / n).read_bytes()).hexdigest()}  {n}\n" for n in names)
    write(folder / "SHA256SUMS", "".join(sums))
    differences, _ = verify(capsys, folder, packed / "set")
    assert named in differences
    assert "since the archive was packed" not in differences


def test_an_honest_archive_is_whole_and_says_what_is_left_unchecked(packed, capsys):
    differences, said = verify(capsys, packed / "paper.zip", packed / "set")
    assert not differences
    assert "Checked: 2 instances, and 4 models of them" in said
    assert "Checked: the statuses, costs and times of 6 runs" in said
    assert "Not checked: 2 instances, such as" in verify(capsys, packed / "paper.zip")[1]

    inside = zipfile.Path(packed / "paper.zip", "mine/")
    assert (inside / "experiment/mine.yaml").read_text() == (packed / "mine.yaml").read_text()
    content = hashlib.sha256((packed / "set/family/1.wcnf").read_bytes()).hexdigest()
    assert f"family/1.wcnf,{content},set," in (inside / "instances.csv").read_text()
    assert "\nsnakemake==" in (inside / "versions.txt").read_text()
    again = build_parser().parse_args(
        shlex.split((inside / "README.md").read_text().split("\n")[-2])[1:]
    )
    assert (again.experiment, again.instances, again.time) == (
        ["experiment/mine.yaml"],
        ["set"],
        "0.1",
    )


def test_changed_missing_and_added_files_and_instances_are_named(packed, tmp_path, capsys):
    shutil.unpack_archive(packed / "paper.zip", tmp_path)
    write(tmp_path / "mine/README.md", "")
    write(tmp_path / "mine/more", "")
    (tmp_path / "mine/instances.csv").unlink()
    write(tmp_path / "set/family/1.wcnf", "1 1 0\n")
    shutil.copy(packed / "set/family/2.wcnf", tmp_path / "set/renamed.wcnf")
    differences, said = verify(capsys, tmp_path / "mine", tmp_path / "set")
    for named in (
        "README.md has changed",
        "more was not",
        "instances.csv is missing",
        "1.wcnf is not",
    ):
        assert named in differences
    assert "Checked: 1 instance, and 2 models" in said


def test_repeats_trust_and_another_experiments_model_are_judged_alike(tmp_path, capsys):
    bench = Bench(tmp_path)
    bench.run([bench.solver("right", RIGHT)], name="earlier")
    silent = bench.solver("silent", 'printf "o $n\\ns OPTIMUM FOUND\\n"', trust=True)
    runs = bench.run([bench.solver("worse", SECOND_BEST), silent], seeds=[1, 2])
    assert runs["status"].value_counts().to_dict() == {"wrong": 4, "optimum": 4}
    pack(bench.results(), tmp_path / "paper.zip")
    differences, said = verify(capsys, tmp_path / "paper.zip", tmp_path / "set")
    assert not differences
    assert "and 6 models" in said

    edit_row(bench.results() / "runs.csv", "worse", status="optimum")
    pack(bench.results(), tmp_path / "paper.zip")
    assert "Warning: verify will name" in capsys.readouterr().err


@pytest.mark.parametrize("version", ["v1", "v2"])
def test_released_results_pack_and_are_said_to_have_no_models(tmp_path, capsys, version):
    top = shutil.copytree(STORED / version, tmp_path / version)
    differences, said = verify(capsys, top / "results/stored", top / "instances")
    runs = json.loads((top / "results/stored/experiment.json").read_text())["finished_runs"]
    assert not differences
    assert "since the archive has no models for them" in said
    assert f"Checked: the statuses, costs and times of {runs} runs" in said


def test_pack_overwrites_only_its_own_archive(packed, tmp_path, capsys):
    own = write(tmp_path / "paper.zip", "my paper")
    assert main(["pack", str(packed / "results/mine"), "--output", str(own)]) == 1
    assert "pack did not write it" in capsys.readouterr().err
    assert own.read_text() == "my paper"
    assert main(["verify", str(own)]) == 1
    assert "not a zip or tar archive" in capsys.readouterr().err


CLAIMS = """claims:
  - {id: x, statement: It wins., parts: [{test: better, measure: par2, solver: a, rival: b}]}
"""
PAPER = """source: A paper
limits: {time: 100, memory_mb: 1024}
solvers: {a: A}
tables: {t1: {kind: aborts, label: Table 1, instances: 9, rows: {a: [3]}}}
"""
ENCODING = """from itertools import combinations
from maxsat.encodings import encoding

@encoding("at-most-one")
def PAIRS(literals, *_):
    return ([-a, -b] for a, b in combinations(literals, 2))
"""
THEIRS = "instance,solver,time,status,cost\n" + "".join(
    f"family/{n}.wcnf,{name},{n}.5,optimum,{n}\n" for n in (1, 2) for name in ("a", "b")
)


@pytest.fixture
def undrawn(monkeypatch):
    """`verify` does not look at figures."""
    monkeypatch.setattr("maxsat_bench.figures.draw_figures", lambda *_: [])


def test_claims_published_numbers_rivals_and_cut_runs_verify_elsewhere(tmp_path, capsys, undrawn):
    bench = Bench(tmp_path / "author")
    named = {"claims": "claims/paper.yaml", "published": "published/paper.yaml"}
    for name, text in zip([*named.values(), "theirs.csv"], (CLAIMS, PAPER, THEIRS), strict=True):
        write(bench.folder / name, text)
    late = 'printf "o 99\\n"; sleep 0.5; ' + RIGHT
    solvers = [bench.solver("a", RIGHT), bench.solver("b", late)]
    outputs = [{"kind": "aborts", "name": "beside", "published": "t1"}]
    fields = {**named, "outputs": outputs, "rivals": [{"source": "theirs.csv", "time": 100}]}
    bench.run(solvers, limits={"time": 9, "wall": 9}, **fields)
    runs = bench.run(solvers, limits={"time": 9, "wall": 0.3}, **fields)
    assert (bench.made, sorted(runs["status"])) == (0, ["optimum"] * 2 + ["timeout"] * 2)
    publish(bench.results())
    assert main(["pack", str(bench.results()), "--output", str(tmp_path / "paper.zip")]) == 0
    moved = bench.folder.rename(tmp_path / "elsewhere")

    differences, said = verify(capsys, tmp_path / "paper.zip", moved / "set")
    assert not differences
    assert "does not write in that way" not in said
    assert "Not checked: that rivals/theirs is what others published" in said
    assert "Not checked: that the published numbers are the paper's" in said
    inside = zipfile.Path(tmp_path / "paper.zip", "mine/experiment/")
    assert [(inside / name).read_text() for name in named.values()] == [CLAIMS, PAPER]


def test_imported_runs_verify_and_are_said_to_be_unchecked(tmp_path, capsys, undrawn):
    source, archive = write(tmp_path / "theirs.csv", THEIRS), tmp_path / "paper.zip"
    assert main(["import", str(source), "--time=100", f"--directory={tmp_path}"]) == 0
    assert main(["pack", str(tmp_path / "results/theirs"), f"--output={archive}"]) == 0
    differences, said = verify(capsys, archive)
    assert not differences
    assert "of tables, against runs.csv" in said
    assert "Not checked: the statuses and times of 4 runs, since others made them" in said
    assert "only a new run" not in said


def test_own_encodings_are_packed_as_they_were_run(tmp_path, capsys):
    bench = Bench(tmp_path, instances=1)
    file = write(tmp_path / "study/code/pairs.py", ENCODING)
    solver = {"name": "own", "preset": "msu1", "options": {"encoding": "code/pairs.py:PAIRS"}}
    bench.run([solver], "study/mine", instances=["../set"])
    bench.results("study/mine").rename(bench.results())
    pack(bench.results(), archive := tmp_path / "paper.zip")
    assert zipfile.Path(archive, "mine/experiment/code/pairs.py").read_text() == file.read_text()

    write(file, file.read_text() + "# changed\n")
    pack(bench.results(), archive)
    assert "the code of the encoding in own is left out" in capsys.readouterr().err
    assert not zipfile.Path(archive, "mine/experiment/code/pairs.py").exists()
