import random
import tarfile

import pytest
import zstandard

from maxsat_bench.downloads.archives import unpack
from maxsat_bench.errors import InputError
from tests.downloads.server import tarred, zipped

FILES = {"a b/{x}.cnf": random.Random(0).randbytes(3000), "no-extension": b"p cnf 0 0\n"}
ARCHIVES = {"zip": zipped(FILES), "tar zst": zstandard.compress(tarred(FILES, ""))} | {
    f"tar {compression}": tarred(FILES, compression) for compression in ("", "gz", "bz2", "xz")
}


@pytest.mark.parametrize("kind", ARCHIVES)
def test_an_archive_unpacks_whole_or_not_at_all(tmp_path, kind):
    archive, whole = tmp_path / "archive", ARCHIVES[kind]
    # An uncompressed tar ends in padding that nothing depends on.
    needed = 5632 if kind == "tar " else len(whole)
    for length in [*range(0, needed, 256), needed - 1]:
        archive.write_bytes(whole[:length])
        with pytest.raises(InputError, match="cut short"):
            unpack(archive, tmp_path / "out/files")
        assert not list((tmp_path / "out").iterdir())
    archive.write_bytes(whole)
    unpack(archive, tmp_path / "out/files")
    assert {name: (tmp_path / "out/files" / name).read_bytes() for name in FILES} == FILES


@pytest.mark.parametrize("kind", ["zip", "tar gz", "tar bz2", "tar xz"])
def test_a_flipped_bit_is_noticed(tmp_path, kind):
    damaged = bytearray(ARCHIVES[kind])
    damaged[1500] ^= 1
    (tmp_path / "archive").write_bytes(damaged)
    with pytest.raises(InputError, match="damaged"):
        unpack(tmp_path / "archive", tmp_path / "out")


@pytest.mark.parametrize("pack", [zipped, tarred])
def test_members_cannot_leave_the_folder(tmp_path, pack):
    for name in ("../../escaped.cnf", str(tmp_path / "escaped.cnf")):
        (tmp_path / "archive").write_bytes(pack({name: b"x"}))
        with pytest.raises(InputError, match="points outside"):
            unpack(tmp_path / "archive", tmp_path / "out")
        assert not list(tmp_path.rglob("escaped.cnf"))


def test_links_are_left_out_with_a_warning(tmp_path, capsys):
    link = tarfile.TarInfo("link.cnf")
    link.type, link.linkname = tarfile.SYMTYPE, str(tmp_path)
    with tarfile.open(tmp_path / "archive", "w") as archive:
        archive.addfile(link)
    unpack(tmp_path / "archive", tmp_path / "out")
    assert not list((tmp_path / "out").iterdir())
    assert "link.cnf" in capsys.readouterr().err
