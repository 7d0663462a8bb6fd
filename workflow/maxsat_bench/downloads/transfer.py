"""Downloads one file over HTTP, with progress, retries and resuming."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from http import HTTPStatus
from importlib.metadata import version
from pathlib import Path
from typing import TypeVar

import requests
import urllib3
from rich.console import Console
from rich.progress import (
    BarColumn,
    DownloadColumn,
    Progress,
    TimeRemainingColumn,
    TransferSpeedColumn,
)

from maxsat_bench.downloads.disk import require_space
from maxsat_bench.downloads.impostors import impostor
from maxsat_bench.downloads.pacing import await_turn, told_wait

T = TypeVar("T")

# Seconds to wait before each further attempt. An attempt that gets further starts the count anew.
RETRY_PAUSES = (0.5, 2.0, 8.0, 20.0)
_SILENCE_SECONDS = 60
# For a file that we can do without, or can get elsewhere.
BRIEF_SILENCE_SECONDS = 20.0
_LONGEST_WAIT_SECONDS = 3700
# A server that counts requests by the minute must be outlasted, even if it does not say so.
_RATE_LIMIT_FACTOR = 4
_CHUNK_BYTES = 1 << 16
_PROBE_BYTES = 64


class TransferError(Exception):
    """The file did not arrive. The message gives the cause."""


class DeadAddressError(TransferError):
    """The server says that it has no such file, or none for us."""


class UnreachableError(TransferError):
    """The server does not answer at all."""


class BusyError(TransferError):
    """The server wants fewer requests, or none for now."""


class PassingError(Exception):
    """A fault that another attempt may not meet. If every one does, it becomes `lasting`."""

    def __init__(
        self, cause: str, lasting: type[TransferError] = TransferError, wait: float | None = None
    ) -> None:
        super().__init__(cause)
        self.lasting, self.wait = lasting, wait


class _SilenceError(PassingError):
    """An attempt that has cost its whole timeout."""


def download(url: str, target: Path, patient: bool = True, label: str | None = None) -> None:
    """Write `target` whole or not at all. What has arrived is kept for the next call."""
    part = target.with_name(f"{target.name}.part")
    validator = target.with_name(f"{target.name}.part.validator")
    print(f"Downloading {label or url}", file=sys.stderr)
    timeout = _SILENCE_SECONDS if patient else BRIEF_SILENCE_SECONDS
    attempt = partial(_attempt, url, part, validator, timeout)
    try:
        retrying(attempt, partial(_size, part), label or target.name, patient)
        part.replace(target)
    finally:
        if not _size(part):
            part.unlink(missing_ok=True)
            validator.unlink(missing_ok=True)


def retrying(
    attempt: Callable[[], T], progress: Callable[[], int], name: str, patient: bool = True
) -> T:
    failures, furthest = 0, progress()
    while True:
        try:
            with _explaining_faults(progress):
                return attempt()
        except PassingError as error:
            if progress() > furthest:
                failures, furthest = 0, progress()
            pause, remark = _pause(error, failures, patient)
            print(f"{name}: {error}; trying again in {pause:g} s{remark}", file=sys.stderr)
            time.sleep(pause)
            failures += 1


def _pause(error: PassingError, failures: int, patient: bool) -> tuple[float, str]:
    """The seconds before the next attempt, and a remark on them. Raises if there is to be none."""
    is_allowed = patient or error.lasting is BusyError
    is_allowed |= failures == 0 and not isinstance(error, _SilenceError)
    if not is_allowed or failures == len(RETRY_PAUSES):
        raise error.lasting(str(error)) from None
    pause = RETRY_PAUSES[failures]
    if error.lasting is not BusyError:
        return pause, ""
    if error.wait is None:
        return pause * _RATE_LIMIT_FACTOR, ""
    if error.wait > _LONGEST_WAIT_SECONDS:
        raise BusyError(f"{error}, and asks us to come back in {error.wait:,.0f} s") from None
    return (error.wait, ", as it asks") if error.wait >= pause else (pause, "")


def request(
    url: str, headers: dict[str, str], timeout: float = _SILENCE_SECONDS
) -> requests.Response:
    usual = {
        # Offsets and checksums refer to the file as stored, so it must not be recoded on the way.
        "Accept-Encoding": "identity",
        # Zenodo has refused the default of requests.
        "User-Agent": f"maxsat-bench/{version('maxsat-bench')}",
    }
    await_turn(url)
    return requests.get(url, headers=usual | headers, stream=True, timeout=timeout)


def probe(url: str, name: str, timeout: float) -> requests.Response:
    """Ask once for the first bytes of the file `name`. Raises what a download would."""
    try:
        with _explaining_faults(lambda: 0):
            wanted = {"Range": f"bytes=0-{_PROBE_BYTES - 1}"}
            with request(url, wanted, timeout) as response:
                check_status(response)
                _refuse_impostor(response.raw.read(_PROBE_BYTES, decode_content=False), name)
                return response
    except PassingError as error:
        raise TransferError(str(error)) from None


@contextmanager
def _explaining_faults(progress: Callable[[], int]) -> Iterator[None]:
    try:
        yield
    except requests.exceptions.SSLError as error:
        raise TransferError(f"no secure connection: {_root_cause(error)}") from None
    except requests.Timeout:
        raise _SilenceError("the server did not answer in time", UnreachableError) from None
    except requests.ConnectionError as error:
        raise PassingError(f"no connection: {_root_cause(error)}", UnreachableError) from None
    except requests.RequestException as error:
        raise TransferError(str(error)) from None
    except urllib3.exceptions.HTTPError:
        raise PassingError(f"the transfer broke off after {progress():,} bytes") from None


def _size(part: Path) -> int:
    return part.stat().st_size if part.exists() else 0


def _attempt(url: str, part: Path, validator: Path, timeout: float) -> None:
    known = validator.read_text() if validator.exists() else ""
    # With If-Range, a server whose file has changed should send the new one whole. Without a
    # version to name, the end of one file could be joined to the start of another.
    headers = {"Range": f"bytes={_size(part)}-", "If-Range": known} if known and _size(part) else {}
    with request(url, headers, timeout) as response:
        is_partial = response.status_code == HTTPStatus.PARTIAL_CONTENT
        fits = starts_at(response, _size(part)) and file_version(response) in (known, "")
        misplaced = is_partial and not fits
        if misplaced or response.status_code == HTTPStatus.REQUESTED_RANGE_NOT_SATISFIABLE:
            part.unlink(missing_ok=True)
            raise PassingError("the server cannot resume the transfer")
        check_status(response)
        if not is_partial:
            part.write_bytes(b"")
            validator.write_text(file_version(response))
        _receive(response, part)
        # A server may send less than the range that was asked for.
        if is_partial and _size(part) < (whole_size(response) or 0):
            raise PassingError(f"the server stopped after {_size(part):,} bytes")


def starts_at(response: requests.Response, offset: int) -> bool:
    is_partial = response.status_code == HTTPStatus.PARTIAL_CONTENT
    return is_partial and response.headers.get("Content-Range", "").startswith(f"bytes {offset}-")


def whole_size(response: requests.Response) -> int | None:
    """The size of the file that the response holds all or part of."""
    is_partial = response.status_code == HTTPStatus.PARTIAL_CONTENT
    heading = "Content-Range" if is_partial else "Content-Length"
    size = response.headers.get(heading, "").rpartition("/")[2]
    return int(size) if size.isdecimal() else None


def check_status(response: requests.Response) -> None:
    status = response.status_code
    cause = f"the server answered {status} {response.reason}"
    if status in (HTTPStatus.OK, HTTPStatus.PARTIAL_CONTENT):
        return
    if status in (HTTPStatus.NOT_FOUND, HTTPStatus.GONE):
        raise DeadAddressError(cause)
    wait = told_wait(response.headers)
    is_passing = status >= HTTPStatus.INTERNAL_SERVER_ERROR or status == HTTPStatus.REQUEST_TIMEOUT
    # GitHub says "forbidden" for too many requests, and then tells when to come back.
    is_spent = response.headers.get("X-RateLimit-Remaining") == "0"
    may_tell = is_passing or (status == HTTPStatus.FORBIDDEN and is_spent)
    if status == HTTPStatus.TOO_MANY_REQUESTS or (may_tell and wait is not None):
        raise PassingError(cause, BusyError, wait)
    if is_passing:
        raise PassingError(cause)
    raise (DeadAddressError if status == HTTPStatus.FORBIDDEN else TransferError)(cause)


def _refuse_impostor(start: bytes, name: str) -> None:
    if cause := impostor(start, name):
        raise TransferError(cause)


def file_version(response: requests.Response) -> str:
    """What identifies this version of the file. If-Range does not take a weak ETag."""
    tag = response.headers.get("ETag", "")
    return tag if tag.startswith('"') else response.headers.get("Last-Modified", "")


def _receive(response: requests.Response, part: Path) -> None:
    start, remaining = _size(part), response.raw.length_remaining
    if remaining:
        require_space(part.parent, remaining, f"download {response.url}")
    console = Console(stderr=True)
    columns = BarColumn(), DownloadColumn(), TransferSpeedColumn(), TimeRemainingColumn()
    bar = Progress(*columns, console=console, transient=True, disable=not console.is_terminal)
    with bar, part.open("ab") as stream:
        task = bar.add_task("", total=start + remaining if remaining else None, completed=start)
        logged = time.monotonic()
        for chunk in response.raw.stream(_CHUNK_BYTES, decode_content=False):
            if stream.tell() == 0:
                _refuse_impostor(chunk, part.stem)
            stream.write(chunk)
            bar.advance(task, len(chunk))
            # A log file shows no bar.
            if not console.is_terminal and time.monotonic() - logged > 30:
                print(f"{part.stem}: {stream.tell() / 1e6:,.0f} MB so far", file=sys.stderr)
                logged = time.monotonic()


def _root_cause(error: BaseException) -> str:
    while inner := error.__cause__ or error.__context__:
        error = inner
    return str(error)
