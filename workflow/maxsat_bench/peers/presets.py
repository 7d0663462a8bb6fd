"""The version of a preset of `maxsat`: a hash of the code and the libraries that it can run.

That is whatever the command imports, however lazily. The tables of presets and options would
lead to everything, so of those only the rows that bear on the preset count.
"""

import ast
import re
import sys
from collections.abc import Iterable
from functools import cache
from importlib import metadata
from importlib.util import resolve_name
from pathlib import Path
from typing import NamedTuple

import maxsat
from maxsat.presets import PRESETS
from maxsat_bench.files import hash_value, signature

_PRESETS, _OPTIONS = "maxsat.presets", "maxsat.options"
_DISTRIBUTIONS = {"pysat": "python-sat"}
_IMPORT = re.compile(r"\n *(?:from (\S+) )?import (\([^)]*|.*)")
_NAMED = (r"""(maxsat\.[\w.]+)["']""", r"""import_module\(["']([\w.]+)""")


class _Code(NamedTuple):
    digest: str
    modules: set[str]
    """Of `maxsat`: those that it imports, or names in a string."""
    libraries: set[str]
    options: set[str]


class _Statement(NamedTuple):
    text: str
    uses: set[str]
    defines: set[str]
    """It counts only if one of these names is wanted. With none, it always does."""


@cache
def preset_version(preset: str) -> tuple[str, dict[Path, str]]:
    """Also the signatures of the files behind it."""
    return _version("maxsat.__main__", [preset], PRESETS[preset].algorithm.takes)


@cache
def translation_version() -> tuple[str, dict[Path, str]]:
    """The same for the code that encodes a pseudo-Boolean problem for another solver."""
    return _version("maxsat.translation", [], ["constraint_encoding"])


def _version(start: str, presets: list[str], takes: Iterable[str]) -> tuple[str, dict[Path, str]]:
    found: dict[str, _Code] = {}
    waiting = {start}
    while waiting:
        module = waiting.pop()
        text = _rows(module, presets) if module == _PRESETS else _text(module)
        found[module] = _code(module, text)
        waiting |= found[module].modules - found.keys()
    options = set(takes).union(*(code.options for code in found.values()))
    libraries = set().union(*(code.libraries for code in found.values()))
    digests = {module: code.digest for module, code in found.items()}
    digests[_OPTIONS] = hash_value(_rows(_OPTIONS, options))
    content = hash_value([digests, sorted(libraries), sys.version_info[:2]])
    return f"{_release()}+{content[:16]}", dict(_files()[module] for module in sorted(found))


@cache
def _files() -> dict[str, tuple[Path, str]]:
    package = Path(maxsat.__file__).parent
    paths = {".".join(p.relative_to(package.parent).parts): p for p in package.rglob("*.py")}
    return {re.sub(r"(.__init__)?.py$", "", name): (p, signature(p)) for name, p in paths.items()}


@cache
def _text(module: str) -> str:
    return _files()[module][0].read_text("utf-8", "replace")


@cache
def _code(module: str, text: str) -> _Code:
    package = module if _files()[module][0].stem == "__init__" else module.rpartition(".")[0]
    names = {package, *(name for pattern in _NAMED for name in re.findall(pattern, text))}
    for origin, listed in _IMPORT.findall(f"\n{text}"):
        words = re.findall(r"[\w.]+", re.sub(r"#.*| as \w+", "", listed))
        origin = resolve_name(origin, package)
        names.update([origin, *(f"{origin}.{word}" for word in words)] if origin else words)
    names |= {name.rpartition(".")[0] or name for name in names}
    outside = {name.partition(".")[0] for name in names} - sys.stdlib_module_names - {"maxsat"}
    libraries = set().union(*map(_releases, outside))
    options = set(re.findall(r"options\.(\w+)", text))
    return _Code(hash_value(text), names & _files().keys(), libraries, options)


@cache
def _release() -> str:
    return metadata.version("maxsat-bench")


@cache
def _releases(library: str) -> set[str]:
    """Its version, and those of what it always requires."""
    try:
        found = metadata.metadata(_DISTRIBUTIONS.get(library, library))
    except metadata.PackageNotFoundError:
        return set()
    always = (line for line in found.get_all("Requires-Dist", []) if "extra" not in line)
    required = (_releases(re.split(r"[^\w.-]", line)[0]) for line in always)
    return {f"{found['Name']} {found['Version']}"}.union(*required)


def _rows(table: str, wanted: Iterable[str]) -> str:
    """A table without its other rows, or the imports and private constants that only those use."""
    statements = _statements(table)
    names = set(wanted).union(*(each.uses for each in statements if not each.defines))
    kept = []
    for statement in reversed(statements):
        if not statement.defines or statement.defines & names:
            kept.append(statement.text)
            names |= statement.uses
    return "\n".join(kept)


@cache
def _statements(table: str) -> list[_Statement]:
    """Those at the top level, with each row as one of its own."""
    nodes: list[tuple[ast.AST, set[str]]] = []
    for node in ast.parse(_text(table)).body:
        match node:
            case ast.Assign([ast.Name("PRESETS")], ast.Dict(keys, rows)):
                for key, row in zip(keys, rows, strict=True):
                    nodes.append((row, {str(key.value)} if type(key) is ast.Constant else set()))
            case ast.ClassDef("Options"):
                fields = [row for row in node.body if isinstance(row, ast.AnnAssign)]
                node.body = [each for each in node.body if each not in fields]
                nodes += [(node, set()), *((row, {ast.unparse(row.target)}) for row in fields)]
            case ast.ImportFrom(names=aliases):
                nodes.append((node, {each.asname or each.name for each in aliases} - {"*"}))
            case ast.Assign([ast.Name(name)]) | ast.AnnAssign(ast.Name(name)) if name[0] == "_":
                nodes.append((node, {name}))
            case _:
                nodes.append((node, set()))
    return [_Statement(ast.unparse(node), _names_read(node), names) for node, names in nodes]


def _names_read(node: ast.AST) -> set[str]:
    return {x.id for x in ast.walk(node) if type(x) is ast.Name and type(x.ctx) is ast.Load}
