"""The references that are kept with a suite's folder, and which of them is an instance's."""

import json
import re
from collections import defaultdict
from dataclasses import asdict, dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import NamedTuple, Self

from maxsat_bench.files import COMPRESSED, FORMATS, write_atomically
from maxsat_bench.instances.references.known import Known, merged

_SUFFIXES = re.compile(rf"(\.(filtered|{FORMATS}|{COMPRESSED}))+$")
_FILE = ".references.json"


class Named(NamedTuple):
    name: str
    track: str | None
    known: Known


@dataclass
class Published:
    definition: str = ""
    missing: list[str] = field(default_factory=list)
    """The files that could not be downloaded or read."""
    by_content: dict[str, Known] = field(default_factory=dict)
    """For the SHA-256 of a file in the folder."""
    by_name: list[Named] = field(default_factory=list)

    @classmethod
    def read(cls, folder: Path) -> Self:
        try:
            saved = json.loads((folder / _FILE).read_bytes())
            by_content = {key: Known(**known) for key, known in saved["by_content"].items()}
            named = [Named(name, track, Known(**known)) for name, track, known in saved["by_name"]]
            return cls(saved["definition"], saved["missing"], by_content, named)
        except (OSError, ValueError, TypeError, KeyError):
            return cls()

    def write(self, folder: Path) -> None:
        write_atomically(folder / _FILE, json.dumps(asdict(self)).encode())

    def find(self, family: str, file: str, content: str, kind: str) -> Known:
        if content in self.by_content:
            return self.by_content[content]
        track = "weighted" if kind == "weighted" else "unweighted"
        family, stem = spelt_alike(family), spelt_alike(file)
        exact = self._endings[stem] + self._endings[f"{family}-{stem}"]
        alike = self._endings[stem.removeprefix(f"{family}-")]
        for fitting in (
            [entry for prefix, entry in exact if not prefix],
            [entry for prefix, entry in alike if _is_same_family(prefix, family)],
        ):
            if reports := [entry.known for entry in fitting if entry.track in (None, track)]:
                return replace(merged(reports), by_name=True)
        return Known()

    @cached_property
    def _endings(self) -> dict[str, list[tuple[str, Named]]]:
        """Tables put a family before a name in many ways. Here is each way to split each entry."""
        endings = defaultdict(list)
        for entry in self.by_name:
            words = entry.name.split("-")
            for cut in range(len(words)):
                endings["-".join(words[cut:])].append(("-".join(words[:cut]), entry))
        return endings


def spelt_alike(name: str) -> str:
    return re.sub(r"[/_]", "-", _SUFFIXES.sub("", name.lower()))


def _is_same_family(prefix: str, family: str) -> bool:
    theirs, ours = set(prefix.split("-")) - {"", "wt"}, set(family.split("-")) - {"wt"}
    is_run_together = prefix.replace("-", "") == family.replace("-", "")
    return is_run_together or theirs <= ours or ours <= theirs
