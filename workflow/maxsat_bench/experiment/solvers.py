"""A solver, built in or not, as a command and the version of what it runs."""

import os
import shlex
import shutil
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Literal

import maxsat
from maxsat.options import OptionError
from maxsat.presets import PRESETS, configure
from maxsat_bench.errors import InputError
from maxsat_bench.files import hash_file, hash_files, hash_value, signature, source_files
from maxsat_bench.peers import PEERS
from maxsat_bench.text import suggest

KINDS = ("plain", "partial", "weighted")
INSTANCE = "{instance}"

_SOLVER_LIBRARIES = ("python-sat", "numpy", "numba", "highspy", "igraph", "mtkahypar")


@dataclass(frozen=True)
class Solver:
    name: str
    command: tuple[str, ...]
    """What is run, with INSTANCE standing for the file."""
    portable_command: tuple[str, ...]
    """The same wherever the solver is installed. It goes into run keys and into runs.csv."""
    version: str
    signatures: Mapping[Path, str] = field(default_factory=dict)
    """The files behind `version`, as they were when it was computed."""
    format: Literal["old", "new"] | None = None
    preset: str | None = None
    options: Mapping[str, object] = field(default_factory=dict)
    stands_in_for: str | None = None
    compiled: bool = False
    trusted: bool = False
    kinds: tuple[str, ...] = KINDS


class NotInstalledError(InputError):
    """A peer or an executable is missing from this machine."""


def named_solver(name: str, options: Mapping[str, object], seed: int | None) -> Solver:
    """A preset of the `maxsat` command, or a peer."""
    if name in PRESETS:
        return _built_in_solver(name, options, seed)
    if name not in PEERS:
        raise InputError(f"unknown solver '{name}'; {suggest(name, [*PRESETS, *PEERS])}")
    if options:
        raise InputError(f"'{name}' is a peer, and takes no options")
    peer = PEERS[name]
    try:
        command = tuple(peer.command())
    except InputError as error:
        raise NotInstalledError(str(error)) from None
    portable = tuple(Path(word).name if Path(word).is_absolute() else word for word in command)
    if command[0] == sys.executable:
        portable = ("python", *portable[1:])
    return Solver(name, command, portable, peer.version(), format=peer.format)


def _built_in_solver(preset: str, options: Mapping[str, object], seed: int | None) -> Solver:
    settings = dict(options) if seed is None else {"seed": seed, **options}
    try:
        configure(preset, settings)
    except OptionError as error:
        raise InputError(str(error)) from None
    arguments = ["-m", "maxsat", "--solver", preset]
    for key, value in sorted(settings.items()):
        arguments += ["-o", f"{key}={str(value).lower() if isinstance(value, bool) else value}"]
    version, signatures = _built_in_version()
    return Solver(
        preset,
        (sys.executable, *arguments, INSTANCE),
        ("python", *arguments, INSTANCE),
        version,
        signatures,
        preset=preset,
        options=dict(options),
        stands_in_for=PRESETS[preset].stands_in_for,
        compiled=PRESETS[preset].compiled,
    )


@cache
def _built_in_version() -> tuple[str, dict[Path, str]]:
    files = source_files(Path(maxsat.__file__).parent)
    signatures = {path: signature(path) for path in files}
    libraries = [metadata.version(library) for library in _SOLVER_LIBRARIES]
    content = hash_value([hash_files(files), libraries])
    return f"{metadata.version('maxsat-bench')}+{content[:16]}", signatures


def command_solver(name: str, words: Sequence[str], folder: Path, seed: int | None) -> Solver:
    """Any command. Its version is the content of its executable and of every file it names.

    Each run has a working directory of its own, so paths relative to `folder` are made absolute.
    """
    words = [word.replace("{seed}", str(seed or 0)) for word in words]
    if not any(INSTANCE in word for word in words):
        words.append(INSTANCE)
    executable = _find_executable(words[0], folder)
    command, files = [str(executable)], [executable]
    for word in words[1:]:
        flag, equals, value = word.partition("=") if word.startswith("-") else ("", "", word)
        path = folder / os.path.expanduser(value)  # noqa: PTH111 - Path's raises on `~nobody`
        if os.path.isfile(path):  # noqa: PTH113 - Path's raises on a long script given inline
            files.append(path)
            word = f"{flag}{equals}{path}"
        elif value.startswith(("./", "../", "~/")) and os.path.isdir(path):  # noqa: PTH112
            word = f"{flag}{equals}{path}"
        elif word == words[1] and Path(word).suffix in (".py", ".sh", ".jar") and " " not in word:
            raise NotInstalledError(f"the solver's script {path} does not exist")
        command.append(word)
    signatures = {path: signature(path) for path in files}
    try:
        version = hash_file(executable) if len(files) == 1 else hash_files(files)
    except OSError as error:
        raise InputError(f"{error.filename}: {error.strerror}") from None
    return Solver(name, tuple(command), tuple(words), f"sha256:{version[:16]}", signatures)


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


def _find_executable(word: str, folder: Path) -> Path:
    if "/" not in word and (on_path := shutil.which(word)):
        return Path(on_path).absolute()
    path = folder / Path(word).expanduser()
    if not path.is_file():
        where = f"{path} does not exist" if "/" in word else f"'{word}' is not on the PATH"
        raise NotInstalledError(f"the solver's executable {where}")
    if not os.access(path, os.X_OK):
        raise InputError(f"{path} is not executable; run chmod +x on it")
    return path
