"""Brings pinned files into the cache: by git, else one by one over HTTP, or from a mirror."""

import shutil
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import quote, urlsplit

from maxsat_bench.downloads import transfer
from maxsat_bench.downloads.disk import locked, require_space
from maxsat_bench.downloads.git import Repository
from maxsat_bench.downloads.impostors import impostor
from maxsat_bench.downloads.source import Pin
from maxsat_bench.downloads.store import chosen_mirror, stored_path
from maxsat_bench.files import hash_file
from maxsat_bench.terminal import say
from maxsat_bench.text import counted

RAW_FILES = "https://raw.githubusercontent.com"
SOFTWARE_HERITAGE = "https://archive.softwareheritage.org"
_FAILURES_IN_A_ROW = 3
_SCRATCH = ".git-"


def fetch_pins(pins: Mapping[Pin, str], cache: Path, mirror: str | None) -> set[Pin]:
    """Store each file under its SHA-256. Names, and returns, those that could not be had."""
    with locked(stored_path("pinned files", cache)):
        return _Fetch(pins, cache, chosen_mirror(mirror)).run()


def addresses_of(pin: Pin, mirror: str | None) -> list[str]:
    """Where the file can be had without git."""
    if mirror:
        return [f"{mirror}/{pin.sha256}"]
    archived = f"{SOFTWARE_HERITAGE}/api/1/content/sha256:{pin.sha256}/raw/"
    if not pin.on_github:
        return [archived]
    return [f"{RAW_FILES}/{pin.on_github}/{pin.commit}/{quote(pin.path)}", archived]


class _Fetch:
    def __init__(self, names: Mapping[Pin, str], cache: Path, mirror: str | None) -> None:
        self._names, self._mirror = names, mirror
        self._folder = stored_path("", cache)
        self._causes: dict[Pin, list[str]] = defaultdict(list)
        self._silences: Counter[str] = Counter()

    def run(self) -> set[Pin]:
        self._reject_damaged()
        size = sum(pin.bytes or 0 for pin in self._lacking())
        require_space(self._folder, 2 * size, "download the suite")
        if self._lacking() and not self._mirror:
            self._by_git()
        lacking = self._lacking()
        for number, pin in enumerate(lacking, 1):
            self._by_http(pin, f"{self._names[pin]} ({number} of {len(lacking)})")
        for pin in self._lacking():
            causes = "".join(f"\n  {cause}" for cause in self._causes[pin])
            by_hand = f"To supply it by hand, save it as {self._file(pin)}"
            say(f"{self._names[pin]} could not be had. {by_hand}{causes}")
        return set(self._lacking())

    def _file(self, pin: Pin) -> Path:
        return self._folder / pin.sha256

    def _lacking(self) -> list[Pin]:
        return [pin for pin in self._names if not self._file(pin).exists()]

    def _reject_damaged(self) -> None:
        for pin in self._names:
            if (file := self._file(pin)).exists() and (found := hash_file(file)) != pin.sha256:
                kept = file.replace(file.with_suffix(".rejected"))
                say(f"{file}: its SHA-256 is {found}; it is now {kept.name}")

    def _by_git(self) -> None:
        if not shutil.which("git"):
            say("git is not installed, so each file takes a request of its own")
            return
        for left_by_a_kill in self._folder.glob(f"{_SCRATCH}*"):
            shutil.rmtree(left_by_a_kill, ignore_errors=True)
        batches = defaultdict(list)
        for pin in self._lacking():
            batches[pin.url, pin.commit].append(pin)
        for number, ((url, commit), pins) in enumerate(batches.items(), 1):
            origin = f"{url} at {commit[:12]}"
            say(f"Fetching {counted(len(pins), 'file')} from {origin} ({number} of {len(batches)})")
            with TemporaryDirectory("", _SCRATCH, self._folder, True) as scratch:
                try:
                    self._from_commit(pins, Path(scratch), origin)
                except transfer.TransferError as error:
                    say(f"{origin}: {error}")
                    for pin in pins:
                        self._causes[pin].append(f"{origin}: {error}")

    def _from_commit(self, pins: list[Pin], scratch: Path, origin: str) -> None:
        repository, arrival = Repository(pins[0].url, scratch), scratch / "arrival"
        with self._asking(repository.address()):
            blobs = repository.fetch(pins[0].commit, {pin.path for pin in pins})
        for pin in pins:
            with self._noting_failure(pin, origin):
                if pin.path not in blobs:
                    raise transfer.DeadAddressError(f"the commit has no file {pin.path}")
                repository.write(blobs[pin.path], arrival)
                self._admit(pin, arrival)

    def _by_http(self, pin: Pin, label: str) -> None:
        arrival = self._file(pin).with_suffix(".unchecked")
        for address in addresses_of(pin, self._mirror):
            if not self._file(pin).exists():
                with self._noting_failure(pin, address), self._asking(address):
                    transfer.download(address, arrival, patient=False, label=label)
                    self._admit(pin, arrival)

    def _admit(self, pin: Pin, arrival: Path) -> None:
        if (found := hash_file(arrival)) == pin.sha256:
            arrival.replace(self._file(pin))
            return
        with arrival.open("rb") as file:
            cause = impostor(file.read(1 << 16), pin.path)
        arrival.unlink()
        raise transfer.TransferError(cause or f"its SHA-256 is {found}, not {pin.sha256}")

    @contextmanager
    def _noting_failure(self, pin: Pin, origin: str) -> Iterator[None]:
        try:
            yield
        except transfer.TransferError as error:
            self._causes[pin].append(f"{origin}: {error}")

    @contextmanager
    def _asking(self, address: str) -> Iterator[None]:
        """Give up on a server that keeps failing, or hundreds of files would each wait for it."""
        server = urlsplit(address).netloc or address.partition(":")[0]
        failures = self._silences[server]
        if failures >= _FAILURES_IN_A_ROW:
            raise transfer.TransferError(f"not asked, as it failed to answer {failures} times")
        self._silences[server] = 0
        try:
            yield
        except (transfer.UnreachableError, transfer.BusyError):
            self._silences[server] = failures + 1
            raise
