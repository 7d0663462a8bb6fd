"""A command's version changes when what it runs does, and it runs from a private folder."""

import shutil
import subprocess
import sys
from zipfile import ZipFile

import pytest

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.limits import Limits
from maxsat_bench.experiment.solvers import command_solver, split_command
from maxsat_bench.instances.catalogue import Catalogue
from maxsat_bench.instances.discovery import Instance
from maxsat_bench.run.definition import Run
from maxsat_bench.run.store import Store
from maxsat_bench.run.worker import Worker
from tests.workflow.project import write

SH, PYTHON = "#!/bin/sh\n", sys.executable
INNER = SH + "echo o @\n"
PRINTS = "print('o @')\n"


def needs(program):
    return pytest.mark.skipif(not shutil.which(program), reason=f"{program} is not installed")


def lay_out(folder, files, answer):
    for name, text in files.items():
        write(folder / name, text.replace("@", str(answer)), executable=text.startswith("#!"))


def outcome(folder, command):
    """The version, and what a run prints."""
    path = write(folder / "set" / "x.wcnf", "h 1 0\n1 -1 0\n")
    instance = Instance("x", "f", path, Catalogue(folder / "results/c").facts(path), None)
    run = Run(command_solver("s", split_command(command), folder, None), instance, Limits(), None)
    store = Store(folder / "results/.store/runs")
    shutil.rmtree(store.folder, ignore_errors=True)
    store.folder.mkdir(parents=True)
    Worker(store, store.folder, lambda _: None).work([run])
    return run.solver.version, store.output(run.key)[0].decode().strip()


def check_rebuild(folder, command, build):
    build(1)
    first = outcome(folder, command)
    assert first[1] == "o 1"
    write(folder / "notes.txt", "unrelated")
    write(folder / "results/mine/runs.csv", "new results")
    write(folder / "set/new.wcnf", "1 1 0\n")
    assert outcome(folder, command) == first
    build(2)
    second = outcome(folder, command)
    assert second[1] == "o 2"
    assert second[0] != first[0]


SPOILS = 'test -e ./used && exit; ./inner "$1"; touch used; echo junk > ./inner\n'
LAYOUTS = {
    "beside the script": ("e/run", {"e/run": SH + './inner "$1"', "e/inner": INNER}),
    "in the working folder": ("./run", {"run": SH + "./inner $1", "inner": INNER}),
    "from the working folder": ("e/run", {"e/run": SH + "./inner $1", "inner": INNER}),
    "by dirname": ("./run", {"run": SH + 'exec "$(dirname "$0")/b/inner"', "b/inner": INNER}),
    "by variables": ("e/run", {"e/run": SH + 'D=${0%/*}; N=x; "$D/in-$N"', "e/in-x": INNER}),
    "one folder up": ("e/run", {"e/run": SH + 'cd "${0%/*}"; ../t/inner', "t/inner": INNER}),
    "after chmod": (
        "./run",
        {"run": SH + 'cd "${0%/*}"; chmod +x inner; ./inner', "inner": INNER},
    ),
    "data": ("sh e/run.sh", {"e/run.sh": "cat answer", "e/answer": "o @"}),
    "spoiling": ("e/run", {"e/run": SH + SPOILS, "e/inner": INNER}),
    "spoiling by dirname": ("e/run", {"e/run": SH + 'cd "${0%/*}"\n' + SPOILS, "e/inner": INNER}),
    "spoiling the working folder": ("./run", {"run": SH + SPOILS, "inner": INNER}),
    "an entry": (
        "./e",
        {"e/bin/starexec_run_default": SH + "cat ../d*/*", "e/data/a": "o @", "e/bin/z": SH},
    ),
    "an entry's script": (
        "e/bin/starexec_run_x",
        {"e/bin/starexec_run_x": SH + SPOILS, "e/bin/inner": INNER},
    ),
    "inline": ("sh -c './inner $1' sh", {"inner": INNER}),
    "wrapped": ("timeout 60 e/run", {"e/run": SH + "./inner", "e/inner": INNER}),
    "a module": (f"{PYTHON} -m s", {"s.py": "import helper", "helper.py": PRINTS}),
    "a package": (
        f"env PYTHONPATH=src {PYTHON} -m s",
        {"src/s/__init__.py": "", "src/s/__main__.py": "from . import a", "src/s/a.py": PRINTS},
    ),
    "a sibling module": (f"{PYTHON} e/s.py", {"e/s.py": "import a", "e/a.py": PRINTS}),
    "a module in a script": ("./run", {"run": SH + f"{PYTHON} -m s", "s.py": PRINTS}),
    "called from Python": (
        f"{PYTHON} e/s.py",
        {"e/s.py": "import os; os.execl(os.path.dirname(__file__) + '/in', 'in')", "e/in": INNER},
    ),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_scripts(tmp_path, monkeypatch, layout):
    monkeypatch.setenv("PYTHONDONTWRITEBYTECODE", "1")
    command, files = LAYOUTS[layout]
    folder = tmp_path / "my work"
    check_rebuild(folder, command, lambda answer: lay_out(folder, files, answer))
    assert not list(folder.rglob("used"))


def test_a_link_to_a_script_and_a_program_on_the_path(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path / "modules"), prepend=":")
    files = {"e/run": SH + "./middle", "e/middle": SH + "exec inner $1", "modules/inner": INNER}
    (tmp_path / "link").symlink_to("e/run")
    check_rebuild(tmp_path, "./link", lambda answer: lay_out(tmp_path, files, answer))


