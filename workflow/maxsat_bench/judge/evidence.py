"""The facts of one run's output, with its model checked against the instance."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from maxsat.formula import Formula, Model, Problem
from maxsat.formula.formula import problem_of
from maxsat_bench.judge.models import ModelError
from maxsat_bench.judge.terms import Terms, number
from maxsat_bench.run.failures import LAST_WORDS_BYTES, OUT_OF_MEMORY
from maxsat_bench.run.measure.supervisor.logs import without_time_stamps
from maxsat_bench.run.translating import read_translation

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
    breach: str | None = None
    """As `broken_clause`, in words, for a pseudo-Boolean problem."""
    has_exit_codes: bool = True
    """The pseudo-Boolean protocol has none."""


@dataclass
class _Block:
    """The `v` lines between one `o` or `s` line and the next."""

    cost_before: bytes
    lines: list[bytes]


def examine(formula: Formula | Problem, stdout: bytes, stderr: bytes) -> Evidence:
    """Read a solver's output, whatever its state, and recompute the cost of its model."""
    return examine_with_model(formula, stdout, stderr)[0]


def examine_with_model(
    formula: Formula | Problem, stdout: bytes, stderr: bytes
) -> tuple[Evidence, Model | None]:
    """The evidence, and the model that was checked, be it right or wrong."""
    stdout = without_time_stamps(stdout)
    translation, units = read_translation(stdout) if problem_of(formula) else ({}, None)
    terms = Terms(formula, units)
    statuses, last_cost, blocks = _read_answer_lines(stdout)
    model, cost_before, unreadable = _last_whole_model(blocks, terms)
    broken = None if model is None else terms.broken_clause(model)
    breach = None if model is None else terms.breach(model)
    claimed = terms.possible_cost(last_cost)
    is_number = number(last_cost) is not None
    if last_cost and not is_number:
        unreadable = f"the cost {_quote(last_cost)!r} is not a number"
    lower_bound = _last_comment(stdout, b"LB ") or b""
    unsupported = _last_comment(stdout, b"unsupported:")
    last_words = stdout[-LAST_WORDS_BYTES:] + b"\n" + stderr[-LAST_WORDS_BYTES:]
    stats = dict(pair for text in _STATS_LINE.findall(stdout) for pair in _read_stats(text))
    evidence = Evidence(
        status_lines=statuses,
        claimed_cost=claimed,
        impossible_cost=_quote(last_cost) if is_number and claimed is None else None,
        cost_before_model=terms.possible_cost(cost_before),
        checked_cost=None if model is None or broken or breach else terms.cost(model),
        broken_clause=broken,
        unreadable=unreadable,
        has_hard_clauses=terms.may_be_unsatisfiable,
        lower_bound=terms.possible_cost(lower_bound) if terms.units.scale > 0 else None,
        unsupported=None if unsupported is None else _quote(unsupported),
        out_of_memory=bool(OUT_OF_MEMORY.search(last_words)),
        last_error=_quote(stderr.rstrip().rpartition(b"\n")[2]),
        stats=stats | dict(_flattened(translation)),
        ends_mid_line=stdout[-1:] not in b"\n",
        breach=breach,
    )
    if terms.problem:
        evidence = _by_pseudo_boolean_rules(evidence, terms.problem, units is not None)
    return evidence, None if model is None else terms.in_file_numbers(model)


def _by_pseudo_boolean_rules(evidence: Evidence, problem: Problem, is_translated: bool) -> Evidence:
    statuses, checked, claimed = evidence.status_lines, evidence.checked_cost, evidence.claimed_cost
    evidence = replace(evidence, has_exit_codes=is_translated)
    if statuses == ["UNSUPPORTED"]:
        return replace(evidence, unsupported=evidence.unsupported or "answered s UNSUPPORTED")
    if statuses != ["SATISFIABLE"]:
        return evidence
    if not problem.has_objective:
        return replace(evidence, status_lines=["OPTIMUM FOUND"], has_exit_codes=False)
    if is_translated and claimed is not None and checked is not None:
        # A model of the translation may pay for a soft constraint that it happens to satisfy.
        return replace(evidence, claimed_cost=min(checked, claimed))
    return evidence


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


def _last_whole_model(blocks: list[_Block], terms: Terms) -> tuple[Model | None, bytes, str | None]:
    """The model, the cost stated above it, and why a later model could not be read."""
    problem = None
    # The supervisor's log is sure to hold only the last two.
    for block in reversed(_rejoined(blocks[-2:], terms)):
        for model in terms.models(b"".join(block.lines)):
            if not isinstance(model, ModelError):
                return model, block.cost_before, problem
            problem = problem or str(model)
    return None, b"", problem


def _rejoined(blocks: list[_Block], terms: Terms) -> list[_Block]:
    """Two blocks are one, if an `s` or `o` line came in the middle of a model."""

    def is_whole(block: _Block, may_omit: bool) -> bool:
        last = next(terms.models(b"".join(block.lines), may_omit))
        return not isinstance(last, ModelError)

    if len(blocks) < 2 or is_whole(blocks[1], may_omit=False):
        return blocks
    first, second = blocks
    is_closing = b"".join(second.lines).strip() == b"0" and first.cost_before == second.cost_before
    joined = _Block(first.cost_before, first.lines + second.lines)
    is_one = (is_closing or not is_whole(first, may_omit=False)) and is_whole(joined, may_omit=True)
    return [joined] if is_one else blocks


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
