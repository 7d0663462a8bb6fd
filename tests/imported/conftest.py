import pytest

from maxsat_bench.cli import main
from maxsat_bench.downloads import transfer
from tests.downloads.server import serving


@pytest.fixture
def mirror(tmp_path, monkeypatch):
    """A folder to work in, with a cache of its own and a mirror in place of the real addresses."""
    monkeypatch.chdir(tmp_path)
    with serving() as server:
        monkeypatch.setenv("MAXSAT_BENCH_MIRROR", server.url)
        monkeypatch.setenv("MAXSAT_BENCH_CACHE", str(tmp_path / "cache"))
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        monkeypatch.setattr(transfer, "RETRY_PAUSES", (0, 0))
        yield server


@pytest.fixture
def command(mirror, capsys):
    def command(*words, status=0):
        assert main(words) == status, capsys.readouterr()
        return "".join(capsys.readouterr())

    return command
