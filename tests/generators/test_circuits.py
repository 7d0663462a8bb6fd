"""Design debugging from netlists, held against a plain simulator and a SAT solver."""

import gzip
import hashlib
import lzma
import math
import re
import subprocess
import sys
from functools import reduce
from random import Random

import pytest
from pysat.solvers import Solver

import maxsat
from maxsat_bench.errors import InputError
from maxsat_bench.instances.circuits import instances_of
from maxsat_bench.instances.circuits.bench import read_netlist
from maxsat_bench.instances.circuits.debugging import debugging_instance
from maxsat_bench.instances.circuits.sizes import Shape
from tests.workflow.project import write
from tests.workflow.test_discovery import find

COUNTER = """# A counter with two bits
INPUT(tick)
INPUT(clear)
OUTPUT(full)
low = DFF(low.next)
high = DFF(high.next)
full = AND(low, high, tick)
low.next = NOR(clear, low.same)
low.same = XNOR(low, tick)
carry = AND(low, tick)
high.sum = XOR(high, carry)
high.next = AND(keep, high.sum)
keep = NOT(clear)
"""
FUNCTIONS = {
    "AND": all,
    "OR": any,
    "XOR": lambda bits: reduce(bool.__xor__, bits),
    "BUFF": all,
}
NEGATIONS = {"NAND": "AND", "NOR": "OR", "XNOR": "XOR", "NOT": "BUFF"}


def random_circuit(seed, size=25, flip_flops=3):
    random = Random(seed)
    names = [*"abcd", *(f"q{i}" for i in range(flip_flops))]
    gates = {}
    for index in range(size):
        kind = random.choice([*FUNCTIONS, *NEGATIONS])
        count = 1 if kind in ("BUFF", "NOT") else random.randint(1, 4)
        gates[f"g{index}"] = kind, random.choices(names[-12:] + names[:4], k=count)
        names.append(f"g{index}")
    stored = {f"q{i}": random.choice(list(gates)) for i in range(flip_flops)}
    outputs = names[-3:]
    lines = [f"{name} = {kind}({', '.join(operands)})" for name, (kind, operands) in gates.items()]
    random.shuffle(lines)
    lines += [f"INPUT({name})" for name in "abcd"] + [f"OUTPUT({name})" for name in outputs]
    lines += [f"{name} = DFF({source})" for name, source in stored.items()]
    return "\n".join(lines), gates, stored, outputs


def simulate(gates, stored, outputs, frames):
    state = dict.fromkeys(stored, False)
    for inputs in frames:
        values = dict(zip("abcd", inputs, strict=True)) | state
        for name, (kind, operands) in gates.items():
            result = FUNCTIONS[NEGATIONS.get(kind, kind)]([values[o] for o in operands])
            values[name] = result != (kind in NEGATIONS)
        state = {name: values[source] for name, source in stored.items()}
        yield [values[name] for name in outputs]


def is_satisfiable(clauses):
    with Solver(bootstrap_with=clauses) as solver:
        return solver.solve()


@pytest.mark.parametrize("seed", range(20))
def test_each_trace_fails_and_only_the_bug_is_to_blame(tmp_path, seed):
    text, *circuit = random_circuit(seed, flip_flops=seed % 4)
    netlist = read_netlist(write(tmp_path / "x.bench", text))
    frames = 1 + seed % 5
    formula, bug = debugging_instance(netlist, Shape(frames, 3), seed)
    assert formula.kind == "plain"
    clauses = list(formula.soft)
    each = len(clauses) // 3
    for trace in range(3):
        copy = clauses[trace * each : (trace + 1) * each]
        assert not is_satisfiable(copy)
        pins = [literal > 0 for [literal] in copy[-7 * frames :]]
        ports = [pins[7 * frame : 7 * frame + 7] for frame in range(frames)]
        assert list(simulate(*circuit, [p[:4] for p in ports])) == [p[4:] for p in ports]
        right = netlist.gates[bug.signal - netlist.first_gate]
        for frame in range(trace * frames, (trace + 1) * frames):
            for gate, change in ((bug.gate, copy.remove), (right, copy.append)):
                for clause in gate.clauses(bug.signal):
                    change([x + int(math.copysign(frame * netlist.signals, x)) for x in clause])
        assert is_satisfiable(copy)


