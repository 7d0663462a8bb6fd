"""The one table of options, behind `-o`, `--list`, the experiment schema and the docs."""

from __future__ import annotations

import difflib
from collections.abc import Iterable
from dataclasses import dataclass, field, fields
from typing import Any

from maxsat.encodings.own import EncodingError, installed
from maxsat.encodings.registry import AUTO, ENCODINGS, find_encoding, place_of
from maxsat.oracle import BACK_ENDS
from maxsat.partitioning import PARTITIONERS

__all__ = ["OPTIONS", "Option", "OptionError", "Options"]

Value = bool | int | str

CARDINALITY = tuple(name for name in ENCODINGS if ENCODINGS[name].handles != "at-most-one")
WEIGHTED = tuple(name for name, encoding in ENCODINGS.items() if encoding.handles == "weighted")
ENCODING_OPTIONS = ("encoding", "weighted_encoding", "constraint_encoding")

_ENGINES = (
    "all",
    "modern-oll",
    "polish",
    "second-polish",
    "first-model",
    "local-search",
    "branch-and-bound",
    "integer-programming",
    "oll-without-symmetry",
    "refutation",
    "modern-oll-cadical",
)
_LARGEST_NUMBER = 2**31 - 1
_TRUTH = dict.fromkeys(("true", "yes", "on", "1"), True)
_TRUTH |= dict.fromkeys(("false", "no", "off", "0"), False)


class OptionError(ValueError):
    """An unknown preset, option or value, or an option that the preset cannot honour."""


def option_name(spelling: object) -> str:
    return str(spelling).strip().lower().replace("-", "_")


def suggestion(word: str, known: Iterable[str]) -> str:
    """The end of an error message: the nearest known word, or else all of them."""
    choices = list(known)
    nearest = difflib.get_close_matches(word.lower(), choices, n=1)
    return f"did you mean '{nearest[0]}'?" if nearest else f"choose from {', '.join(choices)}"


@dataclass(frozen=True)
class Option:
    name: str
    default: Value
    allowed: tuple[Value, ...]
    """Empty for a whole number."""
    help: str

    def parse(self, given: object) -> Value:
        """The value that a user's text, or YAML scalar, stands for."""
        text = str(given).strip().lower()
        if isinstance(self.default, bool):
            if text in _TRUTH:
                return _TRUTH[text]
            advice = "use true or false"
        elif isinstance(self.default, int):
            if text.isdecimal() and len(text) <= 10 and int(text) <= _LARGEST_NUMBER:
                return int(text)
            advice = f"use a whole number from 0 to {_LARGEST_NUMBER}"
        else:
            if (word := text.replace("_", "-")) in self.allowed:
                return word
            known = list(map(str, self.allowed))
            if self.name in ENCODING_OPTIONS:
                if place_of(name := str(given).strip()):
                    return _loaded(name)
                known += installed()
            advice = suggestion(word, known)
        raise OptionError(f"'{given}' is not a value of {self.name}: {advice}")

    def is_listed(self, given: object) -> bool:
        return str(given).strip().lower().replace("_", "-") in self.allowed

    def json_schema(self) -> dict[str, object]:
        if self.allowed:
            return {"description": self.help, "enum": list(self.allowed)}
        limits = {"minimum": 0, "maximum": _LARGEST_NUMBER}
        return {"description": self.help, "type": "integer", **limits}


def _loaded(encoding: str) -> str:
    try:
        find_encoding(encoding)
    except EncodingError as error:
        raise OptionError(str(error)) from None
    return encoding


def _option(default: Value, help: str, allowed: Iterable[str] = ()) -> Any:
    values = (False, True) if isinstance(default, bool) else tuple(allowed)
    return field(default=default, metadata={"allowed": values, "help": help})


@dataclass(frozen=True)
class Options:
    """The value of every option in one run. A preset overrides these defaults."""

    sat_solver: str = _option("minisat22", "the SAT back end", BACK_ENDS)
    incremental: bool = _option(True, "keep one SAT solver, or rebuild it for each call")
    seed: int = _option(0, "seeds random choices; unless 0, also shuffles the soft clauses")
    exact: bool = _option(False, "let only integer reasoning close the gap")
    threads: int = _option(1, "how many engines run at once; 0 takes every core")
    encoding: str = _option("bdd", "of the at-most-one or cardinality constraints", ENCODINGS)
    weighted_encoding: str = _option("adder", "of bounds over unequal weights", WEIGHTED)
    constraint_encoding: str = _option(
        AUTO, "of the constraints of a pseudo-Boolean file", (AUTO, *ENCODINGS)
    )
    initial_bounds: str = _option(
        "none", "first find a model, or that and disjoint cores", ("none", "upper", "both")
    )
    trim: int = _option(0, "solve each core again, at most this many times, to shrink it")
    minimise: bool = _option(False, "try to drop each clause of a core in turn")
    minimise_size: int = _option(500, "leave larger cores as they are")
    minimise_failures: int = _option(25, "give up on a core after this many needed clauses")
    minimise_conflicts: int = _option(0, "conflicts for each attempt; 0 sets no limit")
    stratify: bool = _option(False, "take heavy soft clauses first")
    strata: str = _option("diversity", "how far each stratum reaches", ("diversity", "geometric"))
    harden: bool = _option(False, "make hard what a better model cannot afford to falsify")
    bmo: bool = _option(False, "solve weight by weight if each outweighs all below it")
    partition: str = _option("none", "take the soft clauses part by part", ("none", *PARTITIONERS))
    bound: str = _option("equals", "the constraint on blocking variables", ("equals", "at-most"))
    one_blocker: bool = _option(False, "allow one true blocking variable in each clause")
    disjoint_phase: bool = _option(True, "collect disjoint cores before bounding")
    at_least_one: bool = _option(True, "require that a clause of each core fails")
    progression: bool = _option(False, "try bounds that double before bisecting")
    extra_bounds: bool = _option(False, "branch with the semidefinite and colouring bounds too")
    at_most_ones: bool = _option(True, "find soft clauses that exclude one another")
    exhaust: bool = _option(True, "raise a new totalizer's bound as far as is cheap")
    delay_sums: bool = _option(True, "hold new totalizers back until the next model")
    sweep: bool = _option(False, "when cores are many and easy, propagate to find many at once")
    narrow: bool = _option(True, "first look for a large core's failing clause among other cores")
    components: bool = _option(True, "solve the unconnected parts of a large formula in turn")
    group_above: int = _option(20_000, "share selectors above this many soft clauses; 0 never")
    second_sat_solver: bool = _option(True, "in a long run, give turns to OLL on CaDiCaL")
    refutation: bool = _option(True, "one clause from cost 0, give turns to a plain SAT call")
    break_symmetry: bool = _option(True, "give turns to OLL with symmetric models ruled out")
    polish: bool = _option(True, "give turns to short SAT calls near the best model")
    local_search: bool = _option(True, "give turns to local search")
    integer_programming: bool = _option(True, "give turns to HiGHS")
    linear_constraints: bool = _option(True, "give HiGHS a file's constraints, not their clauses")
    branch_and_bound: bool = _option(True, "give turns to branch and bound")
    engine: str = _option("all", "run this engine of auto alone", _ENGINES)


OPTIONS = {
    entry.name: Option(entry.name, getattr(Options, entry.name), **entry.metadata)
    for entry in fields(Options)
}
