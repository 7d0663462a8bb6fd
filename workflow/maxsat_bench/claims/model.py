"""What a claim is made of."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Part:
    """One test, of one solver against at most one rival. The schema says which keys apply."""

    test: str
    solver: str
    rival: str = ""
    measure: str = ""
    margin: float = 0.0
    share: float = 0.0
    status: str = ""
    growth: str = ""
    kind: str = ""
    families: tuple[str, ...] = ()
    factor: float = 1.0

    @property
    def solvers(self) -> tuple[str, ...]:
        return (self.solver, self.rival) if self.rival else (self.solver,)


@dataclass(frozen=True)
class Claim:
    id: str
    statement: str
    parts: tuple[Part, ...]
    source: str = ""
    excluded_families: tuple[str, ...] = ()
    """Left out of the parts that name no families of their own."""
    related_families: Mapping[str, tuple[str, ...]] = field(default_factory=dict, hash=False)
    """Families that count as one, under a name."""
    prefer: Mapping[str, str] = field(default_factory=dict, hash=False)
