"""A solver, built in or not, as a command and the version of what it runs."""

import shlex
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Literal, get_args

from maxsat.formula.formula import Kind
from maxsat.options import OPTIONS, OptionError
from maxsat.presets import PRESETS, configure
from maxsat_bench.errors import InputError
from maxsat_bench.experiment.sweeps import spelt
from maxsat_bench.files import hash_file, hash_files, hash_value, signature
from maxsat_bench.peers import PEERS
from maxsat_bench.peers.commands import Home, read_command
from maxsat_bench.peers.presets import preset_version, translation_version
from maxsat_bench.text import suggest

KINDS = ("plain", "partial", "weighted")
INSTANCE, PROOF = "{instance}", "{proof}"


@dataclass(frozen=True)
class Solver:
    name: str
    command: tuple[str, ...]
    """What is run, once {instance}, {proof}, {threads} and {time} are filled in."""
    portable_command: tuple[str, ...]
    """The same wherever the solver is installed. It goes into run keys and into runs.csv."""
    version: str
    signatures: Mapping[Path, str] = field(default_factory=dict)
    """The files behind `version`, as they were when it was computed."""
    format: Literal["old", "new", "opb"] | None = None
    preset: str | None = None
    options: Mapping[str, object] = field(default_factory=dict)
    stands_in_for: str | None = None
    compiled: bool = False
    trusted: bool = False
    kinds: tuple[str, ...] = KINDS
    is_command: bool = False
    """Neither a preset nor a peer, so what it runs and reads has to be found out."""
    companions: Mapping[Path, str] = field(default_factory=dict)
    """The hashes of the files behind `version` that the command does not name."""
    environment: Mapping[str, str] = field(default_factory=dict)
    home: Home | None = None
    threads: int = 1
    """The cores that a run has to itself."""
    peer: str | None = None
    proves: bool = False
    """Whether its proofs are checked."""
    is_scored: bool = False
    """Whether the costs of its unfinished runs count."""
    statistics: Mapping[str, str] = field(default_factory=dict)
    """The patterns that find its own numbers in its log."""
    encode: str | None = None
    """The encoding by which a command gets a pseudo-Boolean problem as clauses."""

    def takes(self, placeholder: str) -> bool:
        return any(placeholder in word for word in self.command)

    def with_flags(self, *flags: str) -> "Solver":
        """For a preset or a peer, whose last word is the instance."""
        return replace(
            self,
            command=(*self.command[:-1], *flags, INSTANCE),
            portable_command=(*self.portable_command[:-1], *flags, INSTANCE),
        )


def obstacle_to_proof(solver: Solver) -> str | None:
    if solver.preset:
        return configure(solver.preset, solver.options).obstacle_to_proof()
    if solver.is_command:
        return None if solver.takes(PROOF) else f"its command has no {PROOF}"
    return "no peer writes proofs"


def proving(solver: Solver) -> Solver:
    """The solver, asked for a proof. There must be no obstacle."""
    return replace(solver.with_flags("--proof", PROOF) if solver.preset else solver, proves=True)


def with_encoding(solver: Solver, encoding: object) -> Solver:
    """A peer or a command that gets clauses for constraints. The translation joins its version."""
    try:
        name = str(OPTIONS["constraint_encoding"].parse(encoding))
    except OptionError as error:
        raise InputError(str(error)) from None
    version, signatures = translation_version()
    return replace(
        solver if solver.is_command else solver.with_flags("--encode", name),
        encode=name,
        options={"constraint_encoding": name},
        version=f"{solver.version}, encode {name} {version}",
        signatures={**solver.signatures, **signatures},
    )


def giving_models(solver: Solver) -> Solver:
    """Some peers can give a model when stopped only by polling, which slows them."""
    solver = replace(solver, is_scored=True)
    return solver.with_flags("--poll") if "poll" in _peer_takes(solver) else solver


def _peer_takes(solver: Solver) -> tuple[str, ...]:
    return PEERS[solver.peer].takes if solver.peer else ()


