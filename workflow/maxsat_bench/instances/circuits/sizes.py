"""Chooses frames and traces from the size of a netlist alone. No solver has a say."""

import math
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from maxsat_bench.errors import InputError
from maxsat_bench.instances.circuits.netlist import Netlist

MAX_FRAMES = 1000
MAX_TRACES = 64
MAX_CLAUSES = 50_000_000

# Most of the instances in the 2007 paper's Table 2 come with one trace and with four.
USUAL_TRACES = 1, 4
_USUAL_FRAMES = 20
_USUAL_CLAUSES_PER_TRACE = 500_000
_TOLERANCE = 0.05


class Shape(NamedTuple):
    frames: int
    traces: int


def usual_shapes(netlist: Netlist) -> list[Shape]:
    fitting = max(_USUAL_CLAUSES_PER_TRACE // netlist.frame_clauses, 1)
    frames = min(_USUAL_FRAMES, fitting) if netlist.next_state else 1
    return [Shape(frames, traces) for traces in USUAL_TRACES]


def ladder(
    netlists: Sequence[Netlist], count: int, smallest: int, largest: int
) -> list[tuple[int, Shape]]:
    """The index of a netlist and a shape, for each of `count` sizes in geometric progression."""
    uses: Counter[int] = Counter()
    rungs: list[tuple[int, Shape]] = []
    for step in range(count):
        clauses = round(largest * (smallest / largest) ** (step / max(count - 1, 1)))
        traces = USUAL_TRACES[(step + 1) % len(USUAL_TRACES)]
        options = []
        for index, netlist in enumerate(netlists):
            shape = _shape_near(netlist, clauses, traces)
            is_within_limits = shape.frames <= MAX_FRAMES and shape.traces <= MAX_TRACES
            if is_within_limits and (index, shape) not in rungs:
                miss = abs(math.prod(shape) * netlist.frame_clauses / clauses - 1)
                usual = traces * (_USUAL_FRAMES if netlist.next_state else 1)
                stretch = max(math.prod(shape) / usual, usual / math.prod(shape))
                options.append((max(miss, _TOLERANCE), uses[index], stretch, index, shape))
        if not options:
            raise InputError(
                f"no netlist gives a further instance of about {clauses:,} clauses, within "
                f"{MAX_FRAMES:,} frames and {MAX_TRACES} traces; add netlists or change the sizes"
            )
        *_, index, shape = min(options)
        uses[index] += 1
        rungs.append((index, shape))
    return rungs[::-1]


def _shape_near(netlist: Netlist, clauses: int, traces: int) -> Shape:
    copies = clauses / netlist.frame_clauses
    if netlist.next_state:
        return Shape(max(round(copies / traces), 1), traces)
    return Shape(1, max(round(copies), 1))
