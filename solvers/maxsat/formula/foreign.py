"""Name the formats that are mistaken for WCNF, so that a refusal says what the file is."""

import re

_CARDINALITY = "PySAT's cardinality or pseudo-Boolean constraints (CNF+): encode them as clauses"
_HEADERS = {
    b"pwcnf": "the partitioned format pwcnf: remove the partition numbers to get WCNF",
    b"wcnf+": _CARDINALITY,
    b"cnf+": _CARDINALITY,
    b"knf": "KNF's cardinality constraints: encode them as clauses",
    b"gcnf": "the group format GCNF: convert it to WCNF",
}
_OPB = re.compile(rb"\s*(?:\*\s*#variable=|m(?:in|ax)\s*:|[-+]?\s*\d+[\s*]+~?[a-z][^=]*=.*;)")
_WBO = re.compile(rb"#soft=|^[ \t]*(?:soft\s*:|\[\s*\d+\s*\])", re.MULTILINE)
_LINES = {
    rb"[-+*\dhw\s]+[<>]=": _CARDINALITY,
    rb"\s*x[-\d\s]+\s0\s*$": "XOR constraints: encode them as clauses",
    rb"\s*[ae]\s[\d\s]*\s0\s*$": "QDIMACS quantifiers",
    rb"\s*o\d+\s[-\d\s]*\s0\s*$": "the several objectives of MCNF",
}
_LONGEST_LINE = 2000  # keeps the patterns quick


def foreign_header(line: bytes) -> str | None:
    """Why a `p` line is refused, if it belongs to a known format."""
    words = line.lower().split()
    return _refusal(_HEADERS.get(words[1])) if len(words) > 1 else None


def foreign_line(text: bytes, position: int) -> str | None:
    """Why the line that holds `position` is refused, if it belongs to a known format."""
    line = text[text.rfind(b"\n", 0, position) + 1 :].partition(b"\n")[0]
    if len(line) > _LONGEST_LINE:
        line = line[: _LONGEST_LINE // 2] + line[-_LONGEST_LINE // 2 :]
    if line.lstrip().startswith((b"*", b"soft", b"[")):  # `*` starts a comment in both formats
        if _WBO.search(text):
            return _refusal("the weighted pseudo-Boolean format WBO: convert it to WCNF")
        line = next(iter(re.findall(rb"(?m)^(?:\*\s*#variable=|[^*\s]).{0,2000}", text)), line)
    if _OPB.match(line):
        return _refusal("the pseudo-Boolean format OPB: convert it to WCNF")
    return _refusal(next((name for form, name in _LINES.items() if re.match(form, line)), None))


def _refusal(name: str | None) -> str | None:
    return name and f"this reader does not take {name}"
