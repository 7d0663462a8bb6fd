"""Simulates a netlist and many faulty copies of it at once, with one trace in each bit."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from maxsat_bench.instances.circuits.netlist import Gate, Netlist, Operation

Bits: TypeAlias = NDArray[np.uint8]

_FUNCTIONS: dict[Operation, np.ufunc] = {
    "AND": np.bitwise_and,
    "OR": np.bitwise_or,
    "XOR": np.bitwise_xor,
}


class Bug(NamedTuple):
    signal: int
    gate: Gate
    """What drives the signal in place of the right gate."""


class _Batch(NamedTuple):
    """Gates of one kind that do not depend on each other."""

    example: Gate
    signals: NDArray[np.intp]
    operands: NDArray[np.intp]  # [position, gate]


class Simulator:
    def __init__(self, netlist: Netlist) -> None:
        self._netlist = netlist
        self._depths = [0] * netlist.first_gate
        alike = defaultdict(list)
        for signal, gate in enumerate(netlist.gates, netlist.first_gate):
            depth = 1 + max((self._depths[operand] for operand in gate.operands), default=0)
            self._depths.append(depth)
            alike[depth, gate.operation, gate.inverted, len(gate.operands)].append((signal, gate))
        self._layers: list[list[_Batch]] = [[] for _ in range(max(self._depths) + 1)]
        for (depth, *_), members in alike.items():
            signals = np.array([signal for signal, _ in members], np.intp)
            operands = np.array([gate.operands for _, gate in members], np.intp).T
            self._layers[depth].append(_Batch(members[0][1], signals, operands))

    def outputs(self, inputs: Bits, bugs: Sequence[Bug]) -> Iterator[Bits]:
        """For inputs [frame, input, byte], each frame's outputs [output, copy, byte].

        Copy 0 is the right circuit, and copy i + 1 has bug i. Flip-flops start at 0.
        """
        netlist = self._netlist
        values = np.zeros((netlist.signals, 1 + len(bugs), inputs.shape[2]), np.uint8)
        bugs_at = defaultdict(list)
        for copy, bug in enumerate(bugs, 1):
            bugs_at[self._depths[bug.signal]].append((copy, bug))
        for frame in inputs:
            values[: netlist.inputs] = frame[:, None]
            for depth, layer in enumerate(self._layers):
                for batch in layer:
                    values[batch.signals] = _evaluate(batch.example, values[batch.operands])
                for copy, (signal, gate) in bugs_at.get(depth, ()):
                    values[signal, copy] = _evaluate(gate, values[list(gate.operands), copy])
            yield values[netlist.outputs]
            values[netlist.inputs : netlist.first_gate] = values[netlist.next_state]


def _evaluate(gate: Gate, operands: Bits) -> Bits:
    result: Bits = _FUNCTIONS[gate.operation].reduce(operands, axis=0)
    return ~result if gate.inverted else result
