"""What unit propagation finds in an encoding's clauses, once some inputs are true.

False inputs could only let it find more, and make no conflict and force no literal of the sum.
"""

from dataclasses import dataclass, field

from pysat.solvers import Minisat22

from maxsat.encodings.checks.cases import (
    ENUMERATED,
    Recorder,
    TooLargeError,
    as_text,
    constraints,
    spelt,
    true_sets,
)
from maxsat.encodings.constraints import Constraint
from maxsat.encodings.interface import Encoding


@dataclass
class Tally:
    found: int = 0
    total: int = 0
    first_miss: str | None = None


@dataclass(frozen=True)
class Propagation:
    conflicts: Tally = field(default_factory=Tally)
    forced: Tally = field(default_factory=Tally)


def measure_propagation(encoding: Encoding) -> Propagation:
    result = Propagation()
    for length in (*range(2, ENUMERATED + 1), 13, 20):
        for constraint in constraints(encoding.handles, length):
            sink = Recorder(length)
            total = encoding.sum(sink, constraint.literals, constraint.weights)
            try:
                total.require_at_most(constraint.bound)
            except (TooLargeError, MemoryError):
                continue
            with Minisat22() as solver:
                solver.append_formula(sink.clauses)
                _try_assignments(solver, constraint, result)
    return result


def _try_assignments(solver: Minisat22, constraint: Constraint, result: Propagation) -> None:
    terms = list(zip(constraint.literals, constraint.weights, strict=True))
    for places in true_sets(constraint):
        true = [constraint.literals[place] for place in places]
        slack = constraint.bound - sum(constraint.weights[place] for place in places)
        consistent, implied = solver.propagate(true)
        if slack < 0:
            tally, wanted, missed = result.conflicts, 1, ["a conflict"] if consistent else []
        else:
            forced = {-literal for literal, weight in terms if weight > slack}
            forced.difference_update(-literal for literal in true)
            tally, wanted = result.forced, len(forced)
            missed = spelt(sorted(forced.difference(implied), key=abs))
        tally.total += wanted
        tally.found += wanted - len(missed)
        if missed and not tally.first_miss:
            given = " ".join(spelt(true))
            tally.first_miss = f"{as_text(constraint)}: {given} should give {missed[0]}"