def test_neighbours_and_logs_are_no_part_of_a_version(tmp_path):
    script = SH + f'"${{0%/*}}"/inner; echo ran >> {tmp_path}/e/calls'
    lay_out(tmp_path, {"e/run": script, "e/inner": INNER, "e/other": INNER}, 1)
    first = outcome(tmp_path, "e/run")
    lay_out(tmp_path, {"e/other": INNER}, 2)
    assert outcome(tmp_path, "e/run") == first


def test_an_entry_with_several_scripts_must_be_told_which(tmp_path):
    lay_out(tmp_path, {"e/bin/starexec_run_a": SH, "e/bin/starexec_run_b": SH}, 1)
    with pytest.raises(InputError, match="bin/starexec_run_a, bin/starexec_run_b"):
        command_solver("s", ["./e"], tmp_path, None)


@needs("gcc")
@pytest.mark.parametrize("command", ["e/bin/solver", "e/bin/run"])
def test_a_shared_library(tmp_path, command):
    main = '#include <stdio.h>\nint f(); int main() { printf("o %d\\n", f()); }'
    files = {"e/bin/run": SH + "./solver", "m.c": main, "e/lib/f.c": "int f() { return @; }"}

    def build(answer):
        lay_out(tmp_path, files, answer)
        steps = "gcc -shared -fPIC e/lib/f.c -o e/lib/libf.so; test -e e/bin/solver || "
        steps += "gcc m.c -Le/lib -lf '-Wl,-rpath,$ORIGIN/../lib' -o e/bin/solver"
        subprocess.run(steps, shell=True, cwd=tmp_path, check=True)

    check_rebuild(tmp_path, command, build)


@pytest.fixture(scope="module")
def classes(tmp_path_factory):
    """S prints what its helper H returns, and the two builds differ in H alone."""
    folder = tmp_path_factory.mktemp("java")
    source = 'class S { public static void main(String[] a) { System.out.println("o " + H.f()); } }'
    write(folder / "S.java", source + '\nclass H { static String f() { return "one"; } }')
    subprocess.run(["javac", "S.java"], cwd=folder, check=True)
    main, helper = ((folder / name).read_bytes() for name in ("S.class", "H.class"))
    return main, lambda answer: helper.replace(b"\0\3one", b"\0\1%d" % answer)


@needs("javac")
@pytest.mark.parametrize(
    "command",
    [
        "java -cp lib/a.jar:lib/b.jar S",
        "java -cp 'lib/*' S",
        "java -cp . S",
        "java -jar lib/a.jar",
        "env CLASSPATH=lib/a.jar:lib/b.jar java S",
        "./run",
    ],
)
def test_java(tmp_path, classes, command):
    main, helper = classes
    manifest = "Manifest-Version: 1.0\nMain-Class: S\n" + "Class-Path: b.jar\n" * (
        "-jar" in command
    )
    write(tmp_path / "run", SH + "java -cp lib/a.jar:lib/b.jar S", executable=True)
    (tmp_path / "lib").mkdir()
    (tmp_path / "S.class").write_bytes(main)
    with ZipFile(tmp_path / "lib/a.jar", "w") as jar:
        jar.writestr("META-INF/MANIFEST.MF", manifest)
        jar.writestr("S.class", main)

    def build(answer):
        if "-cp ." in command:
            (tmp_path / "H.class").write_bytes(helper(answer))
        with ZipFile(tmp_path / "lib/b.jar", "w") as jar:
            jar.writestr("H.class", helper(answer))

    check_rebuild(tmp_path, command, build)
