"""What can be wrong with a formula."""

from collections.abc import Callable
from typing import TypeAlias

Warn: TypeAlias = Callable[[int, str], None]
"""Takes a line, and a doubt about it."""


class FormulaError(ValueError):
    """The input is not a formula. For a file, the message is `FILE:LINE: cause`."""


class FormulaWarning(UserWarning):
    """The file was read, but it breaks its format or may not say what its author meant."""


class UnsupportedError(ValueError):
    """The solver does not take this kind of formula."""


class Fault(Exception):
    """A fault at a line, raised by the reader's stages, which do not know the file's name."""

    def __init__(self, line: int, cause: str) -> None:
        super().__init__(line, cause)
        self.line = line
        self.cause = cause


class StreamFault(Exception):
    """A fault in the bytes of a file, found before they are split into lines."""


def quoted(text: bytes) -> str:
    """A piece of the input, short and safe to print."""
    return ascii(text[:40].decode(errors="replace")) + ("..." if len(text) > 40 else "")
