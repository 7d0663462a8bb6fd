"""Design debugging as plain MaxSAT (the formulation of Safarpour et al., FMCAD 2007).

A circuit with one wrong gate is unrolled once for each failing trace. Unit clauses fix the start
state, the inputs, and the outputs that the right circuit gives. The start state and the inputs
decide every signal, so each copy is unsatisfiable, and the optimum is at least the traces.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from maxsat.formula import Clauses, Formula
from maxsat_bench.instances.circuits.netlist import Netlist
from maxsat_bench.instances.circuits.simulation import Bits, Bug, Simulator
from maxsat_bench.instances.circuits.sizes import Shape

_TRACE_BYTES = 32
_SIMULATED_BYTES = 1 << 26
_ROUNDS_FOR_A_LATE_FAILURE = 4
_ROUNDS_FOR_ANY_FAILURE = 32


class HiddenBugError(Exception):
    """No bug that was tried changed an output."""


class _Failure(NamedTuple):
    bug: Bug
    first_frame: int
    """The earliest frame in which one of the traces fails."""
    inputs: Bits  # [trace, frame, input], each 0 or 1
    expected: Bits  # [trace, frame, output]


def debugging_instance(netlist: Netlist, shape: Shape, seed: int) -> tuple[Formula, Bug]:
    failure = _find_failure(netlist, shape, seed)
    copy = _unrolled(netlist, failure.bug, shape.frames)
    variables = netlist.signals * shape.frames
    ports = np.array([*range(netlist.inputs), *netlist.outputs]) + 1
    pins = (ports + netlist.signals * np.arange(shape.frames)[:, None]).ravel()
    signs = np.where(np.concatenate([failure.inputs, failure.expected], axis=2), 1, -1)
    units = Clauses.from_lengths(pins.astype(np.int32), np.ones(len(pins), np.int64))
    soft = _repeated(copy + units, shape.traces, variables)
    soft.literals.reshape(shape.traces, -1)[:, -len(pins) :] *= signs.reshape(shape.traces, -1)
    weights = np.ones(len(soft), np.uint64)
    return Formula(variables * shape.traces, Clauses.from_lists([]), soft, weights), failure.bug


def _unrolled(netlist: Netlist, bug: Bug, frames: int) -> Clauses:
    gates = dict(enumerate(netlist.gates, netlist.first_gate)) | {bug.signal: bug.gate}
    logic = [clause for signal, gate in gates.items() for clause in gate.clauses(signal)]
    start, steps = [], []
    for state, stored in enumerate(netlist.next_state, netlist.inputs + 1):
        start.append([-state])
        steps += [[-(stored + 1), state + netlist.signals], [stored + 1, -state - netlist.signals]]
    return (
        Clauses.from_lists(start)
        + _repeated(Clauses.from_lists(logic), frames, netlist.signals)
        + _repeated(Clauses.from_lists(steps), frames - 1, netlist.signals)
    )


def _repeated(clauses: Clauses, times: int, stride: int) -> Clauses:
    """Copies of the clauses, each with its variables `stride` further on."""
    shifts = stride * np.arange(times, dtype=np.int32)[:, None]
    literals = clauses.literals + np.sign(clauses.literals) * shifts
    return Clauses.from_lengths(literals.ravel().astype(np.int32), np.tile(clauses.lengths, times))


def _find_failure(netlist: Netlist, shape: Shape, seed: int) -> _Failure:
    """A test bench stops at the first wrong output, so seek traces that fail only at the end."""
    # Unlike Generator, RandomState gives the same numbers in every version of numpy.
    random = np.random.RandomState([seed, *shape])
    simulator = Simulator(netlist)
    best = None
    for rounds in range(1, _ROUNDS_FOR_ANY_FAILURE + 1):
        size = shape.frames, netlist.inputs, _TRACE_BYTES
        inputs = random.randint(256, size=size, dtype=np.uint8)
        found = _latest_failure(simulator, _random_bugs(random, netlist), inputs, shape.traces)
        if found and (best is None or found.first_frame > best.first_frame):
            best = found
        if best and (best.first_frame == shape.frames - 1 or rounds >= _ROUNDS_FOR_A_LATE_FAILURE):
            return best
    raise HiddenBugError


def _random_bugs(random: np.random.RandomState, netlist: Netlist) -> list[Bug]:
    count = min(max(_SIMULATED_BYTES // (netlist.signals * _TRACE_BYTES), 8), 64)
    bugs = []
    for index in random.randint(len(netlist.gates), size=count, dtype=np.int64).tolist():
        slips = netlist.gates[index].slips()
        slip = slips[random.randint(len(slips), dtype=np.int64)]
        bugs.append(Bug(netlist.first_gate + index, slip))
    return bugs


def _latest_failure(
    simulator: Simulator, bugs: list[Bug], inputs: Bits, traces: int
) -> _Failure | None:
    never = -1
    first_frames: NDArray[np.int64] = np.full((len(bugs), 8 * _TRACE_BYTES), never)
    expected = []
    for frame, outputs in enumerate(simulator.outputs(inputs, bugs)):
        expected.append(outputs[:, 0].copy())
        differs = np.unpackbits(np.bitwise_or.reduce(outputs[:, 1:] ^ outputs[:, :1]), axis=1)
        first_frames[(differs == 1) & (first_frames == never)] = frame
    latest = np.argsort(-first_frames, axis=1, kind="stable")[:, :traces]
    earliest_of_those = np.take_along_axis(first_frames, latest, axis=1)[:, -1]
    chosen = int(earliest_of_those.argmax())
    if earliest_of_those[chosen] == never:
        return None
    given, wanted = (
        np.unpackbits(bits, axis=2)[:, :, latest[chosen]].transpose(2, 0, 1)
        for bits in (inputs, np.array(expected))
    )
    return _Failure(bugs[chosen], int(earliest_of_those[chosen]), given, wanted)
