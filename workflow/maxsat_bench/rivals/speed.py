"""The speed of this machine against the table's, from a solver that ran on both."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

import pandas as pd

from maxsat_bench.analysis.measures import solved
from maxsat_bench.text import counted

# The names under which the Evaluations list a peer's configuration.
_ENTERED_AS = {"rc2": ("RC2-B", "RC2-2018")}
_TELLING_SECONDS = 1.0


def speed_ratios(
    measured: pd.DataFrame,
    published: pd.DataFrame,
    solvers: list[dict[str, Any]],
    same_solver: Mapping[str, str],
) -> Iterator[str]:
    """A sentence for each solver with both kinds of run. Both frames use our instance names."""
    # A preset is our own code, even where an entry has its name.
    presets = {solver["name"] for solver in solvers if solver.get("preset")}
    entries = {_plain(name): name for name in published["solver"].unique()}
    for ours in measured["solver"].unique():
        names = () if ours in presets else (*_ENTERED_AS.get(ours, ()), ours)
        names = (same_solver[ours],) if ours in same_solver else names
        if theirs := next((entries[_plain(n)] for n in names if _plain(n) in entries), None):
            yield _sentence(ours, theirs, _times(measured, ours), _times(published, theirs))
        elif ours in same_solver:
            yield f"No speed ratio for {ours}: the table has no {same_solver[ours]}."


def _plain(name: str) -> str:
    return re.sub(r"[-_ ]", "", name.casefold())


def _times(runs: pd.DataFrame, solver: str) -> pd.Series:
    own = runs[(runs["solver"] == solver) & solved(runs) & (runs["cpu_time"] > 0)]
    return own.set_index("instance")["cpu_time"]


def _sentence(ours: str, theirs: str, here: pd.Series, there: pd.Series) -> str:
    ratios = (there / here).dropna()
    if ratios.empty:
        return f"No speed ratio: {ours} and the published {theirs} solved no instance in common."
    text = f"Speed ratio, the published time of {theirs} over the measured time of {ours}: "
    text += f"{_spread(ratios)} that both solved"
    telling = ratios[(here >= _TELLING_SECONDS) & (there >= _TELLING_SECONDS)]
    if telling.empty:
        text += f", none of which took both {_TELLING_SECONDS:g} s, so start-up may decide it"
    elif len(telling) < len(ratios):
        text += f", and {_spread(telling)} that took both {_TELLING_SECONDS:g} s or more"
    return f"{text}."


def _spread(ratios: pd.Series) -> str:
    extent = f" (from {ratios.min():.3g} to {ratios.max():.3g})" if len(ratios) > 1 else ""
    return f"median {ratios.median():.3g}{extent} on {counted(len(ratios), 'instance')}"