def test_a_folder_of_netlists_gives_labelled_instances(tmp_path):
    write(tmp_path / "set/mine/counter.bench", COUNTER)
    write(tmp_path / "set/broken.bench", "INPUT(a)\nOUTPUT(b)\n")
    found = find(tmp_path, "set")
    problem = found.pop("broken.bench").facts.problem
    assert problem == "{file}:2: nothing defines the signal b"
    assert list(found) == [f"mine/counter-frames20-traces{n}-seed1.wcnf" for n in (1, 4)]
    for instance, traces in zip(found.values(), (1, 4), strict=True):
        assert (instance.family, instance.generated) == ("generated-debugging-counter", True)
        assert maxsat.solve(maxsat.read(instance.path), "oll").cost == traces
    # The same bytes on every machine.
    assert hashlib.sha256(instance.path.read_bytes()).hexdigest()[:16] == "782fde5d6a9d956d"

    (tmp_path / "copy.wcnf.gz").write_bytes(gzip.compress(instance.path.read_bytes()))
    write(tmp_path / "own.wcnf", "1 1 0\n")
    assert [i.generated for i in find(tmp_path, "copy.wcnf.gz", "own.wcnf").values()] == [1, 0]


@pytest.mark.parametrize(
    "data",
    [
        lzma.compress(COUNTER.encode()),
        COUNTER.replace("\n", "\r\n").encode("utf-16"),
        re.sub(r"[A-Z]+\(", lambda m: m[0].lower()[:-1] + " ( ", COUNTER).encode(),
        (COUNTER.replace(" ", "") + "unused = NOT(undriven) # caf\xe9").encode("latin-1"),
    ],
    ids=["xz", "windows", "lower case", "dead logic"],
)
def test_spellings(tmp_path, data):
    (tmp_path / "other.bench").write_bytes(data)
    clean = read_netlist(write(tmp_path / "clean.bench", COUNTER))
    assert read_netlist(tmp_path / "other.bench") == clean


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (COUNTER + "x = MUX(low, high)", ":14: there is no gate MUX"),
        (COUNTER + "x = NOT(low, high)", ":14: NOT takes one operand"),
        (COUNTER + "x = AND(low,", ":14: expected INPUT"),
        (COUNTER + "keep = BUF(low)", ":14: keep is defined already, on line 13"),
        (COUNTER.replace("NOT(clear)", "NOT(high.next)"), ":13: high.next is in a loop"),
        ("", ": the netlist has no OUTPUT"),
        ("INPUT(a)\nOUTPUT(a)", ": the netlist has no gate"),
        ("INPUT(a)\nOUTPUT(a)\nq = DFF(b)\nb = NOT(a)", ": no bug that was tried shows"),
    ],
)
def test_mistakes_in_a_netlist(tmp_path, text, cause):
    with pytest.raises(InputError, match=rf"x\.bench{cause}"):
        instances_of(write(tmp_path / "x.bench", text), tmp_path / "made")


def test_a_ladder_of_sizes(tmp_path):
    for seed, size in enumerate((20, 60, 200)):
        write(tmp_path / f"netlists/n{size}.bench", random_circuit(seed, size)[0])
    command = [sys.executable, "-m", "maxsat_bench.instances.circuits", "netlists", "out"]
    sizes = ["--count", "5", "--clauses", "2000", "32000"]
    subprocess.run([*command, *sizes], cwd=tmp_path, check=True, capture_output=True)
    found = find(tmp_path, "out").values()
    clauses = sorted(instance.facts.soft_clauses for instance in found)
    assert clauses == pytest.approx([2000, 4000, 8000, 16000, 32000], rel=0.06)
    assert len({instance.family for instance in found}) == 3
    too_large = [*command, "--clauses", "10000", "40000000"]
    refused = subprocess.run(too_large, cwd=tmp_path, capture_output=True, text=True)
    assert "no netlist gives a further instance of about 40,000,000 clauses" in refused.stderr
