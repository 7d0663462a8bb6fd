"""One solver on one instance, and the key under which that is stored."""

from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from maxsat_bench.experiment.certification import Certification
from maxsat_bench.experiment.limits import USUAL_GRACE, Limits
from maxsat_bench.experiment.solvers import Solver
from maxsat_bench.files import hash_file, hash_value, signature
from maxsat_bench.instances.discovery import Instance
from maxsat_bench.run.staging import with_limits


@dataclass(frozen=True)
class Run:
    solver: Solver
    instance: Instance
    limits: Limits
    seed: int | None
    certification: Certification = field(default_factory=Certification)

    @property
    def portable_command(self) -> list[str]:
        return with_limits(self.solver.portable_command, self.limits, self.solver.threads)

    @cached_property
    def key(self) -> str:
        """Names play no part, so a renamed solver or a moved instance is not run again."""
        solver, limits = self.solver, self.limits
        what = [self.portable_command, solver.version, solver.format, self.instance.facts.hash]
        how = [float(limits.time), limits.memory_mb, self.seed]
        # Stored keys depend on these being left out while they have their defaults.
        rarer = [solver.proves, solver.threads, float(limits.wall or 0), float(limits.grace)]
        if rarer != [False, 1, 0, USUAL_GRACE]:
            how += rarer
        return hash_value([*what, *how])[:32]

    def changed_file(self) -> Path | None:
        """A file that is no longer what it was when the key was computed."""
        files = {**self.solver.signatures, self.instance.path: self.instance.facts.signature}
        touched = (path for path, then in files.items() if signature(path) != then)
        return next((path for path in touched if not self._has_same_content(path)), None)

    def _has_same_content(self, path: Path) -> bool:
        """A script may `chmod` or rebuild the binary beside it in every run."""
        try:
            return (
                path in self.solver.companions and hash_file(path) == self.solver.companions[path]
            )
        except OSError:
            return False
