"""What each instance file holds, remembered so that an unchanged file is never parsed again."""

import warnings
from dataclasses import asdict, dataclass, field
from pathlib import Path

import maxsat.formula
from maxsat.formula import Formula, FormulaError, FormulaWarning, Problem, read
from maxsat.formula.normalising import normalise
from maxsat.formula.problem import HARD
from maxsat_bench.files import hash_file, hash_files, signature, source_files, write_atomically
from maxsat_bench.integrity import name_damage, sealed, unsealed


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
    beyond_clauses: bool = False
    """Whether it is more than MaxSAT in another spelling."""
    maximises: bool = False


class Catalogue:
    """A journal with a line for each file. A damaged line is dropped, and its file read again."""

    def __init__(self, folder: Path) -> None:
        reader = hash_files(source_files(Path(maxsat.formula.__file__).parent))
        self._journal = folder / f"{reader[:16]}.jsonl"
        self._known: dict[str, Facts] = {}
        folder.mkdir(parents=True, exist_ok=True)
        for outdated in set(folder.glob("*.jsonl")) - {self._journal}:
            outdated.unlink()
        if self._journal.exists():
            self._read_journal()

    def _read_journal(self) -> None:
        text = self._journal.read_bytes()
        whole = {line: entry for line in text.splitlines() if (entry := unsealed(line))}
        self._known = {entry["path"]: Facts(**entry["facts"]) for entry in whole.values()}
        if set(text.splitlines()) - {b"", *whole}:
            name_damage(self._journal, "some instances are read again")
            write_atomically(self._journal, b"\n".join(whole))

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
            with self._journal.open("ab") as journal:
                journal.write(b"\n" + sealed({"path": str(path), "facts": asdict(facts)}))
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
    if isinstance(formula, Formula):
        sizes = formula.variables, len(formula.hard), len(formula.soft)
        return Facts(before, None, content, formula.kind, *sizes, notes, formula.source is not None)
    form, hard = normalise(formula), int((formula.weights == HARD).sum())
    sizes = formula.variables, hard, len(form.soft)
    return Facts(before, None, content, form.kind, *sizes, notes, True, True, formula.maximises)


def read_again(path: Path) -> Formula | Problem:
    """Read an instance whose warnings have been reported already."""
    with warnings.catch_warnings(action="ignore", category=FormulaWarning):
        return read(path)
