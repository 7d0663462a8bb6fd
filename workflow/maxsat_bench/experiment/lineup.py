"""Which solvers an experiment runs: those of its file, or those that were asked for."""

import re
from dataclasses import dataclass, replace
from pathlib import Path

from maxsat.options import option_name
from maxsat_bench.errors import InputError
from maxsat_bench.experiment.document import Document, at
from maxsat_bench.experiment.own_encodings import OwnEncodings
from maxsat_bench.experiment.solvers import (
    KINDS,
    Solver,
    command_solver,
    giving_models,
    is_default,
    named_solver,
    obstacle_to_proof,
    proving,
    split_command,
    with_encoding,
    with_threads,
)
from maxsat_bench.experiment.sweeps import Entry, filled, read_entries
from maxsat_bench.peers.missing import NotInstalledError


@dataclass(frozen=True)
class Lineup:
    solvers: tuple[Solver, ...]
    repeats: dict[int, tuple[Solver, ...]]
    warnings: tuple[str, ...]

    def giving_models(self) -> "Lineup":
        repeats = {seed: tuple(map(giving_models, own)) for seed, own in self.repeats.items()}
        return replace(self, solvers=tuple(map(giving_models, self.solvers)), repeats=repeats)


def choose_lineup(
    document: Document, wanted: list[str], seed: int | None, seeds: list[int], certify: bool
) -> Lineup:
    entries = {entry.name: entry for entry in read_entries(document)}
    warnings: list[str] = []

    def certified(solver: Solver) -> Solver:
        own = entries[solver.name].fields if solver.name in entries else {}
        if not own.get("certify", certify):
            return solver
        if obstacle := obstacle_to_proof(solver):
            warnings.append(f"{solver.name} is not asked for a proof: {obstacle}")
            return solver
        return proving(solver)

    def with_seed(seed: int | None) -> tuple[Solver, ...]:
        defined = {}
        # Those that are not wanted need not be installed.
        for name, entry in entries.items():
            try:
                if not wanted or name in wanted:
                    defined[name] = _read_solver(document, entry, seed)
            except NotInstalledError:
                if wanted or not entry.fields.get("optional"):
                    raise
                warnings.append(f"{name} is not installed, so it is left out")
        return tuple(map(certified, _chosen_solvers(wanted, defined, seed)))

    solvers = with_seed(seeds[0] if seeds else seed)
    if not solvers:
        raise InputError(f"{document.place('solvers')}: none of the solvers is installed")
    repeats = {each: solvers if each == seeds[0] else with_seed(each) for each in seeds}
    return Lineup(solvers, repeats, tuple(dict.fromkeys(warnings)))


def _read_solver(document: Document, entry: Entry, seed: int | None) -> Solver:
    own = OwnEncodings(entry.fields, document.path.absolute().parent)
    entry, fields = replace(entry, fields=own.fields), own.fields
    solver = (_read_command if "command" in fields else _read_preset)(document, entry, seed)
    with at(document.place("solvers", entry.index, "threads")):
        solver = with_threads(solver, int(fields["threads"]))
    if fields["encode"] is not None and not solver.preset:
        with at(document.place("solvers", entry.index, "encode")):
            solver = with_encoding(solver, fields["encode"])
    return replace(
        own.stamped(solver),
        name=entry.name,
        format=fields.get("format", solver.format),
        trusted=fields.get("trust", False),
        kinds=tuple(fields.get("kinds", KINDS)),
        statistics=_read_patterns(document, entry),
    )


def _read_patterns(document: Document, entry: Entry) -> dict[str, str]:
    patterns = dict(entry.fields.get("statistics", {}))
    for name, pattern in patterns.items():
        with at(document.place("solvers", entry.index, "statistics", name)):
            try:
                groups = re.compile(pattern).groups
            except (re.error, OverflowError) as error:
                raise InputError(f"'{pattern}' is not a regular expression: {error}") from None
            if groups != 1:
                raise InputError(
                    f"'{pattern}' needs one pair of parentheses around the value, as in "
                    r"'restarts: (\d+)'; write any other group as (?:...)"
                )
    return patterns


def _read_preset(document: Document, entry: Entry, seed: int | None) -> Solver:
    preset, options = entry.fields["preset"], entry.fields.get("options", {})
    with at(document.place("solvers", entry.index, "preset")):
        plain = named_solver(preset, {}, seed)
    if entry.fields["encode"] is not None and plain.preset:
        with at(document.place("solvers", entry.index, "encode")):
            if any(option_name(key) == "constraint_encoding" for key in options):
                raise InputError("give either 'encode' or the option constraint_encoding")
            options = {**options, "constraint_encoding": entry.fields["encode"]}
    with at(document.place("solvers", entry.index, "options")):
        solver = named_solver(preset, options, seed)
    # The combination that is the preset itself shares the preset's runs.
    is_plain = all(key != "seed" and is_default(preset, key, options[key]) for key in options)
    return plain if entry.sweep and is_plain else solver


def _read_command(document: Document, entry: Entry, seed: int | None) -> Solver:
    keys, command = ("solvers", entry.index, "command"), entry.fields["command"]
    with at(document.place(*keys)):
        if "preset" in entry.fields or "options" in entry.fields:
            raise InputError("a solver has either a 'command', or a 'preset' with 'options'")
        if isinstance(command, str):
            words = split_command(command)
        else:
            words = [document.spelling(*keys, n) for n in range(len(command))]
        # An empty value is how a sweep leaves a flag out.
        values = entry.fields.get("parameters", {})
        words = [filled(word, values) for word in words if filled(word, values) or not word]
        if not words:
            raise InputError("the command is empty")
        return command_solver(entry.name, words, document.path.absolute().parent, seed)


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
