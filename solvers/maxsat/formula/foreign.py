"""Tell other formats from WCNF, so that a file finds its reader, or a refusal says what it is."""

import re

_CARDINALITY = "PySAT's cardinality or pseudo-Boolean constraints (CNF+): encode them as clauses"
_HEADERS = {
    b"pwcnf": "the partitioned format pwcnf: remove the partition numbers to get WCNF",
    b"wcnf+": _CARDINALITY,
    b"cnf+": _CARDINALITY,
    b"knf": "KNF's cardinality constraints: encode them as clauses",
    b"gcnf": "the group format GCNF: convert it to WCNF",
}
_OPB_START = (
    rb"(?i)(?:\*|(?:min|max|soft|models)\s*:|\[\s*[-+]?\d|[<>!]?=\s*[-+]?\d+\s*;"
    # A term, on a line that is no clause with a stray word or a comment.
    rb"|(?!0\s+c\s|.*[^<>=\s][ \t]+0[ \t]*(?:\n|$))[-+]?\s*\d+(?:[\s*]+|(?=x\d))~?[a-z_])"
)
_LINES = {
    rb"[-+*\dhw\s]+[<>]=": _CARDINALITY,
    rb"\s*x[-\d\s]+\s0\s*$": "XOR constraints: encode them as clauses",
    rb"\s*[ae]\s[\d\s]*\s0\s*$": "QDIMACS quantifiers",
    rb"\s*o\d+\s[-\d\s]*\s0\s*$": "the several objectives of MCNF",
}
_LONGEST_LINE = 2000  # keeps the patterns quick


def is_opb(start: bytes) -> bool:
    """Whether a text that starts so is OPB or WBO."""
    start = start.lstrip()[:_LONGEST_LINE]
    # Most files are settled by their first character, which spares compiling the pattern.
    return start[:1] not in b"cph" and re.match(_OPB_START, start) is not None


def foreign_header(line: bytes) -> str | None:
    """Why a `p` line is refused, if it belongs to a known format."""
    words = line.lower().split()
    return _refusal(_HEADERS.get(words[1])) if len(words) > 1 else None


def foreign_line(text: bytes, position: int) -> str | None:
    """Why the line that holds `position` is refused, if it belongs to a known format."""
    line = text[text.rfind(b"\n", 0, position) + 1 :].partition(b"\n")[0]
    if len(line) > _LONGEST_LINE:
        line = line[: _LONGEST_LINE // 2] + line[-_LONGEST_LINE // 2 :]
    return _refusal(next((name for form, name in _LINES.items() if re.match(form, line)), None))


def _refusal(name: str | None) -> str | None:
    return name and f"this reader does not take {name}"
