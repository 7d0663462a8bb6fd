"""A CSV, HTML, ARFF or JSON file, compressed or not, as rows of text."""

import csv
import io
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from html.parser import HTMLParser
from pathlib import Path

from maxsat_bench.errors import InputError
from maxsat_bench.evaluations.mkplot import mkplot_rows
from maxsat_bench.evaluations.model import Row, Sheet
from maxsat_bench.evaluations.words import failure, is_alarm
from maxsat_bench.text import decode
from maxsat_bench.unpacking import unpacked_bytes

_MOST_BYTES = 256 << 20
_WORKBOOKS = dict.fromkeys(
    (b"PK\3\4", b"\xd0\xcf\x11\xe0"), "this is a workbook or an archive; save the table as CSV"
)
_DELIMITERS = ",;\t|"
_STRUCK = re.compile(r"(?<!\S)(wrong|incorrect|buggy)(?!\S)|line-through", re.IGNORECASE)
_ATTRIBUTE = re.compile(r"""@attribute\s+(?:'([^']*)'|"([^"]*)"|(\S+))""", re.IGNORECASE)


def read_sheet(path: Path, further: Sequence[Path] = ()) -> Sheet:
    """The rows that are not empty, with their cells trimmed. The content tells the format."""
    files = [*sorted(path.glob("[!.]*.json*")), *further] if path.is_dir() else [path, *further]
    if not files:
        raise InputError(f"{path}: this folder has no algorithm_runs.arff and no JSON files")
    texts = {file: unpacked_text(file) for file in files}
    text, delimiter = texts[files[0]], ""
    if re.match(r'\s*(\[\s*)?\{\s*["}]', text) or path.is_dir():
        rows = mkplot_rows(texts)
    elif further:
        raise InputError(f"{further[0]}: only mkplot's JSON files are imported several at a time")
    elif re.search(r"<table[\s>]", text, re.IGNORECASE) and text.lstrip().startswith("<"):
        rows = _html_rows(path, text)
    elif text.lstrip().lower().startswith(("<!doctype", "<html")):
        raise InputError(f"{path}: this web page has no table")
    elif re.search(r"^\s*@data\s*$", text, re.IGNORECASE | re.MULTILINE):
        rows = _arff_rows(path, text)
    else:
        rows, delimiter = _csv_rows(path, text)
    rows = [replace(row, cells=[cell.strip() for cell in row.cells]) for row in rows]
    return Sheet(path, [row for row in rows if any(row.cells)], delimiter)


def unpacked_text(path: Path) -> str:
    too_large = f"a table may hold {_MOST_BYTES >> 20} MB at most"
    data = unpacked_bytes(path, _MOST_BYTES, too_large, _WORKBOOKS)
    text = decode(data)
    if unreadable := re.search("[\ufffd\0]", text):
        line = text.count("\n", 0, unreadable.start()) + 1
        raise InputError(f"{path}:{line}: this is not UTF-8; save the file as UTF-8")
    return text


def _csv_rows(path: Path, text: str) -> tuple[list[Row], str]:
    if hint := re.match(r'"?sep=(.)"?\n', text):
        text, delimiter = text[hint.end() - 1 :], hint[1]
    else:
        delimiter = _delimiter(text)
    quote = '"'
    if delimiter == " ":
        text = "\n".join(" ".join(line.split()) for line in text.split("\n"))
        quote = "|" if "|" in text else quote  # As mkplot quotes.
    elif delimiter == "|":
        # Markdown has a bar at each end of a row, and may stress a cell.
        text = re.sub(r"(?m)^ *\|(.*)\| *$", r"\1", text) if _is_framed(text) else text
        text = re.sub(r"(\*\*|`)([^|\n]+?)\1", r"\2", text)
    reader = csv.reader(
        io.StringIO(text), delimiter=delimiter, quotechar=quote, skipinitialspace=True, strict=False
    )
    rows, line = [], 1
    try:
        for cells in reader:
            if any(cell.count("\n") > 1 and delimiter in cell for cell in cells):
                raise csv.Error("a quotation mark is not closed")
            rows.append(Row(path, line, cells))
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"{path}:{line}: {error}") from None
    return rows, delimiter


