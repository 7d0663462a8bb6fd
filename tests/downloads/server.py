"""A real HTTP server on loopback that misbehaves on request, and archives for it to serve."""

import hashlib
import io
import tarfile
import threading
import zipfile
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import Any


def zipped(files: Mapping[str, bytes]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content)
    return buffer.getvalue()


def tarred(files: Mapping[str, bytes], compression: str = "gz") -> bytes:
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode=f"w:{compression}") as archive:
        for name, content in files.items():
            member = tarfile.TarInfo(name)
            member.size = len(content)
            archive.addfile(member, io.BytesIO(content))
    return buffer.getvalue()


class Mirror(ThreadingHTTPServer):
    """Serves `files`. Each request for a name first uses up one of its `faults`."""

    request_queue_size = 128

    def __init__(self) -> None:
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.files: dict[str, bytes] = {}
        self.faults: dict[str, list[str]] = defaultdict(list)
        self.requests: list[tuple[str, str | None]] = []
        self.redirects: dict[str, str] = {}
        self.has_ranges = True
        self.sent: Counter[str] = Counter()
        self.agents: set[str] = set()


class _Handler(BaseHTTPRequestHandler):
    server: Mirror

    def do_GET(self) -> None:
        name, wanted = self.path.lstrip("/"), self.headers["Range"]
        self.server.requests.append((name, wanted))
        self.server.agents.add(self.headers["User-Agent"])
        if name in self.server.redirects:
            self.send_response(302)
            self.send_header("Location", f"/{self.server.redirects[name]}")
            return self.end_headers()
        fault = self.server.faults[name].pop(0) if self.server.faults[name] else ""
        if fault == "silent":
            return self.rfile.read(1)  # Until the client hangs up.
        if fault[:3].isdigit() and ": " in fault:
            self.send_response(int(fault[:3]))
            for header in fault[4:].split("\n"):
                self.send_header(*header.split(": "))
            return self.end_headers()
        if fault.isdigit() or name not in self.server.files:
            return self.send_error(int(fault or 404))
        whole = self.server.files[name]
        tag = f'"{hashlib.sha256(whole).hexdigest()}"'
        is_able = self.server.has_ranges and fault != "no ranges"
        resumed = wanted and is_able and self.headers["If-Range"] in (None, tag)
        resumed = resumed or (wanted and fault == "no If-Range")
        first, last = wanted.removeprefix("bytes=").split("-") if resumed else ("0", "")
        start, end = int(first), min(int(last or len(whole)) + 1, len(whole))
        end = (start + end) // 2 if fault == "short range" else end
        if resumed and start >= len(whole):
            return self.send_error(416)
        self.send_response(206 if resumed else 200)
        if resumed:
            self.send_header("Content-Range", f"bytes {start}-{end - 1}/{len(whole)}")
        if name.endswith(".gz"):
            # Some servers say this of a file that is gzipped already.
            self.send_header("Content-Encoding", "gzip")
        body = whole[start:end]
        if fault != "cut, no ETag":
            self.send_header("ETag", tag)
        self.send_header("Content-Length", str(10**18 if fault == "huge" else len(body)))
        self.end_headers()
        body = body[: len(body) // 2] if fault.startswith("cut") else body
        self.server.sent[name] += len(body)
        with suppress(ConnectionError):
            self.wfile.write(body)
        return None

    def log_message(self, *_: Any) -> None:
        pass


@contextmanager
def serving(server: ThreadingHTTPServer | None = None) -> Iterator[Any]:
    with server or Mirror() as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()
