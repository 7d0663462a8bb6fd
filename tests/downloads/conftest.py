from collections.abc import Iterator
from pathlib import Path

import pytest

from maxsat_bench.downloads import transfer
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
        monkeypatch.setattr(transfer, "RETRY_PAUSES", (0, 0))
        suites.cache_clear()
        yield server
    suites.cache_clear()
