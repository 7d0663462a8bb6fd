"""Text files as people save them."""

import codecs
import difflib
import re
from collections.abc import Iterable
from pathlib import Path

from maxsat_bench.errors import InputError

# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_text(path: Path) -> str:
    """The text of a UTF-8, UTF-16 or UTF-32 file, with no byte-order mark and with LF line ends.

    A legacy code page cannot be told from its bytes, so it is refused, except in `#` comments.
    """
    try:
        data = path.read_bytes()
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    text = decode(data)
    if "\ufffd" in text:
        for number, line in enumerate(text.split("\n"), 1):
            if "\ufffd" in f" {line}".partition(" #")[0]:
                raise InputError(f"{path}:{number}: this is not UTF-8; save the file as UTF-8")
    return text


def decode(data: bytes) -> str:
    """As `read_text`, with U+FFFD for each byte that cannot be read."""
    text = data.decode(_encoding(data), errors="replace").lstrip("\ufeff")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if 0 in data[:2]:
        return "utf-16-be" if data[0] == 0 else "utf-16-le"
    return "utf-8"


def suggest(word: object, choices: Iterable[object]) -> str:
    """The end of a message about an unknown word: the nearest choice, or else all of them."""
    known = {str(choice).lower(): str(choice) for choice in choices}
    if nearest := difflib.get_close_matches(str(word).lower(), known, n=1):
        return f"did you mean '{known[nearest[0]]}'?"
    return f"choose from {', '.join(known.values())}"


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def file_stem(text: str) -> str:
    """A part of a file name that every file system, and LaTeX, accepts."""
    return re.sub(r"[^A-Za-z0-9]+", "-", text).strip("-")[:40] or "solver"


def unused_name(name: str, taken: Iterable[str]) -> str:
    """`name`, numbered if it is taken. Letter case does not tell files apart everywhere."""
    used = {other.lower() for other in taken}
    candidates = (name, *(f"{name}-{number}" for number in range(2, len(used) + 2)))
    return next(candidate for candidate in candidates if candidate.lower() not in used)


def distinct(name: str, others: Iterable[str], mark: str = "computed") -> str:
    """A name that we give to a row or a line, marked if one of the user's names reads the same."""
    taken = {" ".join(other.lower().split()) for other in set(others)}
    while name.lower() in taken:
        name += f" ({mark})"
    return name
