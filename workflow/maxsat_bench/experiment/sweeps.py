"""The `solvers` of an experiment file, with every list of values spelt out as combinations."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import product
from typing import Any

from maxsat.encodings.own import EncodingError
from maxsat.encodings.registry import expanded, kinds_among
from maxsat.options import ENCODING_OPTIONS, option_name
from maxsat.presets import PRESETS
from maxsat_bench.errors import InputError
from maxsat_bench.experiment.document import Document, at

MOST_COMBINATIONS = 1000
_BUILT_IN = ("instance", "proof", "seed", "threads", "time")


@dataclass(frozen=True)
class Entry:
    """One solver as the file describes it. It need not be installed."""

    name: str
    index: int
    """In the file's `solvers`."""
    fields: Mapping[str, Any]
    """Each of `options`, `parameters`, `threads` and `encode` has one value here."""
    sweep: str | None = None
    """The name that it shares with the other combinations."""


def read_entries(document: Document) -> list[Entry]:
    entries: dict[str, Entry] = {}
    for index in range(len(document.data["solvers"])):
        with at(document.place("solvers", index)):
            for entry in _combinations(document, index):
                if entries.setdefault(entry.name, entry) is not entry:
                    raise InputError(
                        f"two solvers are named '{entry.name}'; give each its own 'name'"
                    )
    return list(entries.values())


def filled(text: str, values: Mapping[str, object]) -> str:
    """In one pass, since a value may itself hold braces. Unknown names stay as they are."""
    return re.sub(r"{([\w-]+)}", lambda found: spelt(values.get(found[1], found[0])), text)


def is_encoding_option(key: str) -> bool:
    return option_name(key) in ENCODING_OPTIONS


def spelt(value: object) -> str:
    return str(value).lower() if isinstance(value, bool) else str(value)


def _combinations(document: Document, index: int) -> list[Entry]:
    given = document.data["solvers"][index]
    fields: dict[str, Any] = {"preset": given} if isinstance(given, str) else dict(given)
    if "name" in fields:
        name = document.spelling("solvers", index, "name")
    elif not (name := fields.get("preset", "")):
        raise InputError("this solver needs a 'name'")
    if "command" not in fields:
        fields.setdefault("preset", name)
    group = "parameters" if "parameters" in fields else "options"
    values = _parameters(document, index) if "parameters" in fields else fields.get("options", {})
    if group == "options":
        values = {
            key: _encodings(fields.get("preset"), key, value) for key, value in values.items()
        }
    axes = {key: value for key, value in values.items() if isinstance(value, list)}
    if isinstance(fields.get("threads"), list):
        axes["threads"] = fields["threads"]
    if "encode" in fields:
        fields["encode"] = _encodings("auto", "constraint_encoding", fields["encode"])
    if isinstance(fields.get("encode"), list):
        axes["encode"] = fields["encode"]
    _check_size(axes)
    entries = []
    for combination in product(*axes.values()):
        chosen = dict(zip(axes, combination, strict=True))
        own = {**fields, "threads": chosen.get("threads", fields.get("threads", 1))}
        own["encode"] = chosen.get("encode", fields.get("encode"))
        if group in fields:
            own[group] = {key: chosen.get(key, value) for key, value in values.items()}
        labels = [_label(key, value) for key, value in chosen.items() if f"{{{key}}}" not in name]
        own_name = "-".join([filled(name, {**values, **chosen}), *labels])
        entries.append(Entry(own_name, index, own, name if axes else None))
    return entries


def _encodings(preset: str | None, key: str, value: Any) -> Any:
    """The value of an option, with `all` and each kind of encoding spelt out."""
    option = option_name(key)
    takes = PRESETS[preset].algorithm.takes if preset in PRESETS else {}
    if option not in ENCODING_OPTIONS or option not in takes:
        return value
    given = list(map(str, value if isinstance(value, list) else [value]))
    try:
        names = expanded(given, kinds_among(takes[option]))
    except EncodingError as error:
        raise InputError(str(error)) from None
    return value if names == given else names


def _parameters(document: Document, index: int) -> dict[str, str | list[str]]:
    """As they were typed: a command must get `010`, not 8."""
    fields, keys = document.data["solvers"][index], ("solvers", index, "parameters")
    if "command" not in fields:
        raise InputError("'parameters' go with a 'command'; a preset takes 'options'")
    values: dict[str, str | list[str]] = {}
    for key, value in fields["parameters"].items():
        if key in _BUILT_IN:
            raise InputError(f"{{{key}}} is filled in by the harness; rename the parameter")
        if f"{{{key}}}" not in str(fields["command"]):
            raise InputError(f"the command has no {{{key}}}")
        if isinstance(value, list):
            values[key] = [document.spelling(*keys, key, n) for n in range(len(value))]
        else:
            values[key] = document.spelling(*keys, key)
    return values


def _check_size(axes: Mapping[str, list[Any]]) -> None:
    for key, values in axes.items():
        if not values:
            raise InputError(f"'{key}' has no value to try")
    if (count := math.prod(map(len, axes.values()))) > MOST_COMBINATIONS:
        raise InputError(f"{count:,} combinations are more than the {MOST_COMBINATIONS:,} allowed")


def _label(key: str, value: object) -> str:
    """A word speaks for itself, and a number or a switch does not."""
    text = spelt(value)
    is_word = text[:1].isalpha() and text.lower() not in ("true", "false", "yes", "no", "on", "off")
    return text if is_word else f"{key}={text}"
