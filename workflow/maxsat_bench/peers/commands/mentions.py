"""The files that a script names. It is read as words, so its language hardly matters."""

import glob
import os
import re
import shutil
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from maxsat_bench.peers.commands.folders import (
    is_code,
    is_file,
    is_folder,
    is_results,
    is_system,
)

WRAPPERS = ("env", "timeout", "nice", "nohup", "time", "stdbuf", "taskset", "numactl", "setsid")

_WORD = re.compile(r"[\w.+@~*$/-]+")
_QUOTED = re.compile(r"""(?=["']([\w.+@~$/-]+(?: [\w.+@/-]+)+)["'])""")
_WRITTEN = re.compile(r"""(?:>|\btee(?: -a)? |\btouch )\s*((?:\$\(.*?\)|[^\s;|&)])+)""")
_COMMAND = re.compile(
    rf"(?:^|[;|&(`]|\b(?:then|else|do) )\s*"
    rf"(?:(?:exec|{'|'.join(WRAPPERS)}|[-\d\"$]\S*|\w+=\S*) +)*+"
    r"([A-Za-z][\w.+-]*)(?=\s|$)",
    re.MULTILINE,
)
_MOST_FOLDERS = 50


@dataclass(frozen=True)
class Mention:
    path: Path
    start: Path | None
    """The folder that the script must be started in to find it, if that matters."""
    is_code: bool


def without_comments(text: str) -> str:
    return re.sub(r"(?m)(^|\s)#.*", "", text)


def written_names(text: str) -> set[str]:
    return {target.strip("\"'").rpartition("/")[2] for target in _WRITTEN.findall(text)}


def programs_on_path(text: str) -> list[Path]:
    found = filter(None, map(shutil.which, dict.fromkeys(_COMMAND.findall(text))))
    return [Path(path).absolute() for path in found if not is_system(Path(path))]


def mentions(text: str, starts: Sequence[Path]) -> tuple[list[Mention], list[Path]]:
    """The files and the folders that the text names, from `starts` or from such a folder."""
    text = re.sub(r"\$\{(\w+)[^}]*\}", r"$\1", text)
    words = dict.fromkeys(_WORD.findall(text) + _QUOTED.findall(text))
    written = written_names(text)
    found: list[Mention] = []
    folders = list(dict.fromkeys(starts))
    for index, folder in enumerate(folders):
        for word in words if index < _MOST_FOLDERS else ():
            for path, is_certain, is_relative in _readings(word, folder, text):
                if is_system(path) or is_results(path):
                    continue
                if is_folder(path):
                    is_above = any(start.is_relative_to(path) for start in starts)
                    if not (is_above or path in folders or "*" in word):
                        folders.append(path)
                elif is_code(path) or (is_certain and is_file(path) and path.name not in written):
                    start = folder if is_relative and folder in starts else None
                    found.append(Mention(path, start, is_code(path)))
    return found, folders


def _readings(word: str, folder: Path, text: str) -> Iterator[tuple[Path, bool, bool]]:
    """Paths that a word may mean, whether each is plainly beside the script, and is relative."""
    rest, is_certain, is_relative = word, True, True
    if prefix := re.match(r"\$(\w+)/|~?/", word):
        rest, is_relative = word[prefix.end() :], prefix[1] == "PWD"
        name = prefix[1]
        is_certain = not name or name in ("0", "PWD", "BASH_SOURCE") or f"{name}=" in text
        outside = Path(os.path.expandvars(word).replace("~", os.environ.get("HOME", "~"), 1))
        if outside.is_absolute() and len(outside.parts) > 2 and not is_relative:
            yield outside, False, False
    pattern = re.sub(r"\$[\w@*]*", "*", rest)
    if "*" not in pattern:
        yield Path(os.path.normpath(folder / rest)), is_certain, is_relative
    elif re.search(r"\w", pattern) and not pattern.startswith(("/", "*/")):
        for match in sorted(glob.glob(pattern, root_dir=folder)):  # noqa: PTH207 - takes `..`
            yield Path(os.path.normpath(folder / match)), False, is_relative
