"""The facts of one run's output, with its model checked against the instance."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal, InvalidOperation

from maxsat.formula import Formula, Model
from maxsat_bench.judge.models import ModelError, read_models
from maxsat_bench.run.failures import LAST_WORDS_BYTES, OUT_OF_MEMORY
from maxsat_bench.run.measure.supervisor.logs import without_time_stamps

_ANSWER_LINE = re.compile(rb"^([osv])(?:[ \t](.*\n?)|\r?\n)", re.MULTILINE)
_V_LINES = re.compile(rb"^(?:v[ \t].*\n?)++", re.MULTILINE)
_STATS_LINE = re.compile(rb"^c stats (.*)", re.MULTILINE)
_QUOTE_LENGTH, _CELL_LENGTH = 200, 2000
_STATUS_LINES = 16
_SHORT_MODEL_BYTES = 2000


@dataclass(frozen=True)
class Evidence:
    """Plain data: `Evidence(**json.loads(json.dumps(asdict(e)))) == e`."""

    status_lines: list[str] = field(default_factory=list)
    """The different `s` lines, without the `s`."""
    claimed_cost: int | None = None
    """From the last `o` line."""
    impossible_cost: str | None = None
    """The last `o` line's value instead, if no assignment can have that cost."""
    cost_before_model: int | None = None
    """From the last `o` line above the checked model."""
    checked_cost: int | None = None
    """The true cost of the last whole model, if that satisfies the hard clauses."""
    broken_clause: int | None = None
    """Otherwise the first hard clause that it falsifies, counting hard clauses from 1."""
    unreadable: str | None = None
    """Why the last model or the last `o` line cannot be read."""
    has_hard_clauses: bool = True
    lower_bound: int | None = None
    """From the last `c LB` line, unchecked."""
    unsupported: str | None = None
    out_of_memory: bool = False
    """Whether the solver's last words say that an allocation failed."""
    last_error: str = ""
    """The last line of stderr."""
    stats: dict[str, int | float | str] = field(default_factory=dict)
    """From the `c stats` lines. The keys of a nested object are joined by dots."""
    ends_mid_line: bool = False


@dataclass
class _Block:
    """The `v` lines between one `o` or `s` line and the next."""

    cost_before: bytes
    lines: list[bytes]


def examine(formula: Formula, stdout: bytes, stderr: bytes) -> Evidence:
    """Read a solver's output, whatever its state, and recompute the cost of its model."""
    return examine_with_model(formula, stdout, stderr)[0]


def examine_with_model(
    formula: Formula, stdout: bytes, stderr: bytes
) -> tuple[Evidence, Model | None]:
    """The evidence, and the model that was checked, be it right or wrong."""
    stdout = without_time_stamps(stdout)
    statuses, last_cost, blocks = _read_answer_lines(stdout)
    model, cost_before, unreadable = _last_whole_model(blocks, formula)
    broken = None if model is None else formula.broken_hard_clause(model)
    claimed = _possible_cost(last_cost, formula)
    is_number = _number(last_cost) is not None
    if last_cost and not is_number:
        unreadable = f"the cost {_quote(last_cost)!r} is not a number"
    lower_bound = _last_comment(stdout, b"LB ") or b""
    unsupported = _last_comment(stdout, b"unsupported:")
    last_words = stdout[-LAST_WORDS_BYTES:] + b"\n" + stderr[-LAST_WORDS_BYTES:]
    evidence = Evidence(
        status_lines=statuses,
        claimed_cost=claimed,
        impossible_cost=_quote(last_cost) if is_number and claimed is None else None,
        cost_before_model=_possible_cost(cost_before, formula),
        checked_cost=formula.cost(model) if model is not None and broken is None else None,
        broken_clause=None if broken is None else broken + 1,
        unreadable=unreadable,
        has_hard_clauses=len(formula.hard) > 0,
        lower_bound=_possible_cost(lower_bound, formula),
        unsupported=None if unsupported is None else _quote(unsupported),
        out_of_memory=bool(OUT_OF_MEMORY.search(last_words)),
        last_error=_quote(stderr.rstrip().rpartition(b"\n")[2]),
        stats=dict(pair for text in _STATS_LINE.findall(stdout) for pair in _read_stats(text)),
        ends_mid_line=stdout[-1:] not in b"\n",
    )
    return evidence, model


