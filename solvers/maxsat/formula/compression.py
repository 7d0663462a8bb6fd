"""Recognise compressed data by its first bytes, unpack it in bounded pieces, and write it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from importlib import import_module
from itertools import chain
from typing import Any, BinaryIO, cast

from maxsat.formula.errors import StreamFault

PIECE_BYTES = 1 << 18

XZ_MAGIC = b"\xfd7zXZ\0"
ZSTD_MAGIC = b"\x28\xb5\x2f\xfd"
ZSTD_SKIPPABLE_MAGIC = b"\x50\x2a\x4d\x18"  # pzstd starts its files with such a frame
_TAR_MAGICS = (b"ustar\x0000", b"ustar  \0")
_MAX_LAYERS = 3
# With the module that writes each, if any does.
_SUFFIXES = {"gz": "gzip", "bz2": "bz2", "xz": "lzma", "lzma": "lzma"}
_SUFFIXES |= dict.fromkeys(("zst", "zstd"), "zstandard")
_SUFFIXES |= dict.fromkeys(("lz", "lz4", "br", "z", "zip", "7z", "tar", "tgz"), "")


def peek(pieces: Iterator[bytes]) -> tuple[bytes, Iterator[bytes]]:
    """Enough of a stream's start to tell its type, and the whole stream again."""
    head = b""
    for piece in pieces:
        head += piece
        if len(head) >= 512:
            break
    return head, chain([head], pieces)


def decompressed(pieces: Iterator[bytes]) -> Iterator[bytes]:
    """The stream without its compression. Downloads sometimes add a second layer."""
    for _ in range(_MAX_LAYERS + 1):
        head, pieces = peek(pieces)
        if head.startswith((b"PK\3\4", b"7z\xbc\xaf")) or head[257:265] in _TAR_MAGICS:
            raise StreamFault("this is an archive of files, not a formula: unpack it first")
        unpacked = _unpack_layer(head, pieces)
        if unpacked is None:
            return pieces
        pieces = unpacked
    raise StreamFault(f"the file is compressed more than {_MAX_LAYERS} times over")


def _unpack_layer(head: bytes, pieces: Iterator[bytes]) -> Iterator[bytes] | None:
    if head.startswith(b"\x1f\x8b"):
        import zlib

        return _unpack("gzip", lambda: zlib.decompressobj(31), zlib.error, _cut(pieces, 1 << 15))
    if head.startswith(b"BZh"):
        import bz2

        return _unpack("bzip2", bz2.BZ2Decompressor, OSError, pieces)
    if head.startswith((XZ_MAGIC, b"\x5d\0\0")):
        import lzma

        name = "xz" if head.startswith(XZ_MAGIC) else "lzma"
        return _unpack(name, lzma.LZMADecompressor, lzma.LZMAError, pieces)
    if head.startswith((ZSTD_MAGIC, ZSTD_SKIPPABLE_MAGIC)):
        import zstandard

        context = zstandard.ZstdDecompressor(max_window_size=1 << 31)
        return _unpack("zstd", context.decompressobj, zstandard.ZstdError, _cut(pieces, 1 << 10))
    return None


def _cut(pieces: Iterator[bytes], size: int) -> Iterator[bytes]:
    """Small inputs keep outputs near 32 MB at worst, where a decompressor takes no maximum."""
    for piece in pieces:
        for start in range(0, len(piece), size):
            yield piece[start : start + size]


def _unpack(
    name: str, start: Callable[[], Any], damage: type[Exception], pieces: Iterator[bytes]
) -> Iterator[bytes]:
    """Unpack one stream after another.

    The libraries' file objects would be shorter, but they end in silence at a zstd stream that is
    cut short, and at a damaged xz or bzip2 stream that is not the first.
    """
    decompressor = None
    try:
        for piece in pieces:
            while piece:
                if decompressor is None:
                    if not (piece := piece.lstrip(b"\0")):  # padding between streams
                        break
                    decompressor = start()
                yield from _feed(decompressor, piece)
                if not decompressor.eof:
                    break
                piece, decompressor = decompressor.unused_data, None
    except damage as error:
        raise StreamFault(f"the {name} stream is damaged ({error})") from None
    if decompressor is not None:
        raise StreamFault(f"the compressed ({name}) stream is cut short")


def _feed(decompressor: Any, piece: bytes) -> Iterator[bytes]:
    if not hasattr(decompressor, "needs_input"):
        yield decompressor.decompress(piece)
        return
    yield decompressor.decompress(piece, PIECE_BYTES)
    while not (decompressor.eof or decompressor.needs_input):
        yield decompressor.decompress(b"", PIECE_BYTES)


def compression_named(path: str) -> str | None:
    """The suffix of a path, if it promises compressed data."""
    suffix = path.rpartition(".")[2].lower()
    return suffix if "." in path and suffix in _SUFFIXES else None


def open_to_write(path: str) -> BinaryIO:
    """A file that is compressed as its name says."""
    suffix = compression_named(path)
    if suffix is None:
        return open(path, "wb")  # noqa: PTH123 (importing pathlib would slow every start)
    if not (module := _SUFFIXES[suffix]):
        raise ValueError(f"{path}: cannot write .{suffix}; use .gz, .bz2, .xz, .zst or none")
    library = import_module(module)
    options = {"format": library.FORMAT_ALONE} if suffix == "lzma" else {}
    return cast(BinaryIO, library.open(path, "wb", **options))
