"""A CSV, HTML or ARFF file, compressed or not, as rows of text."""

import csv
import io
import re
from collections import Counter
from dataclasses import dataclass
from html.parser import HTMLParser
from pathlib import Path

from maxsat_bench.errors import InputError
from maxsat_bench.text import decode
from maxsat_bench.unpacking import unpacked_bytes

_MOST_BYTES = 256 << 20
_WORKBOOKS = dict.fromkeys(
    (b"PK\3\4", b"\xd0\xcf\x11\xe0"), "this is a workbook or an archive; save the table as CSV"
)
_DELIMITERS = ",;\t|"
_ATTRIBUTE = re.compile(r"""@attribute\s+(?:'([^']*)'|"([^"]*)"|(\S+))""", re.IGNORECASE)


@dataclass(frozen=True)
class Row:
    line: int
    cells: list[str]


@dataclass(frozen=True)
class Sheet:
    rows: list[Row]
    delimiter: str = ""


def read_sheet(path: Path) -> Sheet:
    """The rows that are not empty, with their cells trimmed. The content tells the format."""
    text = unpacked_text(path)
    if re.search(r"<table[\s>]", text, re.IGNORECASE) and text.lstrip().startswith("<"):
        sheet = Sheet(_html_rows(path, text))
    elif text.lstrip().lower().startswith(("<!doctype", "<html")):
        raise InputError(f"{path}: this web page has no table")
    elif re.search(r"^\s*@data\s*$", text, re.IGNORECASE | re.MULTILINE):
        sheet = Sheet(_arff_rows(text))
    else:
        sheet = _csv_sheet(path, text)
    rows = [Row(row.line, [cell.strip() for cell in row.cells]) for row in sheet.rows]
    return Sheet([row for row in rows if any(row.cells)], sheet.delimiter)


def unpacked_text(path: Path) -> str:
    too_large = f"a table may hold {_MOST_BYTES >> 20} MB at most"
    data = unpacked_bytes(path, _MOST_BYTES, too_large, _WORKBOOKS)
    text = decode(data)
    if unreadable := re.search("[\ufffd\0]", text):
        line = text.count("\n", 0, unreadable.start()) + 1
        raise InputError(f"{path}:{line}: this is not UTF-8; save the file as UTF-8")
    return text


def _csv_sheet(path: Path, text: str) -> Sheet:
    if hint := re.match(r'"?sep=(.)"?\n', text):
        text, delimiter = text[hint.end() - 1 :], hint[1]
    else:
        # Decimal commas are as regular as delimiters, but the header has none.
        delimiter = max(_DELIMITERS, key=lambda mark: _regularity(text, mark))
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=False)
    rows, line = [], 1
    try:
        for cells in reader:
            if any(cell.count("\n") > 1 and delimiter in cell for cell in cells):
                raise csv.Error("a quotation mark is not closed")
            rows.append(Row(line, cells))
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"{path}:{line}: {error}") from None
    return Sheet(rows, delimiter)


def _regularity(text: str, delimiter: str) -> tuple[int, int]:
    """How many of the first lines split into one same number of cells, and that number."""
    lines = text[:20_000].split("\n")[:50]
    widths = Counter(map(len, csv.reader(lines, delimiter=delimiter, skipinitialspace=True)))
    return max(((count, width) for width, count in widths.items() if width > 1), default=(0, 0))


def _arff_rows(text: str) -> list[Row]:
    names: list[str] = []
    rows: list[Row] = []
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        if not line or line.startswith("%"):
            continue
        if rows:
            quote = '"' if re.search(r'(^|,)\s*"', line) else "'"
            cells = csv.reader([line], quotechar=quote, escapechar="\\", skipinitialspace=True)
            rows.append(Row(number, next(cells)))
        elif attribute := _ATTRIBUTE.match(line):
            names.append(attribute[attribute.lastindex or 0])
        elif line.lower() == "@data":
            rows.append(Row(number, names))
    return rows


def _html_rows(path: Path, text: str) -> list[Row]:
    parser = _TableParser()
    parser.feed(text)
    parser.close()
    tables = [rows for rows in parser.tables if len(rows) > 1]
    if len(tables) > 1:
        raise InputError(f"{path}:{tables[1][0].line}: a second table; save each in its own file")
    rows = tables[0] if tables else []
    return [Row(row.line, [" ".join(cell.split()) for cell in row.cells]) for row in rows]


class _TableParser(HTMLParser):
    """Needs no end tags, which the Evaluations' pages often lack."""

    def __init__(self) -> None:
        super().__init__()
        self.tables: list[list[Row]] = []
        self._in_table = self._in_cell = self._in_footnote_mark = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "table":
            self.tables.append([])
            self._in_table = True
        elif tag == "tr" and self._in_table:
            self.tables[-1].append(Row(self.getpos()[0], []))
            self._in_cell = False
        elif tag in ("td", "th") and self._in_table and self.tables[-1]:
            self.tables[-1][-1].cells.append("")
            self._in_cell, self._in_footnote_mark = True, False
        elif tag == "sup":
            self._in_footnote_mark = True
        elif tag == "br":
            self.handle_data(" ")
        styles = (dict(attrs).get("class") or "").lower().split()
        if tag in ("s", "del", "strike") or {"wrong", "incorrect", "buggy"} & set(styles):
            self.handle_data("wrong: ")

    def handle_endtag(self, tag: str) -> None:
        if tag == "sup":
            self._in_footnote_mark = False
        elif tag in ("td", "th", "tr", "table"):
            self._in_cell = False
            self._in_table &= tag != "table"

    def handle_data(self, data: str) -> None:
        if self._in_cell and not self._in_footnote_mark:
            self.tables[-1][-1].cells[-1] += data
