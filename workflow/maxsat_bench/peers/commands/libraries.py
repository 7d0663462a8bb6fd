"""What a binary, a Java archive or a Python module loads."""

import ast
import json
import os
import re
import subprocess
import warnings
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from urllib.parse import unquote

from maxsat_bench.peers.commands.folders import head, is_code, is_file, is_system, walk

_LARGEST_BINARY = 256 << 20
_PATIENCE_SECONDS = 60

# Run by the solver's own interpreter. Finding a top-level name imports nothing.
_FIND_MODULES = """
import importlib.util, json, os, sys
folders, names = json.loads(sys.argv[1])
standard = os.path.dirname(os.__file__) + os.sep
sys.path[:0] = folders
found = []
for name in names:
    spec = None if name in sys.builtin_module_names else importlib.util.find_spec(name)
    for place in (spec.submodule_search_locations or [spec.origin]) if spec else []:
        if os.path.isabs(place or "") and ("-packages" in place or not place.startswith(standard)):
            found.append(place)
print(json.dumps(found))
"""


def loaded_by_binary(binary: Path, environment: Mapping[str, str]) -> list[Path]:
    """Its shared libraries, and the programs beside it that it names. Not the system's."""
    if is_system(binary := binary.resolve()):
        return []
    listing = _output(["ldd", str(binary)], environment)
    linked = [Path(path) for path in re.findall(r"=> (/.*) \(0x", listing)]
    content = head(binary, min(binary.stat().st_size, _LARGEST_BINARY))
    named = [
        path
        for path in sorted(binary.parent.glob("*"))
        if is_code(path)
        and (b"/" if "." not in path.name else b"") + os.fsencode(path.name) in content
    ]
    return [path for path in linked + named if not is_system(path)]


def on_class_path(entries: Iterable[Path]) -> list[Path]:
    files: list[Path] = []
    for entry in entries:
        if entry.name == "*":
            files += sorted(entry.parent.glob("*.[jJ][aA][rR]"))
        elif is_file(entry):
            files.append(entry)
        else:
            files += [path for path in walk(entry) if path.suffix in (".class", ".properties")]
    return files


def loaded_by_jar(jar: Path) -> list[Path]:
    try:
        with zipfile.ZipFile(jar) as archive:
            manifest = archive.read("META-INF/MANIFEST.MF").decode(errors="replace")
    except (OSError, KeyError, zipfile.BadZipFile):
        return []
    lines = re.findall(r"^Class-Path:(.*)", re.sub(r"\r?\n ", "", manifest), re.MULTILINE)
    entries = [unquote(entry.removeprefix("file:")) for line in lines for entry in line.split()]
    return on_class_path(jar.resolve().parent / entry for entry in entries)


def imported_names(source: bytes) -> list[str]:
    """The top-level modules that Python source imports, wherever in it."""
    try:
        with warnings.catch_warnings(action="ignore"):
            nodes = list(ast.walk(ast.parse(source)))
    except (SyntaxError, ValueError, RecursionError):
        return [name.decode() for name in re.findall(rb"(?m)^\s*(?:from|import) +(\w+)", source)]
    names = [alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names]
    names += [n.module or "" for n in nodes if isinstance(n, ast.ImportFrom) and not n.level]
    return [name.partition(".")[0] for name in names]


def module_files(
    python: str, names: Sequence[str], folders: Sequence[Path], environment: Mapping[str, str]
) -> list[Path]:
    """The code of the modules and packages, as that interpreter finds them. Not its own."""
    question = json.dumps([list(map(str, folders)), names])
    answer = _output([python, "-c", _FIND_MODULES, question], environment).splitlines()
    places = map(Path, json.loads(answer[-1]) if answer and answer[-1][:1] == "[" else [])
    return [
        path
        for place in places
        for path in ([place] if is_file(place) else filter(is_code, walk(place)))
    ]


def _output(command: list[str], environment: Mapping[str, str]) -> str:
    try:
        done = subprocess.run(
            command,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            cwd="/",
            env={**os.environ, **environment},
            timeout=_PATIENCE_SECONDS,
        )
    except (OSError, subprocess.TimeoutExpired):
        return ""
    return os.fsdecode(done.stdout)
