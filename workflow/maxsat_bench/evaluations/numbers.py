"""Times and costs, as tables write them."""

import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal

from maxsat_bench.evaluations.words import is_absent

SECONDS_IN = {
    **dict.fromkeys(("ns", "nanoseconds"), 1e-9),
    **dict.fromkeys(("us", "μs", "microseconds"), 1e-6),
    **dict.fromkeys(("ms", "msec", "millis", "milliseconds"), 1e-3),
    **dict.fromkeys(("s", "sec", "secs", "second", "seconds"), 1.0),
    **dict.fromkeys(("m", "min", "mins", "minute", "minutes"), 60.0),
    **dict.fromkeys(("h", "hr", "hrs", "hour", "hours"), 3600.0),
}
_QUANTITY = re.compile(r"([\d.,' ]*\d[.,]?(?:e[+-]?\d{1,3})?) *([a-zμ]*) *")
_CLOCK = re.compile(r"(?:(\d+):)?(\d+):([0-5]\d(?:[.,]\d+)?)")
_THOUSANDS_OR_DECIMALS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = re.compile(r"[1-9]\d{0,2}(?:([.,' ])\d{3})(?:\1\d{3})*")
_WHICH_MARK = "may have a decimal mark or a thousands mark; add --decimal . or --decimal ,"


def decimal_mark(times: Iterable[str], delimiter: str) -> str | None:
    """The mark that a table's unambiguous times agree on. It settles those like 1,234."""
    marks: set[str] = set()
    for text in times:
        for number in re.findall(r"\d[\d.,]*\d", text.partition("(")[0]):
            if not _GROUPED.fullmatch(number):
                marks.update(re.findall("[.,]", number)[-1:])
    if len(marks) == 1:
        return marks.pop()
    # Semicolons are the sign of a country that writes a thousand as 1.000.
    return None if marks or delimiter == ";" else ""


def parse_seconds(text: str, unit: float, mark: str | None) -> float:
    """From `12.5`, `1.234,5`, `80 ms`, `1m2.5s` or `0:01:02`. Raises ValueError with the cause."""
    spelt = _tidy(text).lstrip("<+ ")
    if clock := _CLOCK.fullmatch(spelt):
        return int(clock[1] or 0) * 3600 + int(clock[2]) * 60 + float(clock[3].replace(",", "."))
    parts = list(_QUANTITY.finditer(spelt))
    units = [part[2] for part in parts]
    readable = units == [""] or (units and all(name in SECONDS_IN for name in units))
    if not readable or "".join(part[0] for part in parts) != spelt:
        raise ValueError("is not a time")
    seconds = sum(_number(part[1], mark) * SECONDS_IN.get(part[2], unit) for part in parts)
    if seconds > 1e12:
        raise ValueError("is not a time")
    return round(seconds, 9)


def parse_cost(text: str, mark: str | None) -> tuple[int | None, bool]:
    """The cost, if there is one, and whether a spreadsheet has rounded it."""
    spelt = _tidy(text)
    if is_absent(spelt):
        return None, False
    grouped = _GROUPED.fullmatch(spelt)
    if grouped and re.fullmatch(r"\d+[.,]000", spelt) and grouped[1] in (mark or "."):
        if mark is None:
            raise ValueError(_WHICH_MARK)
    elif grouped:
        return int(re.sub(r"\D", "", spelt)), False
    whole = re.sub(r"[.,]0*$", "", spelt)
    if re.fullmatch(r"\d{1,400}", whole) or _GROUPED.fullmatch(whole):
        return int(re.sub(r"\D", "", whole)), False
    if re.fullmatch(r"\d([.,]\d+)?e\+?0*\d{1,2}", spelt):
        value = Decimal(spelt.replace(",", "."))
        if value == int(value):
            return int(value), int(value.as_tuple().exponent) > 0
    raise ValueError("is not a cost, which is a whole number of 0 or more")


def _tidy(text: str) -> str:
    return unicodedata.normalize("NFKC", text).lower().replace("\u2019", "'").strip()


def _number(text: str, mark: str | None) -> float:
    digits, _, exponent = text.strip().partition("e")
    if _THOUSANDS_OR_DECIMALS.fullmatch(digits) and not exponent:
        if mark is None or (not mark and "," in digits):
            raise ValueError(_WHICH_MARK)
        is_whole = (mark or ".") not in digits
    else:
        is_whole = bool(_GROUPED.fullmatch(digits)) and not exponent
    parts = re.fullmatch(r"(.*)[.,](\d*)", digits)
    whole, fraction = parts.groups() if parts and not is_whole else (digits, "")
    if not re.fullmatch(r"\d*", whole) and not _GROUPED.fullmatch(whole):
        raise ValueError("is not a time")
    whole = re.sub(r"\D", "", whole)
    return float(f"0{whole}.{fraction}0e{exponent or 0}")
