"""The kinds of test that a claim may use, and each one's hypothesis in words."""

from collections.abc import Callable

import pandas as pd

from maxsat_bench.analysis.effort import EFFORTS
from maxsat_bench.analysis.inference import Finding
from maxsat_bench.claims import comparisons, growth, shares
from maxsat_bench.claims.model import Part
from maxsat_bench.folders.columns import COLUMNS

TESTS: dict[str, Callable[[pd.DataFrame, Part, float], Finding]] = {
    "better": comparisons.compare,
    "no-worse": comparisons.compare,
    "close": comparisons.compare,
    "often-faster": shares.often_faster,
    "rarely-missed": shares.rarely_missed,
    "often-aborts": shares.often_aborts,
    "aborts-by": shares.aborts_by,
    "grows": growth.grows,
}

_ON_SOLVED = {
    "better": "{solver} solves more than {rival}",
    "better by a margin": "{solver} solves more than {rival}, by over {margin} of the instances",
    "no-worse": "{solver} solves as many as {rival} or more, to within {margin}",
    "close": "{solver} solves as many as {rival}, to within {margin} either way",
}
_ON_SCORE = {
    "better": "{solver} has a higher anytime score than {rival}",
    "better by a margin": "{solver} has a higher anytime score than {rival}, by over {points}",
    "no-worse": "{solver} has the anytime score of {rival} or more, to within {points}",
    "close": "{solver} has the anytime score of {rival}, to within {points} either way",
}
_OTHERWISE = {
    "better": "{solver} has a lower {measure} than {rival}",
    "better by a margin": "{solver} has a lower {measure} than {rival}, by over {factor} times",
    "no-worse": "{solver} has under {factor} times the {measure} of {rival}",
    "close": "{solver} has the {measure} of {rival}, to within {factor} times either way",
    "often-faster": "{solver} beats {rival} in {effort} on over {share} of the untied instances",
    "often-faster by a factor": "{solver} beats {rival} in {effort} by over {times} times, "
    "on over {share} of the instances",
    "rarely-missed": "{solver} misses under {share} of what {rival} solves",
    "often-aborts": "{solver} aborts on over {share} of the instances",
    "aborts-by": "over {share} of the aborts of {solver} are {status}s",
    "grows": "the {measure} of {solver} is {growth} in the number of soft clauses",
}
_MEASURES = {
    "par2": "PAR-2",
    "mean_core_size": "mean core size",
    "sat_calls": "SAT call count",
    **{name: f"PAR-2 in {effort.label}" for name, effort in EFFORTS.items()},
}


def hypothesis(part: Part) -> str:
    key = "better by a margin" if part.test == "better" and part.margin else part.test
    if part.factor > 1:
        key += " by a factor"
    measures = {} if part.test == "grows" and part.measure in EFFORTS else _MEASURES
    wordings = {"solved": _ON_SOLVED, "score": _ON_SCORE}.get(part.measure, _OTHERWISE)
    text = wordings[key].format(
        points=f"{part.margin:g}",
        solver=part.solver,
        rival=part.rival,
        measure=measures.get(part.measure, _plainly(part.measure)),
        margin=f"{100 * part.margin:g}%",
        factor=f"{1 + part.margin:g}",
        share=f"{100 * part.share:g}%",
        effort=getattr(EFFORTS.get(part.measure or "cpu_time"), "label", part.measure),
        times=f"{part.factor:g}",
        status=part.status,
        growth="at least linear" if part.growth == "linear" else part.growth,
    )
    scope = " ".join(word for word in (part.kind, *part.families[:1]) if word)
    return f"{text} ({scope})" if scope else text


def _plainly(column: str) -> str:
    is_count = COLUMNS.get(column) == "count"
    return f"count of {column.replace('_', ' ')}" if is_count else column
