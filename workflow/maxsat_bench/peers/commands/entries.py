"""Unpacked MaxSAT Evaluation entries."""

from pathlib import Path

from maxsat_bench.errors import InputError
from maxsat_bench.peers.commands.folders import head, is_binary, is_file

_START_SCRIPTS = ("starexec_run_default", "starexec_run*", "run", "run.sh")


def entry_of(script: Path) -> Path | None:
    """The entry that a StarExec start script belongs to."""
    if not script.name.startswith("starexec_run"):
        return None
    return script.parent.parent if script.parent.name == "bin" else script.parent


def start_script(entry: Path) -> Path:
    """The program that starts the solver in a folder."""
    files = [path for folder in (entry / "bin", entry) for path in sorted(folder.glob("*"))]
    files = [path for path in files if is_file(path) and "starexec_build" not in path.name]
    for found in (
        *([path for path in files if path.match(name)] for name in _START_SCRIPTS),
        [path for path in files if head(path).startswith(b"#!")],
        [path for path in files if is_binary(path) and ".so" not in path.suffixes],
    ):
        if len(found) == 1:
            return found[0]
        if found:
            names = ", ".join(str(path.relative_to(entry)) for path in found)
            raise InputError(f"{entry} has several programs ({names}); name the one to run")
    inner = [path for path in entry.iterdir() if not path.name.startswith((".", "__MACOSX"))]
    if len(inner) == 1 and inner[0].is_dir() and not inner[0].is_symlink():
        return start_script(inner[0])
    raise InputError(f"{entry} has no bin/starexec_run_* or other program; name the one to run")
