"""How much text a file holds, as far as its size or its compression's own records tell."""

from __future__ import annotations

import os
from collections.abc import Iterator
from typing import BinaryIO

from maxsat.formula.compression import PIECE_BYTES, XZ_MAGIC, ZSTD_MAGIC, ZSTD_SKIPPABLE_MAGIC

_XZ_HEADER_BYTES = _XZ_FOOTER_BYTES = 12
_ZSTD_HEADER_BYTES = 18
_ZSTD_REPEATED_BYTE, _ZSTD_COMPRESSED = 1, 2


def holds_more_than(file: BinaryIO, limit: int) -> bool:
    """Found without unpacking. Damage ends the count: unpacking will name it."""
    if not file.seekable():
        return False
    start = file.tell()
    head, end = file.read(13), file.seek(0, os.SEEK_END)
    sizes = iter([end - start])
    if head.startswith(XZ_MAGIC):
        sizes = _xz_sizes(file, start, end)
    elif head.startswith((ZSTD_MAGIC, ZSTD_SKIPPABLE_MAGIC)):
        sizes = _zstd_sizes(file, start, end)
    elif head.startswith(b"\x5d\0\0") and head[5:] != b"\xff" * 8:  # lzma, with a known size
        sizes = iter([_number(head[5:])])
    for size in sizes:
        if (limit := limit - size) < 0:
            break
    file.seek(start)
    return limit < 0


def _at(file: BinaryIO, position: int, length: int) -> bytes:
    file.seek(position)
    return file.read(length)


def _number(data: bytes) -> int:
    return int.from_bytes(data, "little")


def _xz_sizes(file: BinaryIO, start: int, end: int) -> Iterator[int]:
    """From each stream's index, last stream first (the .xz format, sections 2 and 4)."""
    import zlib

    while end - start >= _XZ_HEADER_BYTES + _XZ_FOOTER_BYTES:
        footer = _at(file, end - _XZ_FOOTER_BYTES, _XZ_FOOTER_BYTES)
        if footer.endswith(b"\0"):  # padding between streams
            tail = _at(file, first := max(start, end - PIECE_BYTES), end - first)
            end = first + len(tail.rstrip(b"\0"))
            continue
        index_size = 4 * (_number(footer[4:8]) + 1)
        end -= _XZ_FOOTER_BYTES + index_size
        if end < start or zlib.crc32(footer[4:10]) != _number(footer[:4]):
            return
        index = _at(file, end, index_size)
        if zlib.crc32(index[:-4]) != _number(index[-4:]):
            return
        # An indicator and a count come first, then each block's packed and unpacked size.
        numbers = _variable_length_numbers(index[:-4])
        yield sum(numbers[3::2])
        end -= _XZ_HEADER_BYTES + sum(packed + -packed % 4 for packed in numbers[2::2])


def _variable_length_numbers(data: bytes) -> list[int]:
    numbers, number, shift = [], 0, 0
    for byte in data:
        number |= (byte & 0x7F) << shift
        shift = min(shift + 7, 63)
        if byte < 0x80:
            numbers.append(number)
            number = shift = 0
    return numbers


def _zstd_sizes(file: BinaryIO, position: int, end: int) -> Iterator[int]:
    """From each frame's header, or else from its blocks that state their size (RFC 8878)."""
    import zstandard

    while position < end:
        head = _at(file, position, _ZSTD_HEADER_BYTES)
        if head[1:4] == ZSTD_SKIPPABLE_MAGIC[1:]:
            position += 8 + _number(head[4:8])
            continue
        try:
            stated = zstandard.frame_content_size(head)
            checksum_size = 4 * zstandard.get_frame_parameters(head).has_checksum
            position += zstandard.frame_header_size(head)
        except zstandard.ZstdError:
            return
        yield max(stated, 0)
        while block := _number(_at(file, position, 3)):
            is_last, kind, size = block & 1, block >> 1 & 3, block >> 3
            yield size if stated < 0 and kind < _ZSTD_COMPRESSED else 0
            position += 3 + (1 if kind == _ZSTD_REPEATED_BYTE else size)
            if is_last:
                break
        position += checksum_size
