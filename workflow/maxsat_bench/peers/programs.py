"""Run a peer that is a program of its own, and read what it prints."""

import re
import signal
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from threading import Event

from maxsat.formula import Formula, write
from maxsat_bench.peers.answer import Answer, PeerError, Status, best_so_far, model_from_literals
from maxsat_bench.peers.stopping import on_sigterm


@dataclass(frozen=True)
class Output:
    program: str
    text: str
    exit_code: int
    stopped: bool

    def last(self, pattern: str) -> str | None:
        """The last match at the start of a line, or its group if the pattern has one."""
        matches = re.findall(f"^{pattern}", self.text, re.MULTILINE)
        return matches[-1] if matches else None

    def no_answer(self) -> Answer:
        """Having none is a failure, unless the program was told to stop."""
        if self.stopped:
            return Answer(Status.UNKNOWN)
        # The judge looks here for a report of running out of memory.
        print(self.text[-1500:], file=sys.stderr)
        raise PeerError(f"{self.program} ended with the code {self.exit_code} and no answer")


@contextmanager
def old_format_file(formula: Formula) -> Iterator[Path]:
    """The formula as `p wcnf`, alone in a folder. The programs go by the file's suffix."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "instance.wcnf")
        write(formula, path, "old")
        yield path


def run(
    command: Sequence[str | Path],
    stop_with: signal.Signals = signal.SIGTERM,
    pass_fds: Sequence[int] = (),
) -> Output:
    """`stop_with` is the signal on which the program prints its best model."""

    def prepare() -> None:
        signal.signal(stop_with, signal.SIG_DFL)
        if stop_with != signal.SIGTERM:
            # The harness sends SIGTERM to the whole tree, which would end the program first.
            signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGTERM])

    def stop() -> None:
        stopped.set()
        process.send_signal(stop_with)

    stopped = Event()
    process = subprocess.Popen(
        command,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        errors="replace",
        pass_fds=pass_fds,
        preexec_fn=prepare,
    )
    with process, on_sigterm(stop):
        try:
            text = process.communicate()[0]
        finally:
            process.kill()
    return Output(str(command[0]), text, process.returncode, stopped.is_set())


def protocol_answer(output: Output, formula: Formula) -> Answer:
    """The answer in `s`, `o` and `v` lines, where the model is literals and a closing 0."""
    status = output.last("s (.*)")
    if status == "UNSATISFIABLE":
        return Answer(Status.UNSATISFIABLE)
    literals = " ".join(re.findall(r"^v (.*)", output.text, re.MULTILINE)).split()
    if literals[-1:] != ["0"]:
        return output.no_answer()
    model = model_from_literals(map(int, literals), formula.variables)
    if status == "OPTIMUM FOUND":
        return Answer(Status.OPTIMUM_FOUND, int(output.last(r"o (-?\d+)") or 0), model)
    return best_so_far(formula, model)
