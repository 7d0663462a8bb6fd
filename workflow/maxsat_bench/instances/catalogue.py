"""What each instance file holds, remembered so that an unchanged file is never parsed again."""

import contextlib
import json
import warnings
from dataclasses import asdict, dataclass, field
from pathlib import Path

import maxsat.formula
from maxsat.formula import Formula, FormulaError, FormulaWarning, read
from maxsat_bench.files import hash_file, hash_files, signature, source_files


@dataclass(frozen=True)
class Facts:
    signature: str
    problem: str | None = None
    """Why the file is not an instance, if it is not."""
    hash: str = ""
    kind: str = ""
    variables: int = 0
    hard_clauses: int = 0
    soft_clauses: int = 0
    warnings: list[str] = field(default_factory=list)
    pseudo_boolean: bool = False
    """Whether the file is OPB or WBO."""


class Catalogue:
    """A journal with a line for each file. A line that a crash cut short is ignored."""

    def __init__(self, folder: Path) -> None:
        reader = hash_files(source_files(Path(maxsat.formula.__file__).parent))
        self._journal = folder / f"{reader[:16]}.jsonl"
        self._known: dict[str, Facts] = {}
        folder.mkdir(parents=True, exist_ok=True)
        for outdated in set(folder.glob("*.jsonl")) - {self._journal}:
            outdated.unlink()
        if self._journal.exists():
            for line in self._journal.read_bytes().splitlines():
                with contextlib.suppress(ValueError, TypeError):
                    path, facts = json.loads(line)
                    self._known[path] = Facts(**facts)

    def knows(self, path: Path) -> bool:
        facts = self._known.get(str(path))
        return facts is not None and facts.signature == signature(path)

    def facts(self, path: Path) -> Facts:
        """Messages in the facts say `{file}` in place of the path."""
        if not self.knows(path):
            try:
                facts = _inspect(path)
            except OSError as error:
                return Facts(signature(path), f"{{file}}: {error.strerror}")
            except MemoryError:
                return Facts(signature(path), "{file}: too large for this machine's memory")
            self._known[str(path)] = facts
            with self._journal.open("a") as journal:
                journal.write("\n" + json.dumps([str(path), asdict(facts)]))
        return self._known[str(path)]


def _inspect(path: Path) -> Facts:
    before, content = signature(path), hash_file(path)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", FormulaWarning)
        try:
            formula = read(path)
        except FormulaError as error:
            return Facts(before, str(error).replace(str(path), "{file}"))
    notes = [str(warning.message).replace(str(path), "{file}") for warning in caught]
    sizes = formula.variables, len(formula.hard), len(formula.soft)
    return Facts(before, None, content, formula.kind, *sizes, notes, formula.source is not None)


def read_again(path: Path) -> Formula:
    """Read an instance whose warnings have been reported already."""
    with warnings.catch_warnings(action="ignore", category=FormulaWarning):
        return read(path)
