"""An algorithm as the supervisor sees it: something to run, and its claim on the time."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

from maxsat.options import Options
from maxsat.search.search import Search


@dataclass(frozen=True, eq=False)
class Engine:
    run: Callable[[Search], None]
    due: Callable[[float], float] = float
    """From the seconds it has had, its place in the queue: the lowest goes next."""
    essential: bool = True
    """Whether it must close the gap in the end. The others may crash or give up."""
    proves: bool = True
    """Whether it raises the lower bound."""
    options: Options | None = None
    """In place of the run's own."""
    worthwhile_at: float = math.inf
    """It waits until a model costs no more than this."""
    refund: float = 0
    """How much of a turn is not counted, if it brought a better model."""
    label: str | None = None

    @property
    def name(self) -> str:
        return self.label or getattr(self.run, "__name__", "engine").replace("_", "-")
