"""The steps of a proof, numbered as the checker will number them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import BinaryIO

from maxsat.formula import Formula
from maxsat.proof.names import Names


def constraint_count(formula: Formula) -> int:
    """The checker puts shorter soft clauses straight into the objective."""
    return len(formula.hard) + int((formula.soft.lengths > 1).sum())


class Log:
    """Each method that derives a constraint returns its number."""

    def __init__(self, formula: Formula, stream: BinaryIO) -> None:
        self.names = Names(formula)
        self.last = constraint_count(formula)
        self.behind: Callable[[], None] | None = None
        """Writes what the SAT solver has learnt since, which the next step may rest on."""
        self._stream = stream
        self._last_clause: tuple[frozenset[int], int] | None = None

    def catch_up(self) -> None:
        if write := self.behind:
            self.behind = None
            write()

    def steps(self, lines: Sequence[str]) -> int:
        """Returns the number of the last."""
        self.catch_up()
        if lines:
            self._stream.write((";\n".join(lines) + ";\n").encode())
        self.last += len(lines)
        return self.last

    def step(self, line: str) -> int:
        return self.steps([line])

    def clause(self, literals: Sequence[int]) -> int:
        """One that follows by unit propagation."""
        self.catch_up()
        members = frozenset(literals)
        if not self._last_clause or self._last_clause[0] != members:
            self._last_clause = members, self.step(f"rup{self.names.terms(literals)} >= 1")
        return self._last_clause[1]

    def clauses(self, lines: Sequence[bytes]) -> None:
        """Many such, as lines of DIMACS."""
        if lines:
            self._stream.write(self.names.clause_steps(b" ".join(lines).decode().split()))
            self.last += len(lines)

    def define(self, constraint: str, literal: int) -> int:
        """A constraint that making a new literal true will always satisfy."""
        variable = self.names.variable(abs(literal))
        return self.step(f"red {constraint} : {variable} -> {int(literal > 0)}")

    def delete(self, numbers: Iterable[int]) -> None:
        if listed := " ".join(map(str, numbers)):
            self._stream.write(f"del id {listed};\n".encode())

    def flush(self) -> int:
        """Returns the length of the file."""
        self._stream.flush()
        return self._stream.tell()
