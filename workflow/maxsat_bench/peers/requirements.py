"""What a peer needs: whether it is installed, how to install it, and which version it is."""

import hashlib
import shutil
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path


@dataclass(frozen=True)
class Library:
    distribution: str
    module: str
    note: str = ""

    @property
    def advice(self) -> str:
        return f"the Python package {self.distribution}{self.note}: pip install {self.distribution}"

    def is_installed(self) -> bool:
        return find_spec(self.module) is not None

    def version(self) -> str:
        # Too slow to import in every measured run of a peer.
        from importlib.metadata import version

        return f"{self.distribution} {version(self.distribution)}"


@dataclass(frozen=True)
class Program:
    name: str

    @property
    def advice(self) -> str:
        return f"the program {self.name} on the PATH (Debian and Ubuntu: apt install {self.name})"

    def is_installed(self) -> bool:
        return shutil.which(self.name) is not None

    def version(self) -> str:
        return f"{self.name} {digest(_on_path(self.name))}"


@dataclass(frozen=True)
class JavaProgram:
    name: str
    jars: tuple[Path, ...]
    """The one to run, and then those that it loads."""

    @property
    def advice(self) -> str:
        return f"java on the PATH, and {self.jars[0]} (Debian and Ubuntu: apt install {self.name})"

    def is_installed(self) -> bool:
        return shutil.which("java") is not None and all(map(Path.exists, self.jars))

    def version(self) -> str:
        # The launcher can stay the same from one JVM to the next, but the file `release` does not.
        java = _on_path("java").resolve()
        jvm = filter(Path.exists, [java, java.parent.parent / "release"])
        return f"{self.name} {digest(*self.jars)}, java {digest(*jvm)}"


_SAT4J_JARS = "org.ow2.sat4j.maxsat", "org.sat4j.pb", "org.sat4j.core", "commons-cli"
SAT4J = JavaProgram("sat4j", tuple(Path(f"/usr/share/java/{name}.jar") for name in _SAT4J_JARS))


def digest(*files: Path) -> str:
    return hashlib.sha256(b"".join(file.read_bytes() for file in files)).hexdigest()[:12]


def _on_path(name: str) -> Path:
    return Path(shutil.which(name) or name)
