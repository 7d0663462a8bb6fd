"""Downloads one file over HTTP, with progress, retries and resuming."""

import re
import sys
import time
from http import HTTPStatus
from pathlib import Path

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

from maxsat_bench.instances.downloads.disk import require_space

# Seconds to wait before each further attempt. An attempt that gets further starts the count anew.
RETRY_PAUSES = (0.5, 2.0, 8.0, 20.0)
_SILENCE_SECONDS = 60
_CHUNK_BYTES = 1 << 16
_WORTH_RETRYING = (HTTPStatus.REQUEST_TIMEOUT, HTTPStatus.TOO_MANY_REQUESTS)
_WEB_PAGE = re.compile(rb"(\xef\xbb\xbf)?\s*<")


class TransferError(Exception):
    """The file did not arrive. The message gives the cause."""


class DeadAddressError(TransferError):
    """The server says that it has no such file."""


class _PassingError(Exception):
    """A fault that another attempt may not meet."""


def download(url: str, target: Path) -> None:
    """Write `target` whole or not at all. What has arrived is kept for the next call."""
    part = target.with_name(f"{target.name}.part")
    validator = target.with_name(f"{target.name}.part.validator")
    print(f"Downloading {url}", file=sys.stderr)
    pauses, furthest = iter(RETRY_PAUSES), _size(part)
    while True:
        try:
            _attempt(url, part, validator)
            break
        except _PassingError as error:
            if _size(part) > furthest:
                pauses, furthest = iter(RETRY_PAUSES), _size(part)
            if (pause := next(pauses, None)) is None:
                raise TransferError(str(error)) from None
            print(f"{target.name}: {error}; trying again in {pause:g} s", file=sys.stderr)
            time.sleep(pause)
    part.replace(target)
    validator.unlink(missing_ok=True)


def _size(part: Path) -> int:
    return part.stat().st_size if part.exists() else 0


def _attempt(url: str, part: Path, validator: Path) -> None:
    # Offsets and checksums refer to the file as stored, so it must not be recoded on the way.
    headers = {"Accept-Encoding": "identity"}
    if _size(part):
        headers["Range"] = f"bytes={_size(part)}-"
        # With this, a server whose file has changed sends the new one whole.
        if validator.exists() and (version := validator.read_text()):
            headers["If-Range"] = version
    try:
        with requests.get(url, headers=headers, stream=True, timeout=_SILENCE_SECONDS) as response:
            _check_status(response, part)
            if response.status_code != HTTPStatus.PARTIAL_CONTENT:
                part.write_bytes(b"")
                validator.write_text(_version(response))
            _receive(response, part)
    except requests.exceptions.SSLError as error:
        raise TransferError(f"no secure connection: {_root_cause(error)}") from None
    except (requests.ConnectionError, requests.Timeout) as error:
        raise _PassingError(f"no connection: {_root_cause(error)}") from None
    except requests.RequestException as error:
        raise TransferError(str(error)) from None
    except urllib3.exceptions.HTTPError:
        raise _PassingError(f"the transfer broke off after {_size(part):,} bytes") from None


def _check_status(response: requests.Response, part: Path) -> None:
    status = response.status_code
    cause = f"the server answered {status} {response.reason}"
    misplaced = status == HTTPStatus.PARTIAL_CONTENT and not response.headers.get(
        "Content-Range", ""
    ).startswith(f"bytes {_size(part)}-")
    if misplaced or status == HTTPStatus.REQUESTED_RANGE_NOT_SATISFIABLE:
        part.unlink(missing_ok=True)
        raise _PassingError("the server cannot resume the transfer")
    if status in (HTTPStatus.NOT_FOUND, HTTPStatus.GONE):
        raise DeadAddressError(cause)
    if status >= HTTPStatus.INTERNAL_SERVER_ERROR or status in _WORTH_RETRYING:
        raise _PassingError(cause)
    if status not in (HTTPStatus.OK, HTTPStatus.PARTIAL_CONTENT):
        raise TransferError(cause)


def _version(response: requests.Response) -> str:
    """What identifies this version of the file. If-Range does not take a weak ETag."""
    tag = response.headers.get("ETag", "")
    return tag if tag.startswith('"') else response.headers.get("Last-Modified", "")


def _receive(response: requests.Response, part: Path) -> None:
    start, remaining = _size(part), response.raw.length_remaining
    if remaining:
        require_space(part.parent, remaining, f"download {response.url}")
    console = Console(stderr=True)
    columns = BarColumn(), DownloadColumn(), TransferSpeedColumn(), TimeRemainingColumn()
    with Progress(*columns, console=console, transient=True) as bar, part.open("ab") as stream:
        task = bar.add_task("", total=start + remaining if remaining else None, completed=start)
        logged = time.monotonic()
        for chunk in response.raw.stream(_CHUNK_BYTES, decode_content=False):
            if stream.tell() == 0 and _WEB_PAGE.match(chunk):
                raise TransferError("a web page came in its place, perhaps a proxy's or a login")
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
