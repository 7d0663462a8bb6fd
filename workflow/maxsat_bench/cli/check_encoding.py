"""`maxsat-bench check-encoding`: whether an encoding is right, how it propagates and grows."""

from argparse import Namespace
from collections.abc import Iterable, Iterator

from maxsat.encodings import Encoding, find_encoding
from maxsat.encodings.checks.cases import MalformedError
from maxsat.encodings.checks.correctness import check_correctness
from maxsat.encodings.checks.default import DEFAULT_CHOICE
from maxsat.encodings.checks.growth import LENGTHS, SHAPES, Growth, measure_growth
from maxsat.encodings.checks.propagation import Tally, measure_propagation
from maxsat.encodings.own import EncodingError, describe
from maxsat.encodings.registry import AUTO, expanded
from maxsat_bench.errors import InputError
from maxsat_bench.terminal import show


def main(arguments: Namespace) -> int:
    try:
        encodings = {
            name: DEFAULT_CHOICE if name == AUTO else find_encoding(name)
            for name in expanded(arguments.names)
        }
    except EncodingError as error:
        raise InputError(str(error)) from None
    if arguments.table:
        show(table([]))
    return max([_check(name, encoding, arguments.table) for name, encoding in encodings.items()])


def _check(name: str, encoding: Encoding, as_row: bool) -> int:
    result = check_correctness(encoding)
    if result.failure:
        show(f"{name} is WRONG. The smallest failing case:\n  {result.failure}")
        return 1
    tried = f"{result.constraints} constraints of up to {result.longest} terms"
    try:
        lines = (
            [row(name, encoding)]
            if as_row
            else [f"{name} is right on {tried}.", *_report(encoding)]
        )
    except Exception as error:
        fault = str(error) if isinstance(error, MalformedError) else describe(error)
        show(f"{name} is WRONG on a sum of more than {result.longest} terms:\n  {fault}")
        return 1
    show("\n".join(lines))
    return 0


def _report(encoding: Encoding) -> Iterator[str]:
    propagation = measure_propagation(encoding)
    for noun, tally in (
        ("conflict", propagation.conflicts),
        ("forced literal", propagation.forced),
    ):
        if tally.first_miss:
            yield f"  Unit propagation finds {tally.found:,} of {tally.total:,} {noun}s."
            yield f"    The smallest miss: {tally.first_miss}"
        else:
            yield f"  Unit propagation finds every {noun}, of {tally.total:,}."
    for kind, growth in measure_growth(encoding).items():
        power = "" if growth.exponent is None else f": clauses grow as n^{growth.exponent:.1f}"
        yield f"  Size for {SHAPES[kind]}{power}"
        yield _figures("n", growth.clauses)
        yield _figures("clauses", growth.clauses.values())
        yield _figures("variables", growth.variables.values())


def _figures(label: str, numbers: Iterable[int]) -> str:
    return f"    {label:9}" + "".join(f"{number:10,}" for number in numbers)


def table(rows: list[str]) -> str:
    columns = ["Name", "Conflicts", "Forced literals", *map(str.capitalize, SHAPES.values())]
    return "\n".join([f"| {' | '.join(columns)} |", "|---|" + "--:|" * 5, *rows])


def row(name: str, encoding: Encoding) -> str:
    propagation, growth = measure_propagation(encoding), measure_growth(encoding)
    sizes = [_size(growth[kind]) if kind in growth else "" for kind in SHAPES]
    cells = [f"`{name}`", _share(propagation.conflicts), _share(propagation.forced), *sizes]
    return f"| {' | '.join(cells)} |"


def _share(tally: Tally) -> str:
    """Rounded down, so that 100% is never shown for nearly all."""
    return f"{100 * tally.found // tally.total}%" if tally.first_miss else "all"


def _size(growth: Growth) -> str:
    if LENGTHS[-1] not in growth.clauses:
        return "too large"
    power = "" if growth.exponent is None else f" (n^{growth.exponent:.1f})"
    return f"{growth.clauses[LENGTHS[-1]]:,}{power}"
