"""Follows a command from file to file, to find all that it runs."""

import os
import re
import shutil
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from maxsat_bench.peers.commands import libraries
from maxsat_bench.peers.commands.folders import head, is_binary, is_code, is_file, is_system
from maxsat_bench.peers.commands.mentions import (
    mentions,
    programs_on_path,
    without_comments,
    written_names,
)

PYTHON = re.compile(r"(python|pypy)[\d.]*")

_LARGEST_SCRIPT = 1 << 20


class Footprint:
    def __init__(self, starts: Sequence[Path], environment: Mapping[str, str]) -> None:
        self.code: dict[Path, None] = {}
        self.data: dict[Path, None] = {}
        """Other files that scripts name. A run may write these, unless it has copies."""
        self.written: set[str] = set()
        self.needed_starts: set[Path] = set()
        """The folders from which a relative path in a script leads to a file."""
        self.leaves_start = False
        """Whether a script finds its own folder, or changes to another."""
        self.python = shutil.which("python3") or "python3"
        self._starts = starts
        self._environment = environment
        self._sought: set[tuple[str, Path | None]] = set()

    def add(self, paths: Iterable[Path]) -> None:
        for path in paths:
            if path not in self.code and is_file(path) and os.access(path, os.R_OK):
                self.code[path] = None
                self._follow(path)

    def add_modules(self, names: Iterable[str], folders: Sequence[Path] = ()) -> None:
        first = folders[0] if folders else None
        new = [name for name in dict.fromkeys(names) if (name, first) not in self._sought]
        self._sought.update((name, first) for name in new)
        if not new:
            return
        files = libraries.module_files(self.python, new, folders, self._environment)
        files = [path for path in files if path not in self.code and os.access(path, os.R_OK)]
        self.code.update(dict.fromkeys(files))
        imports = []
        # Installed libraries count, but following them too would take in the whole environment.
        for path in (path for path in files if not is_installed(path)):
            if path.suffix == ".py":
                source = head(path, _LARGEST_SCRIPT)
                imports += libraries.imported_names(source)
                self._add_named(_strings(source), [path.parent], is_script=False)
            else:
                self._follow(path)
        self.add_modules(imports, folders)

    def add_shell_text(self, text: str, own: Sequence[Path] = ()) -> None:
        text = without_comments(text)
        self.written |= written_names(text)
        self.leaves_start |= bool(re.search(r"\$\{?0|BASH_SOURCE|\b(cd|pushd) ", text))
        self.add(programs_on_path(text))
        folders = self._add_named(text, [*own, *self._starts], is_script=True)
        if re.search(r"\bjava\b", text) and "-jar" not in text:
            classes = libraries.on_class_path(folders)
            self.needed_starts.update(
                start for start in self._starts if any(c.is_relative_to(start) for c in classes)
            )
            self.add(classes + libraries.on_class_path(self.search_path("CLASSPATH")))
        if modules := re.findall(r"(?i)python\S* (?:-\w+ )*-m +(\w+)", text):
            self.needed_starts.update(
                start for start in self._starts for name in modules if has_module(start, name)
            )
            self.add_modules(modules, folders)

    def search_path(self, variable: str) -> list[Path]:
        value = self._environment.get(variable, os.environ.get(variable, ""))
        return [Path(entry) for entry in value.split(os.pathsep) if entry]

    def _follow(self, path: Path) -> None:
        real, first_line = path.resolve(), head(path).partition(b"\n")[0].decode(errors="replace")
        if real.suffix == ".jar":
            self.add(libraries.loaded_by_jar(path))
        elif path.suffix == ".class" or is_system(real) or PYTHON.fullmatch(path.name):
            return
        elif is_binary(path):
            self.add(libraries.loaded_by_binary(path, self._environment))
        elif path.suffix == ".py" or (first_line[:2] == "#!" and PYTHON.search(first_line)):
            for word in first_line[2:].split() if path == next(iter(self.code)) else ():
                if PYTHON.fullmatch(Path(word).name):
                    self.python = word
            source = head(path, _LARGEST_SCRIPT)
            self.leaves_start |= bool(re.search(rb"__file__|argv\[0\]|chdir", source))
            own = [real.parent, *self._starts]
            folders = self._add_named(_strings(source), own, is_script=True)
            self.add_modules(libraries.imported_names(source), folders)
        elif is_code(path) or os.access(path, os.X_OK):
            text = head(path, _LARGEST_SCRIPT).decode(errors="replace")
            if "\0" not in text:
                self.add_shell_text(text, [real.parent, path.parent])

    def _add_named(self, text: str, starts: Sequence[Path], is_script: bool) -> list[Path]:
        found, folders = mentions(text, starts)
        for mention in found:
            if is_script and mention.start and mention.path not in self.code:
                self.needed_starts.add(mention.start)
            if mention.is_code:
                self.add([mention.path])
            elif is_script and os.access(mention.path, os.R_OK):
                self.data[mention.path] = None
        return folders


def has_module(folder: Path, name: str) -> bool:
    return is_file(folder / f"{name}.py") or any((folder / name).glob("*.py"))


def is_installed(path: Path) -> bool:
    return not {"site-packages", "dist-packages"}.isdisjoint(path.parts)


def _strings(source: bytes) -> str:
    """The one-line string literals of Python source, which is where it names files."""
    text = without_comments(source.decode(errors="replace"))
    return "\n".join(match[0] for match in re.finditer(r"""(["']).*?\1""", text))
