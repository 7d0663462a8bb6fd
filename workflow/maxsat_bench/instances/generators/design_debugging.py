"""Design debugging as plain MaxSAT (the formulation of Safarpour et al., FMCAD 2007)."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from maxsat.formula import Clauses, Formula

_AND, _OR, _XOR = range(3)
_GATE_SHARES = 0.42, 0.42, 0.16
_CLAUSES_PER_GATE = 3 + _GATE_SHARES[_XOR]
# Each slip makes the right output break exactly one of the wrong gate's clauses.
_INTENDED_GATE = {_AND: _OR, _OR: _AND, _XOR: _OR}
_REACH_IN_LAYERS = 3
_REACH_IN_COLUMNS = 12
_MAX_DEPTH = 24
_PATTERNS = 128


@dataclass(frozen=True)
class _Circuit:
    """Layers of two-input gates. Signals are numbered from 1, layer by layer, the inputs first."""

    kinds: NDArray[np.int64]  # [layer, column]
    operands: NDArray[np.int64]  # [left or right, layer, column]; negative through an inverter

    def simulate(self, inputs: NDArray[np.bool_]) -> NDArray[np.bool_]:
        """The outputs [column, pattern] for the inputs [column, pattern]."""
        depth, width = self.kinds.shape
        signals = np.empty(((depth + 1) * width, inputs.shape[1]), np.bool_)
        signals[:width] = inputs
        for layer, kinds in enumerate(self.kinds):
            a, b = (signals[abs(o) - 1] ^ (o < 0)[:, None] for o in self.operands[:, layer])
            both, one = (kinds != _XOR)[:, None], (kinds != _AND)[:, None]
            signals[(layer + 1) * width : (layer + 2) * width] = (a & b & both) | ((a ^ b) & one)
        return signals[-width:]

    def clauses(self) -> NDArray[np.int64]:
        """Tseitin's clauses gate by gate, as rows padded with 0."""
        a, b = self.operands.reshape(2, -1)
        out = self.kinds.shape[1] + 1 + np.arange(len(a))
        no = np.zeros_like(a)
        by_kind = np.array(
            [
                [[-out, a, no], [-out, b, no], [out, -a, -b], [no, no, no]],
                [[out, -a, no], [out, -b, no], [-out, a, b], [no, no, no]],
                [[-out, a, b], [-out, -a, -b], [out, -a, b], [out, a, -b]],
            ],
            np.int32,
        )
        rows = by_kind[self.kinds.ravel(), :, :, np.arange(len(a))].reshape(-1, 3)
        used: NDArray[np.int64] = rows[rows[:, 0] != 0]
        return used


def faulty_circuit(clauses: int, seed: int, vectors: int = 4) -> Formula:
    """A circuit with one wrong gate, in about so many clauses, all soft.

    The circuit is copied for each of `vectors` failing tests, with the test's inputs and expected
    outputs as unit clauses. Each copy must break a clause, and one of the wrong gate's is enough:
    the optimum is `vectors`.
    """
    if vectors < 1 or clauses < 50 * vectors:
        raise ValueError("a faulty circuit needs a test vector, and 50 clauses for each")
    random = np.random.RandomState(seed)  # unlike Generator, the same in every numpy version
    depth = min(_MAX_DEPTH, round((clauses / vectors / _CLAUSES_PER_GATE) ** 0.5))
    width = round(clauses / vectors / (depth * _CLAUSES_PER_GATE + 2))
    design = _random_circuit(random, depth, width)
    inputs, expected = _failing_tests(random, design, vectors)

    signals = (depth + 1) * width
    pins = np.concatenate([np.arange(width), np.arange(signals - width, signals)]) + 1
    gates = design.clauses()
    literals = np.concatenate([gates[gates != 0], pins]).astype(np.int32)
    copies = literals + np.sign(literals) * (signals * np.arange(vectors, dtype=np.int32))[:, None]
    copies[:, -len(pins) :] *= np.where(np.concatenate([inputs, expected]).T, 1, -1)
    lengths = np.concatenate([np.count_nonzero(gates, axis=1), np.ones_like(pins)])
    soft = Clauses.from_lengths(copies.ravel(), np.tile(lengths, vectors))
    return Formula(signals * vectors, Clauses.from_lists([]), soft, np.ones(len(soft), np.uint64))


def _random_circuit(random: np.random.RandomState, depth: int, width: int) -> _Circuit:
    """Wires are short, as in a placed design, so paths reconverge. Every signal is used."""
    shape = depth, width
    layers, columns = np.indices(shape)
    left_columns = np.argsort(columns + _REACH_IN_COLUMNS * random.random_sample(shape), axis=1)
    reach = min(_REACH_IN_COLUMNS, width - 1)
    steps = random.randint(1, reach + 1, shape) * random.choice([-1, 1], shape)
    right_layers = np.maximum(layers - random.randint(_REACH_IN_LAYERS, size=shape), 0)
    left = layers * width + left_columns + 1
    right = right_layers * width + (left_columns + steps) % width + 1
    operands = np.stack([left, right]) * random.choice([-1, 1], (2, *shape))
    return _Circuit(random.choice(3, shape, p=_GATE_SHARES), operands)


def _failing_tests(
    random: np.random.RandomState, design: _Circuit, count: int
) -> tuple[NDArray[np.bool_], NDArray[np.bool_]]:
    """Pick the wrong gate; give inputs that expose it, and the outputs that were intended."""
    depth, width = design.kinds.shape
    while True:  # until the gate is one whose fault reaches an output often enough
        gate = random.randint(depth), random.randint(width)
        kinds = design.kinds.copy()
        kinds[gate] = _INTENDED_GATE[kinds[gate]]
        inputs = random.randint(2, size=(width, _PATTERNS + 8 * count), dtype=np.bool_)
        expected = replace(design, kinds=kinds).simulate(inputs)
        failing = np.flatnonzero((design.simulate(inputs) != expected).any(axis=0))[:count]
        if len(failing) == count:
            return inputs[:, failing], expected[:, failing]
