"""Any text as ASCII LaTeX that needs no package, and how wide it will be."""

import re
import unicodedata

_SYMBOLS = {
    **{character: "\\" + character for character in "&%$#_{}"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\texttt{\char34}",
    "`": r"\texttt{\char18}",
    # After \\ or a rule these two would be read as an argument.
    "[": "{[}",
    "*": "{*}",
    "\N{EN DASH}": r"\textendash{}",
    "\N{EM DASH}": r"\textemdash{}",
    **{
        letter: rf"\{command}{{}}"
        for letter, command in zip(
            "øØßæÆœŒłŁ", ("o", "O", "ss", "ae", "AE", "oe", "OE", "l", "L"), strict=True
        )
    },
}
_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327",
        "`'^~=u.\"rHvc",
        strict=True,
    )
)


def escape(text: str, breakable: bool = False) -> str:
    """Text that prints as itself. A character that pdflatex has no glyph for prints as U+XXXX."""
    pieces = [_character(character) for character in unicodedata.normalize("NFC", text)]
    if breakable:  # Names have no spaces to wrap at, so allow it anywhere, as a last resort.
        pieces = [piece + (r"\allowbreak{}" if piece in (r"\_", "/") else "") for piece in pieces]
        pieces = _with_emergency_breaks(pieces)
    return re.sub(r"([-'])(?=\1)", r"\1{}", "".join(pieces))


def _with_emergency_breaks(pieces: list[str], longest: int = 16) -> list[str]:
    unbroken = 0
    for index, piece in enumerate(pieces):
        unbroken = 0 if piece in " -" or "allowbreak" in piece else unbroken + 1
        if unbroken >= longest:
            pieces[index], unbroken = piece + r"\allowbreak{}", 0
    return pieces


def _character(character: str) -> str:
    if character in _SYMBOLS:
        return _SYMBOLS[character]
    if character.isspace():
        return " "
    if " " < character <= "~":
        return character
    base, *marks = list(unicodedata.normalize("NFD", character))
    if base.isascii() and base.isalpha() and len(marks) == 1 and marks[0] in _ACCENTS:
        dotless = r"\i" if base == "i" else base
        return rf"\{_ACCENTS[marks[0]]}{{{dotless}}}"
    return rf"(U+{ord(character):04X})\allowbreak{{}}"


def ems(text: str, italic: bool = False) -> float:
    """A slight overestimate of the text's width in Computer Modern at table sizes."""
    return sum(map(_character_ems, text)) * (1.12 if italic else 1)


def _character_ems(character: str) -> float:
    if character in "iljtfr.,:;-()[]' ":
        return 0.4
    if character in "mwMW":
        return 1.0
    if character.isdigit() or "a" <= character <= "z":
        return 0.57
    return 4.9 if _character(character).startswith("(U+") else 0.86