def abridge(stdout: bytes) -> bytes:
    """The log with a comment in place of each long model."""

    def shorten(lines: re.Match[bytes]) -> bytes:
        size = lines.end() - lines.start()
        return lines[0] if size <= _SHORT_MODEL_BYTES else b"c [model of %d bytes omitted]\n" % size

    return _V_LINES.sub(shorten, without_time_stamps(stdout))


def _read_answer_lines(stdout: bytes) -> tuple[list[str], bytes, list[_Block]]:
    statuses: list[str] = []
    cost = b""
    blocks: list[_Block] = []
    in_block = False
    for match in _ANSWER_LINE.finditer(stdout):
        letter, text = match.groups(b"\n")
        if letter == b"v":
            if not in_block:
                blocks.append(_Block(cost, []))
            blocks[-1].lines.append(text)
        elif not (words := text.split()):
            continue
        elif letter == b"o":
            cost = words[0]
        elif (status := _quote(text)) not in statuses and len(statuses) < _STATUS_LINES:
            statuses.append(status)
        in_block = letter == b"v"
    return statuses, cost, blocks


def _last_whole_model(
    blocks: list[_Block], formula: Formula
) -> tuple[Model | None, bytes, str | None]:
    """The model, the cost stated above it, and why a later model could not be read."""
    problem = None
    # The supervisor's log is sure to hold only the last two.
    for block in reversed(_rejoined(blocks[-2:], formula)):
        for model in read_models(b"".join(block.lines), formula):
            if not isinstance(model, ModelError):
                return model, block.cost_before, problem
            problem = problem or str(model)
    return None, b"", problem


def _rejoined(blocks: list[_Block], formula: Formula) -> list[_Block]:
    """Two blocks are one, if an `s` or `o` line came in the middle of a model."""

    def is_whole(block: _Block, may_omit: bool) -> bool:
        last = next(read_models(b"".join(block.lines), formula, may_omit))
        return not isinstance(last, ModelError)

    if len(blocks) < 2 or is_whole(blocks[1], may_omit=False):
        return blocks
    first, second = blocks
    is_closing = b"".join(second.lines).strip() == b"0" and first.cost_before == second.cost_before
    joined = _Block(first.cost_before, first.lines + second.lines)
    is_one = (is_closing or not is_whole(first, may_omit=False)) and is_whole(joined, may_omit=True)
    return [joined] if is_one else blocks


def _number(text: bytes) -> Decimal | None:
    try:
        return Decimal(text.decode("latin-1"))
    except InvalidOperation:
        return None


def _possible_cost(text: bytes, formula: Formula) -> int | None:
    number = _number(text)
    if number is None or not number.is_finite() or not 0 <= number <= formula.total_weight:
        return None
    return int(number) if number == number.to_integral_value() else None


def _last_comment(stdout: bytes, label: bytes) -> bytes | None:
    start = stdout.rfind(b"\nc " + label) + 1
    match = re.compile(b"c " + label + b"(.*)").match(stdout, start)
    return match[1] if match else None


def _read_stats(text: bytes) -> list[tuple[str, int | float | str]]:
    try:
        stats = json.loads(text.decode(errors="replace"))
        return list(_flattened(stats)) if isinstance(stats, dict) else []
    except (ValueError, RecursionError):
        return []


def _flattened(
    stats: dict[str, object], prefix: str = ""
) -> Iterator[tuple[str, int | float | str]]:
    for key, value in stats.items():
        if isinstance(value, dict):
            yield from _flattened(value, f"{prefix}{key}.")
        elif isinstance(value, list | str):
            yield (
                prefix + key,
                (value if isinstance(value, str) else json.dumps(value))[:_CELL_LENGTH],
            )
        elif isinstance(value, int) or (isinstance(value, float) and math.isfinite(value)):
            yield prefix + key, value


def _quote(text: bytes) -> str:
    """A short, printable line."""
    decoded = " ".join(text[: 4 * _QUOTE_LENGTH].decode(errors="replace").split())
    return "".join(char if char.isprintable() else "?" for char in decoded[:_QUOTE_LENGTH])
