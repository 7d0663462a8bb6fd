"""Takes chosen files from one commit of a remote repository, with the user's own git.

Nothing is checked out, so no hook, filter or submodule of the repository's can run.
"""

import os
import re
import select
import signal
import subprocess
import time
from collections.abc import Collection
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO

from maxsat_bench.downloads import transfer
from maxsat_bench.terminal import say

_ENVIRONMENT = {
    "GIT_TERMINAL_PROMPT": "0",
    "GIT_ASKPASS": "",
    "SSH_ASKPASS_REQUIRE": "never",
    "GCM_INTERACTIVE": "never",
    "GIT_NO_LAZY_FETCH": "1",
    "GIT_DEFAULT_HASH": "sha1",
    "LC_ALL": "C",
}
# These would point git at the repository that we were started in.
_OF_ANOTHER_REPOSITORY = re.compile(
    r"GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|\w*OBJECT_DIRECTOR\w+|SHALLOW_FILE|NAMESPACE)"
)
_SETTINGS = (
    f"core.hooksPath={os.devnull}",
    "credential.interactive=false",
    "fetch.negotiationAlgorithm=noop",
    "gc.auto=0",
    "maintenance.auto=false",
    "protocol.version=2",
)
_FETCH = "fetch", "--progress", "--no-tags", "--recurse-submodules=no", "--filter=blob:none"
_NO_CONNECTION = re.compile(r"Could not resolve|Failed to connect|Couldn't connect|CONNECT tunnel")
_NO_COMMIT = re.compile(r"not our ref|unadvertised object|couldn't find remote ref")
_NO_REPOSITORY = re.compile(r"not read Username|get password|repository .*not found|not appear to")
_PROGRESS_SECONDS = 5


class Repository:
    """An empty repository in `folder`, with `url` as its remote. Raises `TransferError`."""

    def __init__(self, url: str, folder: Path) -> None:
        self._folder = folder
        self._git("init", "--bare", "--quiet", "--template=")
        self._git("config", "--", "remote.pinned.url", url)

    def address(self) -> str:
        """Where git will go, after the user's `insteadOf`."""
        return os.fsdecode(self._git("ls-remote", "--get-url", "pinned")).strip()

    def greet(self, silence: float) -> None:
        self._git("ls-remote", "pinned", "HEAD", silence=silence)

    def fetch(self, commit: str, paths: Collection[str]) -> dict[str, str]:
        """Fetch the commit's folders, and then the files at once. Gives each one's blob."""
        self._git(*_FETCH, "--depth=1", "pinned", commit)
        blobs = {}
        for entry in self._git("ls-tree", "-r", "-z", commit).split(b"\0")[:-1]:
            _, kind, blob, path = re.split("[ \t]", entry.decode(errors="replace"), maxsplit=3)
            if kind == "blob" and path in paths:
                blobs[path] = blob
        if blobs:
            self._git(*_FETCH, "--stdin", "pinned", given="\n".join({*blobs.values()}) + "\n")
        return blobs

    def write(self, blob: str, target: Path) -> None:
        with target.open("wb") as file:
            self._run(("cat-file", "blob", blob), "", file, None)

    def _git(self, *words: str, given: str = "", silence: float | None = None) -> bytes:
        with TemporaryFile(dir=self._folder) as output:
            self._run(words, given, output, silence)
            output.seek(0)
            return output.read()

    def _run(
        self, words: tuple[str, ...], given: str, output: IO[bytes], silence: float | None
    ) -> None:
        settings = [word for setting in _SETTINGS for word in ("-c", setting)]
        inherited = {k: v for k, v in os.environ.items() if not _OF_ANOTHER_REPOSITORY.fullmatch(k)}
        with TemporaryFile("w+", dir=self._folder) as lines:
            lines.write(given)
            lines.seek(0)
            # A session of its own has no terminal, at which ssh could ask for a password.
            with subprocess.Popen(
                ["git", f"--git-dir={self._folder}", *settings, *words],
                stdin=lines,
                stdout=output,
                stderr=subprocess.PIPE,
                env=inherited | _ENVIRONMENT,
                start_new_session=True,
            ) as git:
                try:
                    said = _listen(git, silence or transfer.BRIEF_SILENCE_SECONDS)
                except BaseException:
                    with suppress(ProcessLookupError):
                        os.killpg(git.pid, signal.SIGKILL)
                    raise
        if git.returncode:
            raise _failure(said)


def _listen(git: "subprocess.Popen[bytes]", silence: float) -> str:
    """All that git says. It reports progress for as long as data arrives."""
    assert git.stderr is not None
    said, shown = "", time.monotonic()
    while select.select([git.stderr], [], [], silence)[0]:
        if not (piece := os.read(git.stderr.fileno(), 1 << 16).decode(errors="replace")):
            return said
        said += piece
        if time.monotonic() - shown > _PROGRESS_SECONDS and piece.strip():
            say(f"  {_printable(piece.strip().splitlines()[-1])}")
            shown = time.monotonic()
    # A helper that git left behind, such as a shared ssh connection, may hold the pipe open.
    if git.poll() is not None:
        return said
    raise transfer.UnreachableError(f"the server said nothing for {silence:g} s")


def _failure(said: str) -> transfer.TransferError:
    causes = re.findall(r"(?m)^(?:fatal|error): (.*)", said) or [said.strip() or "it was stopped"]
    cause = f"git: {_printable(causes[0])}"
    if _NO_CONNECTION.search(said):
        return transfer.UnreachableError(f"no connection ({cause})")
    if _NO_COMMIT.search(said):
        return transfer.DeadAddressError(f"the repository does not have the commit ({cause})")
    if _NO_REPOSITORY.search(said):
        return transfer.DeadAddressError(f"the repository is gone or private ({cause})")
    return transfer.TransferError(cause)


def _printable(text: str) -> str:
    return "".join(filter(str.isprintable, text)).strip()
