"""Clauses as the text of a file, in any of the dialects that solvers read."""

from collections.abc import Sequence
from typing import Literal, NamedTuple, TypeAlias

Dialect: TypeAlias = Literal["new", "old", "old without top", "cnf"]


class Clause(NamedTuple):
    weight: int | None
    """None if it is hard."""
    literals: tuple[int, ...]


def spell(clauses: Sequence[Clause], variables: int, dialect: Dialect) -> str:
    top = max(sum(clause.weight or 0 for clause in clauses) + 1, 2)
    size = f"{variables} {len(clauses)}"
    header = {
        "new": "",
        "old": f"p wcnf {size} {top}\n",
        "old without top": f"p wcnf {size}\n",
        "cnf": f"p cnf {size}\n",
    }[dialect]
    hard = "h" if dialect == "new" else top

    def line(clause: Clause) -> str:
        mark = [] if dialect == "cnf" else [hard if clause.weight is None else clause.weight]
        return " ".join(map(str, [*mark, *clause.literals, "0\n"]))

    return header + "".join(map(line, clauses))
