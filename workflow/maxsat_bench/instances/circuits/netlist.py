"""A synchronous circuit, and the clauses of its gates."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

Operation: TypeAlias = Literal["AND", "OR", "XOR"]


class Gate(NamedTuple):
    """A buffer is an AND of one operand, and a constant is an AND or an OR of none."""

    name: str
    operation: Operation
    inverted: bool
    operands: tuple[int, ...]
    """At most two for XOR."""

    @property
    def kind(self) -> str:
        if len(self.operands) == 1:
            return "NOT" if self.inverted else "BUFF"
        negation = {"AND": "NAND", "OR": "NOR", "XOR": "XNOR"}
        return negation[self.operation] if self.inverted else self.operation

    def clauses(self, signal: int) -> list[list[int]]:
        """Tseitin's clauses, with signal s as variable s + 1."""
        out = -(signal + 1) if self.inverted else signal + 1
        operands = [operand + 1 for operand in self.operands]
        if self.operation == "XOR":
            a, b = operands
            return [[-out, a, b], [-out, -a, -b], [out, -a, b], [out, a, -b]]
        if self.operation == "OR":
            out, operands = -out, [-operand for operand in operands]
        return [*([-out, operand] for operand in operands), [out, *(-o for o in operands)]]

    def slips(self) -> list["Gate"]:
        """The other kinds of gate that a designer could have put on the same wires."""
        operations: list[Operation] = ["AND", "OR", "XOR"]
        if len(self.operands) != 2:
            operations = ["AND", "OR"] if len(self.operands) > 2 else [self.operation]
        kinds = [(operation, inverted) for operation in operations for inverted in (False, True)]
        gates = [Gate(self.name, *kind, self.operands) for kind in kinds]
        return [gate for gate in gates if gate != self]


@dataclass(frozen=True)
class Netlist:
    """Signals count from 0: the inputs, the flip-flops, then each gate after its operands."""

    inputs: int
    next_state: list[int]
    """The signal that each flip-flop stores."""
    gates: list[Gate]
    outputs: list[int]

    @property
    def first_gate(self) -> int:
        return self.inputs + len(self.next_state)

    @property
    def signals(self) -> int:
        return self.first_gate + len(self.gates)

    @cached_property
    def frame_clauses(self) -> int:
        """What one clock cycle adds to an instance."""
        logic = sum(4 if g.operation == "XOR" else len(g.operands) + 1 for g in self.gates)
        return logic + self.inputs + len(self.outputs) + 2 * len(self.next_state)
