import time
from collections.abc import Iterator
from pathlib import Path
from types import SimpleNamespace

import pytest

from maxsat_bench.downloads import pacing, pins, transfer
from maxsat_bench.instances.sources import suites
from tests.downloads.server import Mirror, serving


@pytest.fixture(autouse=True)
def mirror(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> Iterator[Mirror]:
    """Every test here has a cache of its own, and a mirror in place of the real addresses."""
    (tmp_path / "suites").mkdir()
    with serving() as server:
        monkeypatch.setenv("MAXSAT_BENCH_MIRROR", server.url)
        monkeypatch.setenv("MAXSAT_BENCH_CACHE", str(tmp_path / "cache"))
        monkeypatch.setenv("MAXSAT_BENCH_SUITES", str(tmp_path / "suites"))
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        # Whatever is aimed elsewhere by mistake ends at the mirror, which is no proxy.
        for scheme in ("http", "https"):
            monkeypatch.setenv(f"{scheme}_proxy", server.url)
        monkeypatch.setattr(pins, "RAW_FILES", f"{server.url}/raw")
        monkeypatch.setattr(pins, "SOFTWARE_HERITAGE", f"{server.url}/heritage")
        monkeypatch.setattr(transfer, "RETRY_PAUSES", (0, 0))
        suites.cache_clear()
        yield server
    suites.cache_clear()


@pytest.fixture
def waits(monkeypatch):
    """The pauses of a fetch, which pass on a clock of their own."""
    asked = []
    clock = SimpleNamespace(sleep=asked.append, monotonic=lambda: sum(asked), time=time.time)
    monkeypatch.setattr(transfer, "time", clock)
    monkeypatch.setattr(pacing, "time", clock)
    return asked
