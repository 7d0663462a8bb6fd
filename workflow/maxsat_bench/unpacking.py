"""A user's file, compressed or not, read whole up to a limit."""

from collections.abc import Mapping
from pathlib import Path

from maxsat.formula.compression import decompressed
from maxsat.formula.errors import StreamFault
from maxsat_bench.errors import InputError


def unpacked_bytes(
    path: Path, most: int, too_large: str, refused: Mapping[bytes, str] | None = None
) -> bytes:
    """`refused` gives, for the first bytes of a file that is no use, the cause to name."""
    data = bytearray()
    try:
        with path.open("rb") as file:
            for start, cause in (refused or {}).items():
                if file.peek(len(start)).startswith(start):
                    raise StreamFault(cause)
            for piece in decompressed(iter(lambda: file.read(1 << 16), b"")):
                data += piece
                if len(data) > most:
                    raise StreamFault(too_large)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    except StreamFault as error:
        raise InputError(f"{path}: {error}") from None
    return bytes(data)
