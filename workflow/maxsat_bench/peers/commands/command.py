"""From the words that a user wrote to a command that runs in a private folder."""

import os
import shutil
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

from maxsat_bench.errors import InputError
from maxsat_bench.peers.commands.entries import entry_of, start_script
from maxsat_bench.peers.commands.folders import (
    is_binary,
    is_code,
    is_dedicated,
    is_file,
    is_folder,
    is_shared,
    is_system,
    walk,
)
from maxsat_bench.peers.commands.footprint import PYTHON, Footprint, has_module
from maxsat_bench.peers.commands.libraries import on_class_path
from maxsat_bench.peers.commands.mentions import WRAPPERS
from maxsat_bench.peers.missing import NotInstalledError

_PATH_VARIABLES = ("CLASSPATH", "PYTHONPATH", "LD_LIBRARY_PATH")
_CLASS_PATH_FLAGS = ("-cp", "-classpath", "--class-path")
_JAVA_PATH_FLAGS = (*_CLASS_PATH_FLAGS, "-p", "--module-path", "-Djava.library.path")
_SHELLS = ("sh", "bash", "dash", "zsh", "ksh")


@dataclass(frozen=True)
class Home:
    """The files that each run gets copies of, laid out as the originals are."""

    start: Path
    """The run starts in the copy of this folder."""
    files: tuple[Path, ...]
    root: Path | None
    """Set if they are all of a folder. Then the copy of the program is run too."""


@dataclass(frozen=True)
class Command:
    words: tuple[str, ...]
    environment: dict[str, str]
    named: list[Path]
    """The executable, and the files among the words."""
    companions: list[Path]
    """The files that these lead to."""
    home: Home | None


def read_command(words: Sequence[str], folder: Path) -> Command:
    """Relative paths start from `folder`."""
    executable, entry = _find_executable(words[0], folder)
    environment = {
        name: _absolute(os.environ[name], folder)
        for name in _PATH_VARIABLES
        if os.environ.get(name)
    }
    arguments, named = _resolve(words, folder, environment)
    named, command = [executable, *named], [str(executable), *arguments]
    script = next((path for path in named if _is_script(path)), None)
    entry = entry or (entry_of(script) if script else None)
    own = (script or executable).resolve().parent
    footprint = Footprint([own, folder] if script or entry else [folder], environment)
    _follow_words(command, named, folder, footprint, environment)

    home, data = _choose_home(own, entry, bool(script), folder, footprint)
    files = [*footprint.code, *data]
    companions = [path for path in dict.fromkeys(files) if not any(map(path.samefile, named))]
    return Command(tuple(command), environment, named, companions, home)


def _choose_home(
    own: Path, entry: Path | None, is_script: bool, folder: Path, footprint: Footprint
) -> tuple[Home | None, list[Path]]:
    """What is copied for each run, and the data that runs therefore cannot change."""

    def whole(root: Path) -> Home:
        named = [path for path in footprint.data if path.is_relative_to(root)]
        return Home(own, tuple(dict.fromkeys([*walk(root), *named])), root)

    if entry and not is_system(own) and not is_shared(entry, folder):
        home = whole(entry.resolve())
        return home, [path for path in home.files if _is_content(path, footprint.written)]
    needed = footprint.needed_starts
    start = folder if folder in needed and own not in needed else own
    uses_folder = entry or (is_script and (needed or footprint.leaves_start))
    if uses_folder and start == own and is_dedicated(own, folder):
        return whole(own), [path for path in footprint.data if path.is_relative_to(own)]
    if not needed:
        return None, []
    home = Home(start, _near([*footprint.code, *footprint.data], start), None)
    return home, [] if footprint.leaves_start else list(footprint.data)


def _find_executable(word: str, folder: Path) -> tuple[Path, Path | None]:
    """The program, and the entry if a folder was given."""
    if "/" not in word and (on_path := shutil.which(word)):
        return Path(on_path).absolute(), None
    path = folder / Path(word).expanduser()
    if path.is_dir():
        return start_script(path), path
    if not path.is_file():
        where = f"{path} does not exist" if "/" in word else f"'{word}' is not on the PATH"
        raise NotInstalledError(f"the solver's executable {where}")
    if not os.access(path, os.X_OK):
        raise InputError(f"{path} is not executable; run chmod +x on it")
    return path, None


