"""The command line of `maxsat-bench`."""

from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from pathlib import Path

from maxsat_bench.cli.import_parser import add_import_arguments


def parse(words: Sequence[str]) -> Namespace:
    split = words.index("--") if "--" in words and words[0] == "run" else len(words)
    parser = build_parser()
    parser.set_defaults(snakemake_arguments=list(words[split + 1 :]))
    return parser.parse_args(words[:split])


def build_parser() -> ArgumentParser:
    parser = ArgumentParser(
        prog="maxsat-bench",
        description="Run MaxSAT solvers under limits, check their answers, and draw the results.",
    )
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")
    for name, summary, add_arguments in (
        ("run", "run experiments, or carry on with them", _run),
        ("status", "tell what is done, wrong and left", _status),
        ("report", "redraw a results folder, finished or not", _report),
        ("compare", "tell whether a change has made a solver wrong, or slower", _compare),
        ("merge", "take in the runs that another machine has made", _merge),
        ("import", "make a results folder of runs that others published", _import),
        ("list", "name the experiments, solvers, suites and published tables", _list),
        ("init", "write an experiment file to start from", _init),
        ("fetch", "download suites of instances", _fetch),
        ("check", "judge one answer to one instance", _check),
        ("check-encoding", "test an encoding, and measure it", _check_encoding),
        ("shrink", "cut an instance down while a solver still fails on it", _shrink),
        ("pack", "make an archive of a results folder, for a paper's readers", _pack),
        ("verify", "check such an archive, and run nothing from it", _verify),
    ):
        add_arguments(commands.add_parser(name, help=summary, description=summary.capitalize()))
    return parser


def _run(parser: ArgumentParser) -> None:
    parser.epilog = (
        "With no experiment, --solvers makes an ad hoc one; with neither, the default experiments "
        "run offline on generated instances. Arguments after -- go to Snakemake."
    )
    add = parser.add_argument
    add("experiment", nargs="*", metavar="NAME | FILE.yaml", help="the experiments to run")
    add(
        "--instances",
        action="extend",
        nargs="+",
        metavar="DIR",
        help="folders, files, archives, .txt lists or suites, in place of the experiment's",
    )
    add("--generated", action="store_const", const=True, help="use generated instances, offline")
    _public(parser)
    add("--solvers", action="append", metavar="A,B", help="names, or paths of programs or entries")
    _limits(parser)
    add("--grace", metavar="15s", help="time from SIGTERM to SIGKILL (default: 2s)")
    add("--limits", choices=["published"], help="use the limits of the experiment's paper")
    add("--seeds", action="append", metavar="1,2,3", help="repeat every run with each of these")
    add("--rerun", action="append", metavar="SOLVER", help="make this solver's stored runs again")
    add("--retry-errors", action="store_const", const=True, help="make each `error` run again")
    add("--dry-run", action="store_const", const=True, help="only count the runs and their cost")
    add(
        "--fail-on",
        action="append",
        metavar="wrong,error,contradicted",
        help="exit with 1 on these",
    )
    add("--name", help="the folder under results/ (default: the experiment's name, or ad-hoc)")
    add("--cores", metavar="N", help="cores to use (default: as many as is fair)")
    add("--directory", metavar="DIR", help="where results/ is (default: here)")
    _rivals(parser)
    _selection(parser)
    _downloads(parser)
    _proofs(parser)


