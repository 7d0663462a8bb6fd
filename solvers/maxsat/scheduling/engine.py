"""An algorithm as the supervisor sees it: something to run, and its claim on the time."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from maxsat.options import Options
from maxsat.search.bounds import Bounds
from maxsat.search.search import Search


class NotYetError(Exception):
    """An engine cannot start yet, and asks for another try later."""


@dataclass(frozen=True, eq=False)
class Engine:
    run: Callable[[Search], None]
    due: Callable[[float, Bounds], float] = lambda used, _: used
    """From the seconds it has had, its place in the queue: the lowest goes next.

    While that is infinite the engine waits, or is ended if it has started.
    """
    essential: bool = True
    """Whether it must close the gap in the end. The others may crash or give up."""
    proves: bool = True
    """Whether it raises the lower bound."""
    drafts_proof: bool = False
    """It writes a proof apart, which becomes the run's if it is the one to close the gap."""
    options: Options | None = None
    """In place of the run's own."""
    rewarded_for: Literal["model", "bound"] | None = None
    """A turn counts for less if it brought a better one of these."""
    lead_bonus: float = 1
    """Its share is this many times as large while the lower bound is its own."""
    has_own_core: bool = False
    """With several threads it always runs, so that more cores are never slower."""
    label: str | None = None
    """Its name in the statistics, which give each labelled engine's time and contribution."""

    @property
    def name(self) -> str:
        return self.label or getattr(self.run, "__name__", "engine").replace("_", "-")