def _resolve(
    words: Sequence[str], folder: Path, environment: dict[str, str]
) -> tuple[list[str], list[Path]]:
    """The arguments with their paths made absolute, and the files among them."""
    arguments, named = [], []
    is_java = _has_program(words, "java")
    for before, word in pairwise(words):
        has_name = word.startswith(("-", *(f"{name}=" for name in _PATH_VARIABLES)))
        flag, equals, value = word.partition("=") if has_name else ("", "", word)
        path = folder / os.path.expanduser(value)  # noqa: PTH111 - Path's raises on `~nobody`
        is_java_path = is_java and (flag if equals else before) in _JAVA_PATH_FLAGS
        if flag in _PATH_VARIABLES:
            environment[flag] = _absolute(value, folder)
            word = f"{flag}={environment[flag]}"
        elif is_file(path):
            named.append(path)
            word = f"{flag}{equals}{path}"
        elif is_java_path and value and (before != "-p" or is_folder(path) or os.pathsep in value):
            word = f"{flag}{equals}{_absolute(value, folder)}"
        elif value.startswith(("./", "../", "~/")) and is_folder(path):
            word = f"{flag}{equals}{path}"
        elif word == words[1] and Path(word).suffix in (".py", ".sh", ".jar") and " " not in word:
            raise NotInstalledError(f"the solver's script {path} does not exist")
        arguments.append(word)
    return arguments, named


def _follow_words(
    words: list[str],
    named: list[Path],
    folder: Path,
    footprint: Footprint,
    environment: dict[str, str],
) -> None:
    """Take in the files, and what a launcher among the words would load."""
    python = next((word for word in words if PYTHON.fullmatch(Path(word).name)), None)
    footprint.python = python or footprint.python
    footprint.add(named)
    if Path(words[0]).name in WRAPPERS:
        wrapped = next(filter(None, map(shutil.which, words[1:])), None)
        footprint.add([Path(wrapped).absolute()] if wrapped else [])
    has_shell = _has_program(words, *_SHELLS)
    for flag, value in pairwise(words):
        if python and flag == "-m":
            module = value.partition(".")[0]
            if has_module(folder, module):
                search_path = [folder, *footprint.search_path("PYTHONPATH")]
                environment["PYTHONPATH"] = os.pathsep.join(map(str, search_path))
            footprint.add_modules([module], [folder])
        elif has_shell and flag.startswith("-") and flag.endswith("c"):
            footprint.add_shell_text(value)
    if _has_program(words, "java"):
        footprint.add(_java_files(words, folder, footprint, environment))


def _java_files(
    words: list[str], folder: Path, footprint: Footprint, environment: dict[str, str]
) -> list[Path]:
    options = [*pairwise(words), *(w.partition("=")[::2] for w in words)]
    files = []
    for flag, value in options:
        entries = [Path(entry) for entry in value.split(os.pathsep) if entry.startswith("/")]
        if flag in _CLASS_PATH_FLAGS:
            files += on_class_path(entries)
        elif flag in _JAVA_PATH_FLAGS:
            found = [path for entry in entries for path in (entry, *walk(entry))]
            files += filter(is_code, found)
    if not any(flag in (*_CLASS_PATH_FLAGS, "-jar") for flag, _ in options):
        if any(is_file(folder / f"{word.replace('.', '/')}.class") for word in words):
            environment.setdefault("CLASSPATH", str(folder))
        files += on_class_path(footprint.search_path("CLASSPATH"))
    return files


def _has_program(words: Sequence[str], *programs: str) -> bool:
    return any(Path(word).name in programs for word in words)


def _absolute(search_path: str, folder: Path) -> str:
    entries = filter(None, search_path.split(os.pathsep))
    return os.pathsep.join(str(folder / os.path.expanduser(e)) for e in entries)  # noqa: PTH111


def _is_script(path: Path) -> bool:
    is_settings = path.suffix in (".jar", ".ini", ".cfg", ".conf", ".toml")
    is_launcher = is_system(path.resolve()) or PYTHON.fullmatch(path.name)
    return is_code(path) and not (is_binary(path) or is_settings or is_launcher)


def _is_content(path: Path, written: set[str]) -> bool:
    """Not a log or a cache, which trying an entry out by hand leaves behind."""
    is_output = path.suffix in (".log", ".out") or path.name in written
    is_cache = "__pycache__" in path.parts
    return is_file(path) and (is_code(path) or not (is_output or is_cache))


def _near(files: list[Path], start: Path) -> tuple[Path, ...]:
    """Those that a relative path is likely to lead to."""
    near = (path for path in files if path.is_relative_to(start.parent) and not is_system(path))
    return tuple(path for path in dict.fromkeys(near) if "site-packages" not in path.parts)
