"""Reads single members of a zip archive on a server, without downloading the rest."""

import io
import os
import sys
import zipfile
from bisect import bisect_right
from pathlib import Path
from typing import IO, cast

import requests

from maxsat_bench.downloads import transfer
from maxsat_bench.downloads.archives import DAMAGE, regular_members, write_member
from maxsat_bench.downloads.disk import require_space
from maxsat_bench.downloads.source import Source


class NeedsWholeFileError(Exception):
    """Ranges did not work for this source. A whole download will, or will say what is wrong."""

    def __init__(self, source: Source, cause: object) -> None:
        super().__init__(f"{source.file}: cannot read it by ranges ({cause})")
        self.source = source


class RemoteZip:
    """`sizes` has each regular file. Its CRC is checked when it is extracted."""

    def __init__(self, source: Source, address: str) -> None:
        self._source = source
        print(f"Reading the list of files in {address}", file=sys.stderr)
        try:
            self._file = _RemoteFile(address, source.file)
            if source.bytes not in (None, self._file.size):
                raise transfer.TransferError("its size is not the suite's")
            self._zip = zipfile.ZipFile(cast("IO[bytes]", self._file))
            self._members = regular_members(self._zip, Path(source.file))
        except (transfer.TransferError, OSError, *DAMAGE) as error:
            raise NeedsWholeFileError(source, error) from None
        self.sizes = {path: member.file_size for path, member in self._members.items()}
        self._starts = sorted(member.header_offset for member in self._zip.infolist())

    def extract(self, path: Path, target: Path) -> None:
        member = self._members[path]
        require_space(target.parent, member.file_size, f"download {path}")
        print(f"Downloading {path}", file=sys.stderr)
        following = bisect_right(self._starts, member.header_offset)
        self._file.reading_up_to = [*self._starts, self._zip.start_dir][following]
        try:
            write_member(self._zip, member, target)
        except (transfer.TransferError, *DAMAGE) as error:
            raise NeedsWholeFileError(self._source, error) from None
        finally:
            self._file.hang_up()


class _RemoteFile(io.RawIOBase):
    """Reads in sequence share one request, if `reading_up_to` says how far they will go."""

    def __init__(self, url: str, name: str) -> None:
        self._url, self._name = url, name
        self._position = self.reading_up_to = self._response_end = 0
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
        if position != self._position:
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
        self._response = None

    def _read_some(self, end: int) -> bytes:
        try:
            if self._response is None:
                self._response_end = max(end, self.reading_up_to)
                self._response = self._request(self._position, self._response_end)
            wanted = min(end, self._response_end) - self._position
            if not (data := self._response.raw.read(wanted, decode_content=False)):
                raise transfer.PassingError("the transfer broke off")
        except Exception:
            self.hang_up()
            raise
        self._position += len(data)
        if self._position == self._response_end:
            self.hang_up()
        return bytes(data)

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
