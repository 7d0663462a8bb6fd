"""The arguments of `maxsat-bench import`."""

from argparse import ArgumentParser
from pathlib import Path


def add_import_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("source", help="an HTML, CSV, ARFF or JSON file, a folder, or a published table")
    add("further", nargs="*", type=Path, metavar="MORE.json", help="mkplot's other files")
    add("--name", help="the folder under results/ (default: the source's name)")
    add("--time", metavar="3600s", help="the runs' time limit, if the source does not say it")
    add("--memory", metavar="32GB", help="the runs' memory limit, for the captions")
    kinds = ["plain", "partial", "weighted"]
    add("--kind", action="append", default=[], choices=kinds, help="what the instances are")
    add("--like", metavar="EXPERIMENT", help="draw its figures and tables, and test its claims")
    add("--rename", action="append", default=[], metavar="OLD=NEW", help="rename a solver")
    add("--directory", metavar="DIR", help="where results/ is (default: here)")

    add = parser.add_argument_group("what the table leaves open").add_argument
    for role in ("solver", "instance", "time", "status", "cost", "family"):
        add(f"--{role}-column", metavar="COLUMN", help=f"name or number of the {role}'s column")
    add("--solver", metavar="NAME", help="the one solver, if no column names it")
    add("--ignore", action="append", default=[], metavar="COLUMN", help="do not read this column")
    add("--where", action="append", default=[], metavar="COLUMN=VALUE", help="read only such rows")
    meaning = "what a word means; COLUMN:WORD=STATUS holds for one column"
    add("--status", action="append", default=[], metavar="WORD=STATUS", help=meaning)
    add("--skip-row", action="append", default=[], metavar="NAME", help="this row is no instance")
    add("--keep-row", action="append", default=[], metavar="NAME", help="this row is an instance")
    add("--unit", choices=["ns", "us", "ms", "s", "min", "h"], help="the unit of bare times")
    add("--decimal", choices=[".", ","], metavar=".|,", help="the decimal mark")
    add("--cells", choices=["times", "costs"], help="what each solver's column holds")
    repeats = ["median", "best", "worst", "first", "last"]
    add("--repeats", choices=repeats, help="which to keep of a solver's runs on one instance")