def _is_framed(text: str) -> bool:
    return all(line.lstrip().startswith("|") for line in text.split("\n") if "|" in line)


def _delimiter(text: str) -> str:
    lines = [line for line in text[:20_000].split("\n") if line.strip()][:50]
    # Decimal commas are as regular as delimiters, but the header has none.
    best = max(_DELIMITERS, key=lambda mark: _regularity(lines, mark))
    marked, _ = _regularity(lines, best)
    spaced, _ = _regularity([" ".join(line.split()) for line in lines], " ")
    return " " if spaced > marked and 2 * marked <= len(lines) else best


def _regularity(lines: list[str], delimiter: str) -> tuple[int, int]:
    """How many of the lines split into one same number of cells, and that number."""
    widths = Counter(map(len, csv.reader(lines, delimiter=delimiter, skipinitialspace=True)))
    return max(((count, width) for width, count in widths.items() if width > 1), default=(0, 0))


def _arff_rows(path: Path, text: str) -> list[Row]:
    names: list[str] = []
    rows: list[Row] = []
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        if not line or line.startswith("%"):
            continue
        if rows:
            quote = '"' if re.search(r'(^|,)\s*"', line) else "'"
            cells = csv.reader([line], quotechar=quote, escapechar="\\", skipinitialspace=True)
            rows.append(Row(path, number, next(cells)))
        elif attribute := _ATTRIBUTE.match(line):
            names.append(attribute[attribute.lastindex or 0])
        elif line.lower() == "@data":
            rows.append(Row(path, number, names))
    return rows


def _html_rows(path: Path, text: str) -> list[Row]:
    parser = _TableParser(path)
    parser.feed(text)
    parser.close()
    tables = [rows for rows in parser.tables if len(rows) > 1]
    if len(tables) > 1:
        raise InputError(f"{path}:{tables[1][0].line}: a second table; save each in its own file")
    rows = tables[0] if tables else []
    return [replace(row, cells=[" ".join(cell.split()) for cell in row.cells]) for row in rows]


class _TableParser(HTMLParser):
    """Needs no end tags, which the Evaluations' pages often lack."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self._path = path
        self.tables: list[list[Row]] = []
        self._in_table = self._in_cell = self._in_footnote_mark = False
        self._failure = ""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "table":
            self.tables.append([])
            self._in_table = True
        elif tag == "tr" and self._in_table:
            self.tables[-1].append(Row(self._path, self.getpos()[0], []))
            self._in_cell = False
        elif tag in ("td", "th") and self._in_table and self.tables[-1]:
            self.tables[-1][-1].cells.append("")
            self._in_cell, self._in_footnote_mark, self._failure = True, False, ""
        elif tag == "sup":
            self._in_footnote_mark = True
        elif tag == "br":
            self.handle_data(" ")
        styles = " ".join(value or "" for name, value in attrs if name in ("class", "style"))
        if tag in ("s", "del", "strike") or _STRUCK.search(styles):
            self.handle_data("wrong: ")
        else:
            marks = [*styles.split(), dict(attrs).get("title") or ""]
            self._failure = next(filter(None, map(failure, marks)), self._failure)

    def handle_endtag(self, tag: str) -> None:
        if tag == "sup":
            self._in_footnote_mark = False
        elif tag in ("td", "th", "tr", "table"):
            self._in_cell = False
            self._in_table &= tag != "table"

    def handle_data(self, data: str) -> None:
        if self._failure and re.fullmatch(r"[\d.,\s]*\d ?s?\s*", data):
            data, self._failure = f"{self._failure}: {data}", ""
        if self._in_cell and (not self._in_footnote_mark or (len(data) > 2 and is_alarm(data))):
            self.tables[-1][-1].cells[-1] += data
