"""Models as the competitions' protocols and PySAT spell them."""

from __future__ import annotations

import json
import os
import sys
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from maxsat.formula.clauses import Model
from maxsat.formula.formula import Formula, problem_of
from maxsat.formula.problem import Problem

SHORT_MODELS = "MAXSAT_SHORT_MODELS"
"""With this in the environment, the model of a sparse formula names only the variables in use."""

_BITS_AT_ONCE = 1 << 20
_LONGEST_SPARSE_LIST = 1 << 22


def print_model(model: Model, instance: Formula | Problem) -> None:
    """The `v` line: a bit for each variable, or for a pseudo-Boolean problem its name."""
    if problem := problem_of(instance):
        values = enumerate(model.tolist(), 1)
        print("v", " ".join(["-" * (not value) + problem.name(v) for v, value in values]))
        return
    numbering = instance.without_gaps().numbering if isinstance(instance, Formula) else None
    if numbering and os.environ.get(SHORT_MODELS):
        numbers = numbering.numbers.tolist()
        print("v", " ".join([f"x{v}" if model[v - 1] else f"-x{v}" for v in numbers]))
        return
    sys.stdout.write("v ")
    for start in range(0, len(model), _BITS_AT_ONCE):
        digits = model[start : start + _BITS_AT_ONCE].view(np.uint8) + ord("0")
        sys.stdout.write(digits.tobytes().decode())
    sys.stdout.write("\n")


def print_translation(facts: Mapping[str, int]) -> None:
    """At once, so that a run that is later killed has told them."""
    print("c translation", json.dumps(facts), flush=True)


class _Literals(Sequence[int]):
    def __init__(self, model: Model) -> None:
        self._model, self._variables = model, range(1, len(model) + 1)

    def __len__(self) -> int:
        return len(self._model)

    def __getitem__(self, index: Any) -> Any:
        chosen = self._variables[index]
        if isinstance(chosen, range):
            return [self[variable - 1] for variable in chosen]
        return chosen if self._model[index] else -chosen


def signed_literals(model: Model, is_sparse: bool) -> Sequence[int]:
    """A list, unless that would take gigabytes for variables that are not in use."""
    if is_sparse and len(model) > _LONGEST_SPARSE_LIST:
        return _Literals(model)
    variables = np.arange(1, len(model) + 1)
    literals: list[int] = np.where(model, variables, -variables).tolist()
    return literals
