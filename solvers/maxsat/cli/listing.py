"""What `maxsat --list` prints."""

from textwrap import fill

from maxsat.options import OPTIONS, Value
from maxsat.presets import PRESETS

_NAME_WIDTH = 3 + max(map(len, [*PRESETS, *OPTIONS]))


def listing() -> str:
    lines = ["Solvers (--solver NAME), with the options that each sets and takes", ""]
    for name, preset in PRESETS.items():
        note = f"; stands in for {preset.stands_in_for}" if preset.stands_in_for else ""
        lines.append(_row(name, preset.summary + note))
        settings = {"sets": preset.values} | {f"{k} sets": v for k, v in preset.by_kind.items()}
        for label, values in settings.items():
            if values:
                pairs = " ".join(f"{key}={spelt(value)}" for key, value in values.items())
                lines.append(_row("", f"{label}: {pairs}"))
        lines.append(_row("", "takes: " + " ".join(preset.algorithm.takes)))
    lines += ["", "Options (-o KEY=VALUE)", ""]
    for name, option in OPTIONS.items():
        allowed = " ".join(map(spelt, option.allowed)) or "a whole number"
        lines.append(_row(name, option.help))
        lines.append(_row("", f"{allowed} (default: {spelt(option.default)})"))
    return "\n".join(lines)


def spelt(value: Value) -> str:
    return str(value).lower()


def _row(name: str, text: str) -> str:
    first, rest = f"  {name}".ljust(_NAME_WIDTH), " " * (_NAME_WIDTH + 2)
    return fill(text, 100, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False)
