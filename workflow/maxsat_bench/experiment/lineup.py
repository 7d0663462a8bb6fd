"""Which solvers an experiment runs: those of its file, or those that were asked for."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.document import Document, at
from maxsat_bench.experiment.missing import NotInstalledError
from maxsat_bench.experiment.solvers import (
    KINDS,
    Solver,
    command_solver,
    named_solver,
    split_command,
)


@dataclass(frozen=True)
class Lineup:
    solvers: tuple[Solver, ...]
    repeats: dict[int, tuple[Solver, ...]]
    left_out: list[str]
    """The optional solvers that are not installed."""


def choose_lineup(
    document: Document | None, wanted: list[str], seed: int | None, seeds: list[int]
) -> Lineup:
    def with_seed(seed: int | None) -> tuple[tuple[Solver, ...], list[str]]:
        defined, left_out = _read_solvers(document, wanted, seed) if document else ({}, [])
        return _chosen_solvers(wanted, defined, seed), left_out

    solvers, left_out = with_seed(seeds[0] if seeds else seed)
    if document and not solvers:
        raise InputError(f"{document.place('solvers')}: none of the solvers is installed")
    repeats = {each: solvers if each == seeds[0] else with_seed(each)[0] for each in seeds}
    return Lineup(solvers, repeats, left_out)


def _read_solvers(
    document: Document, wanted: list[str], seed: int | None
) -> tuple[dict[str, Solver], list[str]]:
    """The file's solvers by name, and those left out. Unwanted ones need not be installed."""
    solvers, names, left_out = {}, set(), []
    for index, entry in enumerate(document.data["solvers"]):
        entry = {"preset": entry} if isinstance(entry, str) else entry
        with at(document.place("solvers", index)):
            if "name" in entry:
                name = document.spelling("solvers", index, "name")
            elif not (name := entry.get("preset", "")):
                raise InputError("this solver needs a 'name'")
            if name in names:
                raise InputError(f"two solvers are named '{name}'; give each its own 'name'")
            names.add(name)
        if not wanted or name in wanted:
            try:
                solver = _read_solver(document, index, {**entry, "name": name}, seed)
            except NotInstalledError:
                if wanted or not entry.get("optional"):
                    raise
                left_out.append(name)
                continue
            solvers[name] = replace(
                solver,
                name=name,
                format=entry.get("format", solver.format),
                trusted=entry.get("trust", False),
                kinds=tuple(entry.get("kinds", KINDS)),
            )
    return solvers, left_out


def _read_solver(document: Document, index: int, entry: dict[str, Any], seed: int | None) -> Solver:
    keys = ("solvers", index)
    if "command" not in entry:
        preset, options = entry.get("preset", entry["name"]), entry.get("options")
        with at(document.place(*keys, "preset")):
            solver = named_solver(preset, {}, seed)
        with at(document.place(*keys, "options")):
            return named_solver(preset, options, seed) if options else solver
    with at(document.place(*keys, "command")):
        if "preset" in entry or "options" in entry:
            raise InputError("a solver has either a 'command', or a 'preset' with 'options'")
        command = entry["command"]
        if isinstance(command, str):
            words = split_command(command)
        else:
            words = [document.spelling(*keys, "command", n) for n in range(len(command))]
        return command_solver(entry["name"], words, document.path.absolute().parent, seed)


def _chosen_solvers(
    wanted: list[str], defined: dict[str, Solver], seed: int | None
) -> tuple[Solver, ...]:
    if not wanted:
        return tuple(defined.values())
    chosen: dict[str, Solver] = {}
    file_names = [Path(word).name for word in wanted]
    with at("solvers"):
        for word in wanted:
            if word in defined:
                solver = defined[word]
            elif "/" in word:
                name = Path(word).name if file_names.count(Path(word).name) == 1 else word
                solver = command_solver(name or word, [word], Path.cwd(), seed)
            else:
                solver = named_solver(word, {}, seed)
            if solver.name in chosen:
                raise InputError(f"two solvers are named '{solver.name}'")
            chosen[solver.name] = solver
    return tuple(chosen.values())