def with_threads(solver: Solver, threads: int) -> Solver:
    if solver.preset:
        return _preset_with_threads(solver, solver.preset, threads)
    if threads > 1 and not solver.is_command:
        if "threads" not in _peer_takes(solver):
            raise InputError(f"'{solver.name}' searches on one thread only")
        solver = solver.with_flags("--threads", str(threads))
    return replace(solver, threads=threads)


def _preset_with_threads(solver: Solver, preset: str, threads: int) -> Solver:
    """The option `threads` must reserve cores too, or its engines would share one."""
    own = configure(preset, solver.options).chosen.get("threads")
    if own is not None:
        if own == 0 or threads not in (1, own):
            raise InputError("give this solver's 'threads' once, as a number of at least 1")
        return replace(solver, threads=int(own))
    if threads == 1:
        return solver
    options = {**solver.options, "threads": threads}
    configure(preset, options)
    return replace(solver.with_flags("--threads", str(threads)), threads=threads, options=options)


def named_solver(name: str, options: Mapping[str, object], seed: int | None) -> Solver:
    """A preset of the `maxsat` command, or a peer."""
    if name in PRESETS:
        return _built_in_solver(name, options, seed)
    if name not in PEERS:
        raise InputError(f"unknown solver '{name}'; {suggest(name, [*PRESETS, *PEERS])}")
    if options:
        raise InputError(f"'{name}' is a peer, and takes no options")
    peer = PEERS[name]
    command = tuple(peer.command())
    portable = tuple(Path(word).name if Path(word).is_absolute() else word for word in command)
    if command[0] == sys.executable:
        portable = ("python", *portable[1:])
    return Solver(name, command, portable, peer.version(), format=peer.format, peer=name)


def is_default(preset: str, option: str, value: object) -> bool:
    """Whether the preset has that value anyway, on every kind of instance."""
    usual, chosen = configure(preset, {}), configure(preset, {option: value})
    return all(usual.options(kind) == chosen.options(kind) for kind in get_args(Kind))


def _built_in_solver(preset: str, options: Mapping[str, object], seed: int | None) -> Solver:
    settings = dict(options) if seed is None else {"seed": seed, **options}
    try:
        configure(preset, settings)
    except OptionError as error:
        raise InputError(str(error)) from None
    arguments = ["-m", "maxsat", "--solver", preset]
    for key, value in sorted(settings.items()):
        arguments += ["-o", f"{key}={spelt(value)}"]
    version, signatures = preset_version(preset)
    return Solver(
        preset,
        (sys.executable, *arguments, INSTANCE),
        ("python", *arguments, INSTANCE),
        version,
        signatures,
        preset=preset,
        options=dict(options),
        stands_in_for=PRESETS[preset].stands_in_for,
        compiled=bool(PRESETS[preset].compile),
    )


def command_solver(name: str, words: Sequence[str], folder: Path, seed: int | None) -> Solver:
    """Any command. Its version is the content of the files that it names, and that they lead to.

    Each run has a working directory of its own, so paths relative to `folder` are made absolute.
    """
    words = [word.replace("{seed}", str(seed or 0)) for word in words]
    if not any(INSTANCE in word for word in words):
        words.append(INSTANCE)
    try:
        command = read_command(words, folder)
        named = command.named
        signatures = {path: signature(path) for path in [*named, *command.companions]}
        version = hash_file(named[0]) if len(named) == 1 else hash_files(named)
        companions = {path: hash_file(path) for path in command.companions}
    except OSError as error:
        raise InputError(f"{error.filename}: {error.strerror}") from None
    if companions:
        version = hash_value([version, [[path.name, text] for path, text in companions.items()]])
    return Solver(
        name,
        command.words,
        tuple(words),
        f"sha256:{version[:16]}",
        signatures,
        is_command=True,
        companions=companions,
        environment=command.environment,
        home=command.home,
    )


def split_command(command: str) -> list[str]:
    try:
        words = shlex.split(command)
    except ValueError as error:
        raise InputError(f"the command cannot be read: {str(error).lower()}") from None
    if not words:
        raise InputError("the command is empty")
    if shell_words := {"|", "<", ">", ">>", "&&", "2>&1"}.intersection(words):
        raise InputError(f"no shell runs the command, so put '{min(shell_words)}' in a script")
    return words
