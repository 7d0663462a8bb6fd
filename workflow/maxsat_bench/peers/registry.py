"""The peers by name: what each needs, how it is started, and which version it is."""

import hashlib
import shutil
import sys
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path
from typing import Literal

from maxsat_bench.errors import InputError

_HERE = Path(__file__).parent


@dataclass(frozen=True)
class _Library:
    distribution: str
    module: str
    requirement: str

    @property
    def advice(self) -> str:
        return f"the Python package {self.distribution}: pip install '{self.requirement}'"

    def is_installed(self) -> bool:
        return find_spec(self.module) is not None

    def version(self) -> str:
        # Too slow to import in every measured run of a peer.
        from importlib.metadata import version

        return f"{self.distribution} {version(self.distribution)}"


@dataclass(frozen=True)
class _Program:
    name: str

    @property
    def advice(self) -> str:
        return f"the program {self.name} on the PATH (Debian and Ubuntu: apt install {self.name})"

    def is_installed(self) -> bool:
        return shutil.which(self.name) is not None

    def version(self) -> str:
        return f"{self.name} {_digest(Path(shutil.which(self.name) or self.name))}"


@dataclass(frozen=True)
class Peer:
    """A solver that is not ours. Its driver is the function `entry` of the module `driver`."""

    name: str
    summary: str
    needs: _Library | _Program
    driver: str
    entry: str
    # The drivers read every format and compression themselves, as our own solvers do.
    format: Literal["old", "new"] | None = None

    def command(self) -> list[str]:
        """The command to run, with "{instance}" in place of the file."""
        self._require_installed()
        return [sys.executable, "-m", "maxsat_bench.peers", self.name, "{instance}"]

    def version(self) -> str:
        """Changes when the solver or its driver does."""
        self._require_installed()
        modules = "__main__", "answer", "linear_program", self.driver
        sources = [_HERE / f"{module}.py" for module in modules]
        return f"{self.needs.version()}, driver {_digest(*sources)}"

    def _require_installed(self) -> None:
        if not self.needs.is_installed():
            raise InputError(f"the solver {self.name} needs {self.needs.advice}")


def _digest(*files: Path) -> str:
    return hashlib.sha256(b"".join(file.read_bytes() for file in files)).hexdigest()[:12]


def _from_pysat(name: str, summary: str) -> Peer:
    return Peer(name, summary, _Library("python-sat", "pysat", "python-sat"), "pysat_driver", name)


def _from_hermax(name: str, summary: str) -> Peer:
    hermax = _Library("hermax", "hermax", "maxsat-bench[peers]")
    return Peer(name, f"{summary}, as built by hermax", hermax, "hermax_driver", name)


PEERS: dict[str, Peer] = {
    peer.name: peer
    for peer in (
        _from_pysat("rc2", "PySAT's RC2-B, which won the 2018 and 2019 Evaluations"),
        _from_pysat("fm", "PySAT's Fu and Malik algorithm (WMSU1)"),
        _from_pysat("lsu", "PySAT's linear search from above; unweighted only"),
        Peer(
            "highs",
            "HiGHS on the direct 0-1 program",
            _Library("highspy", "highspy", "highspy"),
            "highs_driver",
            "highs",
        ),
        _from_hermax("uwrmaxsat", "UWrMaxSat without SCIP"),
        _from_hermax("evalmaxsat", "EvalMaxSAT 2022"),
        _from_hermax("cashwmaxsat", "CASHWMaxSAT without SCIP"),
        _from_hermax("openwbo", "Open-WBO"),
        _from_hermax("wmaxcdcl", "WMaxCDCL"),
        Peer(
            "minisat+",
            "MiniSat+ on the pseudo-Boolean formulation",
            _Program("minisat+"),
            "minisat_plus_driver",
            "minisat_plus",
        ),
    )
}
