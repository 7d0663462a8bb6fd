"""A deep random netlist, which is the same on every machine."""

import random
from pathlib import Path

INPUTS, GATES, REACH = 500, 78_000, 3_000


def write_random_netlist(path: Path) -> Path:
    """Each gate draws on the signals just before it. Those that no gate reads are outputs."""
    choices = random.Random(1)
    lines = [f"INPUT(s{signal})" for signal in range(INPUTS)]
    unread = set(range(INPUTS, INPUTS + GATES))
    for signal in range(INPUTS, INPUTS + GATES):
        left, right = choices.sample(range(max(0, signal - REACH), signal), 2)
        kind = choices.choice(("AND", "NAND", "OR", "NOR", "XOR"))
        lines.append(f"s{signal} = {kind}(s{left}, s{right})")
        unread -= {left, right}
    path.write_text("\n".join([*lines, *(f"OUTPUT(s{signal})" for signal in sorted(unread))]))
    return path
