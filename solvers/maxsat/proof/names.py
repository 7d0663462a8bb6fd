"""What the checker calls each of the SAT solver's literals."""

from __future__ import annotations

from collections.abc import Iterable

from maxsat.formula import Formula


class Names(dict[int, str]):
    """Variable v is `xv`, unless it is the blocking variable of a soft clause."""

    def __init__(self, formula: Formula) -> None:
        self._positions = formula.soft_positions()
        self._numbering = formula.numbering
        self._clause_of: dict[int, int] = {}
        self._terms = _Terms(self)

    def __missing__(self, literal: int) -> str:
        if (index := self._clause_of.get(abs(literal))) is None:
            name = self.variable(literal) if literal > 0 else f"~{self.variable(-literal)}"
        else:
            name = f"~{self.holds(index)}" if literal > 0 else self.holds(index)
        self[literal] = name
        return name

    def variable(self, number: int) -> str:
        return f"x{self._numbering.original(number) if self._numbering else number}"

    def holds(self, index: int) -> str:
        """The checker's variable for a soft clause of two literals or more."""
        return f"_b{self._positions[index] + 1}"

    def identify(self, blockers: Iterable[int], indices: Iterable[int]) -> None:
        self._clause_of.update(zip(blockers, indices, strict=True))

    def terms(self, literals: Iterable[int]) -> str:
        return "".join([f" 1 {self[literal]}" for literal in literals])

    def clause_steps(self, words: Iterable[str]) -> bytes:
        """A `rup` step for each clause. Each ends in 0, as in DIMACS."""
        # Joining text takes a fraction of the time that joining bytes does.
        return ("rup" + "".join(map(self._terms.__getitem__, words)).removesuffix("rup")).encode()


class _Terms(dict[str, str]):
    def __init__(self, names: Names) -> None:
        super().__init__({"0": " >= 1;\nrup"})
        self._names = names

    def __missing__(self, word: str) -> str:
        term = self[word] = " 1 " + self._names[int(word)]
        return term
