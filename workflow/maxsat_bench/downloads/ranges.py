"""Reads single members of a zip archive on a server, without downloading the rest."""

import io
import os
import sys
import zipfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import pairwise
from pathlib import Path
from typing import IO, cast

import requests

from maxsat_bench.downloads import transfer
from maxsat_bench.downloads.archives import DAMAGE, regular_members, write_member
from maxsat_bench.downloads.disk import require_space
from maxsat_bench.downloads.source import Source
from maxsat_bench.errors import InputError

# Within what Zenodo allows in a minute. A wider gap takes longer to read than a request's turn.
_FEW_REQUESTS = 100
_WIDEST_GAP = 1 << 20


class NeedsWholeFileError(Exception):
    """Ranges did not work for this source. A whole download will, or will say what is wrong."""

    def __init__(self, source: Source, cause: object) -> None:
        super().__init__(f"{source.file}: cannot read it by ranges ({cause})")
        self.source = source


class RemoteZip:
    """`sizes` has each regular file. Its CRC is checked when it is extracted."""

    def __init__(self, source: Source, address: str) -> None:
        self._source, self._address = source, address
        print(f"Reading the list of files in {address}", file=sys.stderr)
        with self._explaining(OSError):
            self._file = _RemoteFile(address, source.file)
            if source.bytes not in (None, self._file.size):
                raise transfer.TransferError("its size is not the suite's")
            self._zip = zipfile.ZipFile(cast("IO[bytes]", self._file))
            self._members = regular_members(self._zip, Path(source.file))
        self.sizes = {path: member.file_size for path, member in self._members.items()}

    def extract(self, paths: list[Path], folder: Path) -> None:
        """Write these members under the folder, in few requests."""
        folder.mkdir(parents=True, exist_ok=True)
        require_space(folder, sum(map(self.sizes.__getitem__, paths)), f"read {self._source.file}")
        bounds = sorted({m.header_offset for m in self._zip.infolist()} | {self._zip.start_dir})
        ends = dict(pairwise(bounds))
        members = sorted((self._members[path].header_offset, path) for path in paths)
        spans = [(start, ends.get(start, self._file.size)) for start, _ in members]
        with self._explaining(), closing(self._file):
            for (_, path), end in zip(members, _request_ends(spans), strict=True):
                print(f"Downloading {path}", file=sys.stderr)
                self._file.reading_up_to = end
                write_member(self._zip, self._members[path], folder / path)

    @contextmanager
    def _explaining(self, *damage: type[Exception]) -> Iterator[None]:
        faults: tuple[type[Exception], ...] = (transfer.TransferError, *DAMAGE, *damage)
        try:
            yield
        except transfer.BusyError as error:
            # A server that wants less of us is not asked for the whole archive.
            raise InputError(f"{self._address}: {error}. Try again later") from None
        except faults as error:
            raise NeedsWholeFileError(self._source, error) from None


def _request_ends(spans: list[tuple[int, int]]) -> list[int]:
    """For each span, where its request ends.

    Spans that touch share a request. So do the nearest others, while there are too many requests.
    """
    gaps = sorted((later[0] - one[1], n) for n, (one, later) in enumerate(pairwise(spans)))
    surplus = len(spans) - _FEW_REQUESTS
    joined = [n for rank, (gap, n) in enumerate(gaps) if gap <= (rank < surplus) * _WIDEST_GAP]
    ends = [end for _, end in spans]
    for n in sorted(joined, reverse=True):
        ends[n] = ends[n + 1]
    return ends


class _RemoteFile(io.RawIOBase):
    """Reads that go forward share one request, if `reading_up_to` says how far they will go."""

    def __init__(self, url: str, name: str) -> None:
        self._url, self._name = url, name
        self._position = self.reading_up_to = self._response_end = self._to_skip = 0
        self._response: requests.Response | None = None
        self._version = ""
        with transfer.retrying(lambda: self._request(0, 1), self.tell, name) as first:
            self.size = transfer.whole_size(first) or 0
            self._version = transfer.file_version(first)

    def seekable(self) -> bool:
        return True

    def tell(self) -> int:
        return self._position

    def seek(self, offset: int, whence: int = os.SEEK_SET) -> int:
        position = offset + {os.SEEK_SET: 0, os.SEEK_CUR: self._position}.get(whence, self.size)
        if position < 0:
            raise zipfile.BadZipFile("it is too short")
        if self._response is not None and self._position <= position < self._response_end:
            self._to_skip += position - self._position
        else:
            self.hang_up()
        self._position = position
        return position

    def read(self, size: int = -1, /) -> bytes:
        end = self.size if size < 0 else min(self._position + size, self.size)
        data = bytearray()
        while self._position < end:
            data += transfer.retrying(lambda: self._read_some(end), self.tell, self._name)
        return bytes(data)

    def hang_up(self) -> None:
        if self._response is not None:
            self._response.close()
        self._response, self._to_skip = None, 0

    def close(self) -> None:
        self.hang_up()

    def _read_some(self, end: int) -> bytes:
        try:
            if self._response is None:
                self._response_end = max(end, self.reading_up_to)
                self._response = self._request(self._position, self._response_end)
            while self._to_skip:
                self._to_skip -= len(_receive(self._response, self._to_skip))
            data = _receive(self._response, min(end, self._response_end) - self._position)
        except Exception:
            self.hang_up()
            raise
        self._position += len(data)
        if self._position == self._response_end:
            self.hang_up()
        return data

    def _request(self, start: int, end: int) -> requests.Response:
        # Always the first address: one that it redirects to may expire.
        headers = {"Range": f"bytes={start}-{end - 1}"}
        if self._version:
            headers["If-Range"] = self._version
        response = transfer.request(self._url, headers)
        if not transfer.starts_at(response, start):
            response.close()
            transfer.check_status(response)
            raise transfer.TransferError("the server sends only the whole file")
        return response


def _receive(response: requests.Response, most: int) -> bytes:
    if not (data := response.raw.read(most, decode_content=False)):
        raise transfer.PassingError("the transfer broke off")
    return bytes(data)
