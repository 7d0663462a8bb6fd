"""Seeded results folders that look like an experiment's."""

import gzip
import random
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from tests.claims.synthetic import LIMIT, Row, rows_of, stored


def race(solvers: Sequence[str], families: Sequence[str], size: int) -> list[Row]:
    """`size` instances a family, on which each solver tends to be quicker than the one before."""
    chance = random.Random(0)
    rows = []
    for family in families:
        hardness = [chance.lognormvariate(3, 2) for _ in range(size)]
        for place, solver in enumerate(solvers):
            seconds = [0.2 + each * chance.lognormvariate(-0.5 * place, 0.5) for each in hardness]
            outcomes = [round(each, 3) if each < LIMIT else "timeout" for each in seconds]
            added = [chance.randrange(100, 10_000) for _ in hardness]
            sizes = {"added_clauses": added, "added_variables": added, "sat_calls": added}
            rows += rows_of({solver: outcomes}, family, mean_core_size=4.5, **sizes)
    return rows


def with_logs(folder: Path, rows: list[Row], **description: Any) -> Path:
    (folder / "logs").mkdir(parents=True)
    for number, row in enumerate(rows):
        row["log"] = f"logs/{number} #%.gz"
        text = f"c {row['solver']} on {row['instance']}\no {row['cost']}\n"
        (folder / row["log"]).write_bytes(gzip.compress(text.encode()))
    return stored(folder, rows, **description).folder
