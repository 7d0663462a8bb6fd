"""Reads the .bench format of the ISCAS-85, ISCAS-89 and ITC-99 circuits."""

import re
import unicodedata
from pathlib import Path
from typing import NamedTuple

from maxsat_bench.errors import InputError
from maxsat_bench.files import COMPRESSED
from maxsat_bench.instances.circuits.netlist import Gate, Netlist, Operation
from maxsat_bench.text import decode, suggest
from maxsat_bench.unpacking import unpacked_bytes

MAX_BYTES = 64_000_000

_SUFFIX = re.compile(rf"\.bench(\.({COMPRESSED}))?$", re.IGNORECASE)
_NAME = r"[^\s(),=]+"
_PORT = re.compile(rf"(INPUT|OUTPUT)\s*\(\s*({_NAME})\s*\)", re.IGNORECASE)
_ASSIGNMENT = re.compile(rf"({_NAME})\s*=\s*(\w+)\s*(?:\(\s*({_NAME}(?:\s*,\s*{_NAME})*)?\s*\))?")
_GATES: dict[str, tuple[Operation, bool]] = {
    "AND": ("AND", False),
    "NAND": ("AND", True),
    "OR": ("OR", False),
    "NOR": ("OR", True),
    "XOR": ("XOR", False),
    "XNOR": ("XOR", True),
    "BUF": ("AND", False),
    "BUFF": ("AND", False),
    "NOT": ("AND", True),
    "INV": ("AND", True),
    "VDD": ("AND", False),
    "GND": ("OR", False),
}
_FIXED_OPERANDS = {"BUF": 1, "BUFF": 1, "NOT": 1, "INV": 1, "DFF": 1, "VDD": 0, "GND": 0}


class _Definition(NamedTuple):
    line: int
    kind: str
    operands: list[str]


def is_netlist_name(name: str) -> bool:
    return not name.startswith(".") and _SUFFIX.search(name) is not None


def circuit_name(path: Path) -> str:
    return _SUFFIX.sub("", path.name)


def read_netlist(path: Path) -> Netlist:
    """Gates that feed no output and no flip-flop are left out. In s400, one has no driver."""
    definitions, outputs = _parse(path)
    if not outputs:
        raise InputError(f"{path}: the netlist has no OUTPUT, so no bug could show")
    builder = _Builder(path, definitions)
    shown = [builder.signal(name, line) for name, line in outputs.items()]
    flip_flops = [entry for entry in definitions.values() if entry.kind == "DFF"]
    stored = [builder.signal(entry.operands[0], entry.line) for entry in flip_flops]
    if not builder.gates:
        raise InputError(f"{path}: the netlist has no gate that could hold a bug")
    inputs = sum(entry.kind == "INPUT" for entry in definitions.values())
    return Netlist(inputs, stored, builder.gates, shown)


def _text(path: Path) -> str:
    data = unpacked_bytes(path, MAX_BYTES, f"a netlist may have {MAX_BYTES // 10**6} MB at most")
    return unicodedata.normalize("NFC", decode(data)).rstrip("\x1a")


def _parse(path: Path) -> tuple[dict[str, _Definition], dict[str, int]]:
    """What drives each signal, and the line of each output."""
    definitions: dict[str, _Definition] = {}
    outputs: dict[str, int] = {}
    for number, line in enumerate(_text(path).split("\n"), 1):
        if not (statement := line.partition("#")[0].strip()):
            continue
        try:
            name, kind, operands = _statement(statement)
            if kind == "OUTPUT":
                outputs.setdefault(name, number)
            elif name in definitions:
                raise ValueError(f"{name} is defined already, on line {definitions[name].line}")
            else:
                definitions[name] = _Definition(number, kind, operands)
        except ValueError as error:
            raise InputError(f"{path}:{number}: {error}") from None
    return definitions, outputs


def _statement(text: str) -> tuple[str, str, list[str]]:
    if "\ufffd" in text:
        raise ValueError("this is not UTF-8; save the file as UTF-8")
    if port := _PORT.fullmatch(text):
        return port[2], port[1].upper(), []
    if not (assignment := _ASSIGNMENT.fullmatch(text)):
        raise ValueError(f"expected INPUT(a), OUTPUT(a) or a = GATE(b, c), not {text[:60]!r}")
    kind, operands = assignment[2].upper(), re.findall(_NAME, assignment[3] or "")
    if kind != "DFF" and kind not in _GATES:
        raise ValueError(f"there is no gate {assignment[2]}; {suggest(kind, [*_GATES, 'DFF'])}")
    if len(operands) != _FIXED_OPERANDS.get(kind, max(len(operands), 1)):
        wanted = {0: "no operand", 1: "one operand"}.get(_FIXED_OPERANDS.get(kind, 2), "operands")
        raise ValueError(f"{kind} takes {wanted}, and has {len(operands)} here")
    return assignment[1], kind, operands


class _Builder:
    """Numbers each gate after its operands, in whatever order the file has them."""

    def __init__(self, path: Path, definitions: dict[str, _Definition]) -> None:
        self._path, self._definitions = path, definitions
        sources = [n for kind in ("INPUT", "DFF") for n, d in definitions.items() if d.kind == kind]
        self._numbers = {name: number for number, name in enumerate(sources)}
        self._first_gate = len(sources)
        self.gates: list[Gate] = []

    def signal(self, wanted: str, used_on: int) -> int:
        stack, entered = [(wanted, used_on, False)], set()
        while stack:
            name, line, has_operands = stack.pop()
            if name in self._numbers:
                continue
            if name not in self._definitions:
                raise InputError(f"{self._path}:{line}: nothing defines the signal {name}")
            definition = self._definitions[name]
            if has_operands:
                self._numbers[name] = self._add(name, definition)
            elif name in entered:
                raise InputError(f"{self._path}:{line}: {name} is in a loop with no flip-flop")
            else:
                entered.add(name)
                stack.append((name, line, True))
                stack += [(operand, definition.line, False) for operand in definition.operands]
        return self._numbers[wanted]

    def _add(self, name: str, definition: _Definition) -> int:
        operation, inverted = _GATES[definition.kind]
        operands = [self._numbers[operand] for operand in definition.operands]
        if operation != "XOR":
            operands = list(dict.fromkeys(operands))
        while operation == "XOR" and len(operands) > 2:
            pair = operands.pop(), operands.pop()
            operands.append(self._append(Gate(name, "XOR", False, pair)))
        if len(operands) == 1:
            operation = "AND"
        return self._append(Gate(name, operation, inverted, tuple(operands)))

    def _append(self, gate: Gate) -> int:
        self.gates.append(gate)
        return self._first_gate + len(self.gates) - 1
