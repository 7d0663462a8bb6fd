"""The limits under which proofs are written and checked."""

from dataclasses import astuple, dataclass
from typing import Self

from maxsat_bench.experiment.limits import MEGABYTE, Limits


@dataclass(frozen=True)
class Certification:
    check_time: float = 120.0
    """The checker's CPU seconds."""
    check_memory: int = 2048
    """The checker's megabytes, beyond the proof that it maps."""
    max_proof_size: int = 4096 * MEGABYTE
    keep_proofs: bool = False

    @classmethod
    def suited_to(cls, limits: Limits) -> Self:
        """Checking commonly takes several times as long as solving."""
        return cls(
            max(cls.check_time, 10 * limits.deadline), max(cls.check_memory, limits.memory_mb)
        )

    def at_least(self, other: Self) -> Self:
        return type(self)(*map(max, astuple(self), astuple(other)))