def _status(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("experiment", nargs="*", metavar="NAME | FILE.yaml | FOLDER", help="default: all")
    add("--directory", type=Path, default=".", metavar="DIR", help="where results/ is")


def _proofs(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("proofs").add_argument
    add(
        "--certify", action="store_const", const=True, help="ask for proofs, and run VeriPB on them"
    )
    add("--keep-proofs", action="store_const", const=True, help="in results/NAME/proofs/")
    add("--check-time", metavar="1h", help="for VeriPB (default: 10 times the limit, or 120s)")
    add("--check-memory", metavar="8GB", help="for VeriPB (default: the limit, or 2GB)")
    add("--max-proof-size", metavar="4GB", help="larger proofs are not checked (default: 4GB)")


def _report(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("folder", type=Path, help="such as results/NAME")
    add("--time", metavar="10s", help="draw as if this lower time limit had applied")
    add("--output", type=Path, metavar="DIR", help="default: the folder, or at-10s/ inside it")
    _rivals(parser)
    _downloads(parser)


def _merge(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("sources", nargs="+", type=Path, metavar="DIRECTORY", help="where its results/ is")
    add("--directory", type=Path, default=".", metavar="DIR", help="where ours is (default: here)")


def _compare(parser: ArgumentParser) -> None:
    parser.epilog = "Exits with 1 if NEW has a wrong answer, or is shown to be slower."
    add = parser.add_argument
    add("old", type=Path, metavar="OLD", help="a results folder")
    add("new", type=Path, metavar="NEW", help="another, or the same one with --solver")
    meaning = "compare only these solvers (default: pair them by name)"
    add("--solver", action="append", default=[], metavar="NAME | OLD=NEW", help=meaning)
    meaning = "the slowdown that passes (default: 0.1, or 1 between different CPUs)"
    add("--margin", type=float, metavar="0.1", help=meaning)
    clocks = ["cpu_time", "wall_time", "solve_time"]
    add("--measure", choices=clocks, help="default: the clock of the time limits")


def _import(parser: ArgumentParser) -> None:
    add_import_arguments(parser)
    _downloads(parser)


def _list(parser: ArgumentParser) -> None:
    parser.add_argument("topic", nargs="?", choices=["experiments", "solvers", "suites", "tables"])


def _init(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("file", nargs="?", type=Path, default="experiment.yaml", help="default: %(default)s")
    add("--from", dest="original", metavar="NAME", help="copy one of the packaged experiments")


def _fetch(parser: ArgumentParser) -> None:
    parser.add_argument("names", nargs="*", metavar="NAME", help="suites, or experiments")
    parser.add_argument("--check", action="store_true", help="test the sources; download nothing")
    _public(parser)
    _selection(parser)
    _downloads(parser)


def _check(parser: ArgumentParser) -> None:
    parser.epilog = (
        "Exits with 1 if the answer is wrong or cannot be read, "
        "and with 3 if a proof is given but does not certify it."
    )
    add = parser.add_argument
    add("instance", type=Path)
    add("output", type=Path, help="what the solver printed, or - for stdin")
    add("--optimum", default="", metavar="COST", help="the known optimum, or unsat")
    add("--proof", type=Path, metavar="FILE", help="a VeriPB proof of the answer")


def _check_encoding(parser: ArgumentParser) -> None:
    parser.epilog = "Exits with 1 if an encoding is wrong."
    add = parser.add_argument
    add("names", nargs="+", metavar="NAME", help="built in, installed, MODULE:NAME, FILE.py or all")
    add("--table", action="store_true", help="print a Markdown table")


def _shrink(parser: ArgumentParser) -> None:
    parser.epilog = "The output always holds the smallest instance so far, so Ctrl-C loses nothing."
    add = parser.add_argument
    add("instance", type=Path)
    add("--solver", required=True, help="a name, a program's path, or a command in quotes")
    add("--output", type=Path, default="small.wcnf", metavar="FILE", help="default: %(default)s")
    add("--experiment", metavar="FILE.yaml", help="where the solver and its limits are defined")
    _limits(parser)


def _pack(parser: ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, help="such as results/NAME")
    parser.add_argument("--output", type=Path, metavar="paper.zip", help="default: NAME.zip")


def _verify(parser: ArgumentParser) -> None:
    parser.epilog = "Exits with 1 if anything differs."
    parser.add_argument("archive", type=Path, help="what pack wrote, or a results folder")
    meaning = "where the instances are: folders, archives, lists or generated sets"
    parser.add_argument("--instances", action="extend", nargs="+", metavar="DIR", help=meaning)


def _limits(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--time", metavar="10s", help="CPU time for each run (default: 1000s)")
    add("--wall", metavar="10s", help="wall time for each run")
    add("--memory", metavar="2GB", help="memory for each run (default: 2GB)")
    add("--seed", metavar="N", help="the solvers' random seed")


def _rivals(parser: ArgumentParser) -> None:
    meaning = "rank among these published runs: tables by name, files or imports"
    parser.add_argument("--rivals", action="extend", nargs="+", metavar="TABLE", help=meaning)


def _public(parser: ArgumentParser) -> None:
    meaning = "use the instances and limits of our reference run"
    parser.add_argument("--public", action="store_const", const=True, help=meaning)


def _selection(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--sample", metavar="N", help="take only this many instances")
    add("--max-size", metavar="20MB", help="leave out larger instance files")


def _downloads(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--cache", metavar="DIR", help="where downloads are kept (default: ~/.cache/maxsat-bench)")
    add("--mirror", metavar="URL", help="a server to download from instead")
