"""Whether an encoding allows exactly the assignments that it should."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from random import Random

from pysat.solvers import Minisat22

from maxsat.encodings.checks.cases import (
    LONGEST,
    MalformedError,
    Recorder,
    TooLargeError,
    as_text,
    constraints,
    spelt,
    true_sets,
)
from maxsat.encodings.constraints import Constraint
from maxsat.encodings.interface import Encoding, Handles
from maxsat.encodings.own import describe

_EVERY_USE_UP_TO = 6


@dataclass(frozen=True)
class Correctness:
    constraints: int
    longest: int
    failure: str | None = None
    """The smallest case that fails."""


def check_correctness(encoding: Encoding) -> Correctness:
    tried = longest = 0
    for length in range(2, LONGEST + 1):
        for constraint in _cases(encoding.handles, length):
            uses = list(_USES) if length <= _EVERY_USE_UP_TO else ["required"]
            try:
                fault = next(filter(None, (_fault(encoding, constraint, use) for use in uses)), "")
            except (TooLargeError, MemoryError):
                continue
            tried, longest = tried + 1, length
            if fault:
                return Correctness(tried, longest, f"{as_text(constraint)}, {fault}")
    return Correctness(tried, longest, None if tried else "even the smallest sums never end")


def _cases(handles: Handles, length: int) -> Iterator[Constraint]:
    plain = list(constraints(handles, length))
    yield from plain
    if length > _EVERY_USE_UP_TO:
        return
    # Negated, shuffled, repeated and opposite literals, as the algorithms give them.
    rng = Random(length)
    for constraint in plain[:3] + plain[-3:]:
        for pick in (rng.sample, rng.choices):
            variables = pick(constraint.literals, k=length)
            yield replace(constraint, literals=[rng.choice((-1, 1)) * v for v in variables])
    if handles == "weighted":
        # A term that is too heavy to be true.
        yield replace(plain[-1], weights=[*plain[-1].weights[1:], plain[-1].bound + 1])


def _fault(encoding: Encoding, constraint: Constraint, use: str) -> str | None:
    sink = Recorder(len(constraint.literals))
    try:
        assumed = _USES[use](encoding, sink, constraint)
    except (TooLargeError, MemoryError):
        raise
    except MalformedError as error:
        return f"{use}: {error}"
    except Exception as error:
        return f"{use}: {describe(error)}"
    terms = list(zip(constraint.literals, constraint.weights, strict=True))
    with Minisat22() as solver:
        solver.append_formula(sink.clauses)
        for places in true_sets(constraint):
            true = {place + 1 for place in places}
            values = [v if v in true else -v for v in range(1, len(terms) + 1)]
            total = sum(weight for literal, weight in terms if literal in values)
            within = total <= constraint.bound
            if solver.solve([*assumed, *values]) != within:
                return f"{use}: {_verdict(within, values, total)}"
            if assumed and not solver.solve(values):
                return f"while it is not assumed: {_verdict(True, values, total)}"
    return None


def _verdict(forbidden: bool, values: Sequence[int], total: int) -> str:
    verb = "forbids" if forbidden else "allows"
    return f"it {verb} {' '.join(spelt(values))}, where the sum is {total}"


def _required(encoding: Encoding, sink: Recorder, case: Constraint) -> list[int]:
    encoding.sum(sink, case.literals, case.weights).require_at_most(case.bound)
    return []


def _assumed(encoding: Encoding, sink: Recorder, case: Constraint) -> list[int]:
    return [encoding.sum(sink, case.literals, case.weights).at_most(case.bound)]


def _after_other_bounds(encoding: Encoding, sink: Recorder, case: Constraint) -> list[int]:
    total = encoding.sum(sink, case.literals, case.weights)
    if encoding.handles != "at-most-one":
        total.at_most(case.bound - 1)
        total.at_most(case.bound + 1)
    return [total.at_most(case.bound)]


def _after_new_inputs(encoding: Encoding, sink: Recorder, case: Constraint) -> list[int]:
    total = encoding.sum(sink, case.literals[:-1], case.weights[:-1])
    total.at_most(case.bound)
    total.extend(case.literals[-1:], case.weights[-1:])
    return [total.at_most(case.bound)]


_USES: dict[str, Callable[[Encoding, Recorder, Constraint], list[int]]] = {
    "required": _required,
    "assumed": _assumed,
    "assumed after other bounds": _after_other_bounds,
    "assumed after its last term was added": _after_new_inputs,
}
