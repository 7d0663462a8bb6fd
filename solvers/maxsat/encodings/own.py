"""Encodings of a user's own: how one is written as a function, and how it is loaded."""

# Importing pathlib would slow every start.
# ruff: noqa: PTH100, PTH112, PTH113, PTH116, PTH118, PTH120, PTH123

import os
import sys
from collections.abc import Callable, Iterable
from functools import cache, partial
from importlib import import_module
from types import ModuleType
from typing import NamedTuple, TypeAlias

from maxsat.encodings.interface import KINDS, Clause, Encoding, Handles, OneShotSum, Sink

ENTRY_POINTS = "maxsat.encodings"

Function: TypeAlias = Callable[[list[int], list[int], int, Callable[[], int]], Iterable[Clause]]


class EncodingError(ValueError):
    """A name that leads to no encoding."""


class FunctionSum(OneShotSum):
    def __init__(self, function: Function, sink: Sink, encoding: Encoding) -> None:
        super().__init__(sink, encoding)
        self._function = function

    def _clauses(self, bound: int) -> Iterable[Clause]:
        new_variable = partial(self._sink.new_variables, 1)
        clauses = self._function(list(self._literals), list(self._weights), bound, new_variable)
        # Copies, since the function may go on to change a list that it has yielded.
        return (tuple(map(int, clause)) for clause in clauses)


def encoding(handles: Handles) -> Callable[[Function], Encoding]:
    """Make an encoding of a function of (literals, weights, bound, new_variable).

    It gives clauses that say that the weights of the true literals sum to at most the bound.
    """
    if handles not in KINDS:
        raise ValueError(f"say what the encoding handles: {', '.join(map(repr, KINDS))}")

    def make(function: Function) -> Encoding:
        summary = (function.__doc__ or "").strip().partition("\n")[0]
        return Encoding(function.__name__, summary, handles, partial(FunctionSum, function))

    return make


class Place(NamedTuple):
    """Where an encoding is, as `[FOLDER/]MODULE[.py][:NAME]` says it."""

    folder: str
    module: str
    attribute: str

    @classmethod
    def of(cls, name: str, start: str = "") -> "Place":
        """A relative folder is taken from `start`."""
        folder, last = os.path.split(name)
        module, _, attribute = last.partition(":")
        return cls(os.path.abspath(os.path.join(start, folder)), module, attribute)

    def __str__(self) -> str:
        return os.path.join(self.folder, f"{self.module}:{self.attribute}".removesuffix(":"))

    @property
    def file(self) -> str | None:
        """The folder's file of that name. Otherwise the module has to be imported."""
        path = os.path.join(self.folder, self.module.removesuffix(".py") + ".py")
        return path if os.path.isfile(path) else None

    @property
    def package(self) -> str:
        return self.module.partition(".")[0]


def is_place(name: str) -> bool:
    return ":" in name or name.endswith(".py")


@cache
def installed() -> dict[str, str]:
    """Each entry point's `module:NAME`, by its name."""
    from importlib.metadata import entry_points

    found = sorted(entry_points(group=ENTRY_POINTS), key=lambda each: each.name)
    return {each.name: f"{each.module}:{each.attr or ''}" for each in found}


def load(place: Place) -> Encoding:
    module = _module(place)
    found = {name: value for name, value in vars(module).items() if isinstance(value, Encoding)}
    if place.attribute in found:
        return found[place.attribute]
    if len(found) == 1 and not place.attribute:
        return found.popitem()[1]
    if hasattr(module, place.attribute):
        raise EncodingError(
            f"{place.attribute} in {place.module} is no encoding: "
            'put @maxsat.encodings.encoding("cardinality"), or another kind, above a function'
        )
    choices = ", ".join(f"{place.module}:{name}" for name in found)
    advice = f"choose from {choices}" if found else "it defines none"
    raise EncodingError(f"{place.module} has no encoding called '{place.attribute}': {advice}")


def _module(place: Place) -> ModuleType:
    file = place.file
    if not file and place.module.endswith(".py"):
        raise EncodingError(f"there is no file {os.path.join(place.folder, place.module)}")
    try:
        if file:
            return _run_file(file, os.stat(file).st_ctime_ns)
        is_beside = os.path.isdir(os.path.join(place.folder, place.package))
        if is_beside and place.folder not in sys.path:
            sys.path.insert(0, place.folder)
        return import_module(place.module)
    except (Exception, SystemExit) as error:
        raise EncodingError(f"{place.module} cannot be loaded: {describe(error)}") from None


@cache
def _run_file(path: str, _changed: int) -> ModuleType:
    """Under a name of its own, since the file may well be called encodings.py."""
    if (folder := os.path.dirname(path)) not in sys.path:
        sys.path.append(folder)
    module = ModuleType(f"maxsat_own_encoding_{len(sys.modules)}")
    module.__file__ = path
    sys.modules[module.__name__] = module
    with open(path, "rb") as file:
        exec(compile(file.read(), path, "exec", dont_inherit=True), vars(module))
    return module


def describe(error: BaseException) -> str:
    """The error in one line, with the last place in the user's code that it passed."""
    import sysconfig
    from traceback import extract_tb

    others = ("<", os.path.dirname(__file__), sysconfig.get_path("stdlib") + "/importlib")
    frames = [f for f in extract_tb(error.__traceback__) if not f.filename.startswith(others)]
    where = f"{frames[-1].filename}, line {frames[-1].lineno}: " if frames else ""
    return f"{where}{type(error).__name__}: {error}"
