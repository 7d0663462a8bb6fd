"""Flags for a question to end with, written so that they can be pasted into a shell."""

import shlex
from collections.abc import Sequence

from maxsat_bench.evaluations.words import plain


def flag(name: str, value: str) -> str:
    # On its own, a value that starts with a dash would be taken for another flag.
    return f"--{name}{'=' if value.startswith('-') else ' '}{shlex.quote(value)}"


def column_flag(name: str, names: Sequence[str], place: int) -> str:
    return flag(name, column_label(names, place))


def column_label(names: Sequence[str], place: int) -> str:
    """The column's name, or its number if the name does not single it out."""
    is_clear = plain(names[place]) and names.count(names[place]) == 1
    return names[place] if is_clear else str(place + 1)
