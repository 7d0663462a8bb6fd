"""A right solver with one fault planted in it: `python planted.py FAULT INSTANCE`."""

import sys

from pysat.examples.rc2 import RC2, RC2Stratified
from pysat.formula import WCNF

fault, path = sys.argv[1:]
whole = WCNF()
with open(path) as file:  # noqa: PTH123
    rows = [line.split() for line in file if line[0] != "c"]
header = rows.pop(0) if rows[0][0] == "p" else []
for row in rows:
    weight, *literals, _ = ["1", *row] if header[1:2] == ["cnf"] else row
    is_hard = weight == "h" or (len(header) == 5 and int(weight) >= int(header[4]))
    whole.append(list(map(int, literals)), None if is_hard else int(weight))

seen = whole.copy()
if fault == "skips-long-clauses":
    seen.hard = [clause for clause in whole.hard if len(clause) < 3]
if fault == "ignores-weights":
    seen.wght = [1] * len(whole.soft)


class Crashing(RC2):
    def process_core(self):
        assert len(self.core) < 5, f"no room for the core {self.core}"
        super().process_core()


usual = RC2Stratified if len(set(seen.wght)) > 1 else RC2
model = (Crashing if fault == "crashes-on-large-cores" else usual)(seen).compute()
if model is None:
    print("s UNSATISFIABLE")
    sys.exit(20)
true = {literal for literal in model if literal > 0}
falsified = [all((abs(x) in true) == (x < 0) for x in c) for c in whole.soft]
print("o", sum(weight for weight, fails in zip(whole.wght, falsified, strict=True) if fails))
print("s OPTIMUM FOUND")
print("v", "".join("01"[variable in true] for variable in range(1, whole.nv + 1)))
