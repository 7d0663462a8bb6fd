"""How an experiment's figures look. No run depends on any of it."""

import re
from typing import Any

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.document import Document, at
from maxsat_bench.experiment.output_kinds import inches
from maxsat_bench.experiment.sweeps import Entry, filled, read_entries
from maxsat_bench.text import suggest

_TABLEAU = ("blue", "orange", "green", "red", "purple", "brown", "pink", "gray", "olive", "cyan")


def read_looks(document: Document) -> dict[str, Any]:
    """The `width` of all figures, and under `looks` the solvers' labels and colours, if any."""
    looks: dict[str, dict[str, str]] = {}
    shown: dict[str, str] = {}
    for entry in read_entries(document):
        keys, own = ("solvers", entry.index), {}
        if "label" in entry.fields:
            own["label"] = _label(document.spelling(*keys, "label"), entry)
        if "color" in entry.fields:
            with at(document.place(*keys, "color")):
                own["color"] = _colour(document.spelling(*keys, "color"))
        label = own.get("label", entry.name)
        if shown.setdefault(label, entry.name) != entry.name:
            place, first = document.place(*keys, "label"), shown[label]
            raise InputError(f"{place}: {first} and {entry.name} would both be shown as '{label}'")
        if own:
            looks[entry.name] = own
    with at(document.place("width")):
        width = inches(document.data["width"]) if "width" in document.data else None
    return {key: value for key, value in (("looks", looks), ("width", width)) if value}


def _label(text: str, entry: Entry) -> str:
    """A sweep's label that names none of its values ends as the solver's name does."""
    fields = entry.fields
    values = {"threads": fields["threads"], **fields.get("options", fields.get("parameters", {}))}
    if (label := filled(text, values)) == text and entry.sweep:
        return f"{text} ({entry.name.removeprefix(f'{entry.sweep}-')})"
    return label


def _colour(text: str) -> str:
    from PIL.ImageColor import colormap

    names = [*colormap, *(f"tab:{name}" for name in _TABLEAU)]
    if found := re.fullmatch(r"#?((?:[0-9a-f]{3}){1,2})", colour := text.strip().lower()):
        return f"#{found[1]}"
    if not colour:
        raise InputError("'color' needs a value; a # needs quotes around it, as in \"#0072b2\"")
    if colour not in names:
        nearest = suggest(colour, names)
        advice = 'give a CSS name, or "#0072b2"' if nearest.startswith("choose") else nearest
        raise InputError(f"'{text}' is not a colour; {advice}")
    return colour
