"""The kinds of figure and table, a row each, and the schema of `outputs` that follows from them."""

import re
from dataclasses import dataclass

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.solvers import KINDS as INSTANCE_KINDS

NAME_PATTERN = "[A-Za-z0-9][A-Za-z0-9_-]*"
FORMATS = {"figures": ("pdf", "png", "tex"), "tables": ("csv", "md", "tex")}


@dataclass(frozen=True)
class Kind:
    maker: str
    """`MODULE:FUNCTION`, imported only to draw. `Output.make` says what it may ask for."""
    standard: bool = False
    """Whether every experiment gets one."""
    scored: bool = False
    """Whether it shows the anytime score, for which stopped solvers must print their models."""
    of_encodings: bool = False
    """Whether it takes the runs that `encoding_runs` returns. A figure is then one an algorithm."""
    of_two: bool = False
    """Whether it needs exactly two `solvers`."""
    answers: bool = False
    """Whether a report starts with this table, if the experiment asked for it."""

    @property
    def folder(self) -> str:
        return self.maker.partition(".")[0]


KINDS = {
    "cactus": Kind("figures.run_times:cactus", standard=True),
    "scatter": Kind("figures.run_times:scatter", of_two=True),
    "score-over-time": Kind("figures.anytime:score_over_time", scored=True),
    "bounds": Kind("figures.bounds:most_eventful_bounds"),
    "encoding-heatmap": Kind("figures.heatmap:encoding_heatmap", of_encodings=True),
    "summary": Kind("tables.counts:summary_table", standard=True),
    "anytime-score": Kind("tables.anytime:anytime_table", scored=True, answers=True),
    "aborts": Kind("tables.counts:abort_table", standard=True),
    "aborts-by-family": Kind("tables.families:family_abort_table", standard=True),
    "by-family": Kind("tables.families:family_table"),
    "by-instance": Kind("tables.instances:instance_table"),
    "pairwise": Kind("tables.counts:pairwise_table"),
    "portfolio": Kind("tables.portfolio:portfolio_table"),
    "encoding-best": Kind("tables.encodings:best_encoding_table", of_encodings=True),
    "encoding-study": Kind(
        "tables.encodings:encoding_study_table", of_encodings=True, answers=True
    ),
    "encoding-advice": Kind(
        "tables.encodings:encoding_advice_table", of_encodings=True, answers=True
    ),
    "encoding-sizes": Kind("tables.encodings:encoding_size_table", of_encodings=True),
}

_TEXT = {"type": "string"}
_NAMES = {"type": "array", "items": _TEXT, "minItems": 1}
SCHEMA = {
    "type": "object",
    "additionalProperties": False,
    "required": ["kind", "name"],
    "properties": {
        "kind": {"enum": list(KINDS)},
        "name": {**_TEXT, "pattern": f"^{NAME_PATTERN}$", "maxLength": 100},
        "title": _TEXT,
        "solvers": {**_NAMES, "uniqueItems": True},
        "kinds": {**_NAMES, "items": {"enum": list(INSTANCE_KINDS)}},
        "families": _NAMES,
        "instances": _NAMES,
        "measures": {**_NAMES, "uniqueItems": True},
        "measure": _TEXT,
        "size": {"type": "integer", "minimum": 1},
        "prefer": {"type": "object", "additionalProperties": _TEXT},
        "published": _TEXT,
        "width": {"type": ["string", "number"]},
    },
    # A paper's times are whole CPU times, and one table holds one measure.
    "dependentSchemas": {"published": {"properties": {"measure": {"enum": ["cpu_time"]}}}},
}


def inches(width: str | float) -> float:
    """A length such as `3.3in`, `8.4cm`, `84mm` or TeX's `240pt`. A bare number is in inches."""
    per_inch = {"": 1, "in": 1, "cm": 2.54, "mm": 25.4, "pt": 72.27}
    found = re.fullmatch(r"\s*(\d+\.?\d*|\.\d+)\s*(in|cm|mm|pt|)\s*", str(width).lower())
    if not found or not 1.5 <= (length := float(found[1]) / per_inch[found[2]]) <= 50:
        raise InputError(f"'{width}' is no width from 1.5in to 50in, such as 3.3in or 84mm")
    return length
