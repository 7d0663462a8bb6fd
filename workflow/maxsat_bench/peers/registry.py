"""The peers by name: what each needs, how it is started, and which version it is."""

import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, TypeAlias

from maxsat_bench.peers.missing import NotInstalledError
from maxsat_bench.peers.requirements import SAT4J, JavaProgram, Library, Program, digest

Extra: TypeAlias = Literal["announce", "poll", "threads"]

_HERE = Path(__file__).parent
_SHARED_MODULES = (
    "__main__",
    "answer",
    "blockers",
    "linear_program",
    "opb_file",
    "pausing",
    "programs",
    "stopping",
    "tasks",
)


@dataclass(frozen=True)
class Peer:
    """A solver that is not ours. Its driver is the function `entry` of the module `driver`."""

    name: str
    summary: str
    needs: Library | Program | JavaProgram
    driver: str
    entry: str
    # The drivers read every format and compression themselves, as our own solvers do.
    format: Literal["old", "new"] | None = None
    native_module: str | None = None
    """What the driver imports only when it is called. Importing is no part of solving."""
    takes: tuple[Extra, ...] = ()
    """The keyword arguments of its driver."""

    @property
    def takes_constraints(self) -> bool:
        """Whether its driver has the function `on_constraints`, for pseudo-Boolean problems."""
        return self.name in ("cpsat", "minisat+", "clasp", "sat4j")

    def command(self) -> list[str]:
        """The command to run, with "{instance}" in place of the file."""
        self._require_installed()
        return [sys.executable, "-m", "maxsat_bench.peers", self.name, "{instance}"]

    def version(self) -> str:
        """Changes when the solver does, or its driver, or the code that reads its instance."""
        from maxsat import formula

        self._require_installed()
        sources = [_HERE / f"{module}.py" for module in (*_SHARED_MODULES, self.driver)]
        sources += sorted(Path(formula.__file__).parent.glob("*.py"))
        return f"{self.needs.version()}, driver {digest(*sources)}"

    def _require_installed(self) -> None:
        if not self.needs.is_installed():
            raise NotInstalledError(f"the solver {self.name} needs {self.needs.advice}")


def _from_pysat(name: str, summary: str) -> Peer:
    return Peer(name, summary, Library("python-sat", "pysat"), "pysat_driver", name)


def _from_hermax(
    name: str, summary: str, module: str, *takes: Extra, driver: str = "hermax_driver"
) -> Peer:
    hermax = Library("hermax", "hermax", ", which is built for x86-64 Linux only")
    summary += ", as built by hermax"
    return Peer(name, summary, hermax, driver, name, None, f"hermax.core.{module}", takes)


def _with_own_driver(
    name: str, summary: str, needs: Library | Program | JavaProgram, *takes: Extra
) -> Peer:
    entry = name.replace("+", "_plus")
    return Peer(name, summary, needs, f"{entry}_driver", entry, takes=takes)


_HIGHS, _ORTOOLS = Library("highspy", "highspy"), Library("ortools", "ortools")

PEERS: dict[str, Peer] = {
    peer.name: peer
    for peer in (
        _from_pysat("rc2", "PySAT's RC2-B, which won the 2018 and 2019 Evaluations"),
        _from_pysat("fm", "PySAT's Fu and Malik algorithm (WMSU1)"),
        _from_pysat("lsu", "PySAT's linear search from above; unweighted only"),
        _with_own_driver("highs", "HiGHS on the direct 0-1 program", _HIGHS, "announce"),
        _from_hermax("uwrmaxsat", "UWrMaxSat without SCIP", "urmaxsat_py", "poll"),
        _from_hermax("evalmaxsat", "EvalMaxSAT 2022", "evalmaxsat_incr"),
        _from_hermax("cashwmaxsat", "CASHWMaxSAT without SCIP", "cashwmaxsat", "poll"),
        _from_hermax("openwbo", "Open-WBO", "openwbo"),
        _from_hermax("wmaxcdcl", "WMaxCDCL", "wmaxcdcl"),
        _from_hermax(
            "aperture", "Aperture", "_aperture_native", "announce", driver="aperture_driver"
        ),
        _with_own_driver("cpsat", "OR-tools' CP-SAT", _ORTOOLS, "announce", "threads"),
        _with_own_driver("minisat+", "MiniSat+ on the direct 0-1 program", Program("minisat+")),
        _with_own_driver("clasp", "clasp's model-guided search", Program("clasp")),
        _with_own_driver("sat4j", "Sat4j's linear search from above", SAT4J),
        _with_own_driver("toulbar2", "toulbar2's branch and bound", Program("toulbar2")),
        _with_own_driver("z3", "Z3's MaxRes", Program("z3")),
    )
}
