"""Which of our instances a published table lists, by names alone.

Tables write `family/x.wcnf`, `family-x.wcnf` or `x.wcnf.gz`, and one name can be two formulas. So
families must agree wherever both sides have one, and a doubtful pair is reported and not made.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from maxsat_bench.files import COMPRESSED, FORMATS

_SUFFIXES = re.compile(rf"(\.({FORMATS}|{COMPRESSED}))+$")
# Folders that tell no family.
_VAGUE = {"plain", "partial", "weighted", "unweighted", "wt", "unwt", "ms", "pms", "wpms"}
_VAGUE |= {"benchmarks", "instances", "industrial", "crafted"}
_SAME_FAMILY, _NO_FAMILY, _SAME_OPTIMUM, _DOUBTFUL = 3, 2, 1, 0


@dataclass
class Matching:
    pairs: dict[str, str] = field(default_factory=dict)
    """The table's name for each of ours."""
    left_out: dict[str, tuple[str, str]] = field(default_factory=dict)
    """For each of ours that only looks like one of the table's: that name, and the doubt."""


@dataclass(frozen=True)
class _Name:
    text: str
    stem: str
    folders: tuple[frozenset[str], ...]

    @classmethod
    def of(cls, text: str, aliases: Mapping[str, str]) -> "_Name":
        *folders, file = text.split("/")
        named = (frozenset(_words(aliases.get(folder, folder))) for folder in folders)
        stem = _SUFFIXES.sub("", re.sub("[_ ]", "-", file.lower()))
        return cls(text, stem, tuple(filter(None, named)))

    def endings(self) -> Iterator[str]:
        """The stem, and what would be left of it without a family in front."""
        yield self.stem
        yield from (self.stem[gap.end() :] for gap in re.finditer(r"[-.]", self.stem))


def match_names(
    ours: Iterable[str],
    theirs: Iterable[str],
    same_optimum: Callable[[str, str], bool] = lambda *_: False,
    families: Mapping[str, str] | None = None,
) -> Matching:
    """`families` gives the table's name for a folder of ours. `same_optimum` settles a doubt."""
    by_stem, by_ending = defaultdict(list), defaultdict(list)
    for name in (_Name.of(text, {}) for text in sorted(theirs)):
        by_stem[name.stem].append(name)
        for ending in name.endings():
            by_ending[ending].append(name)
    matching = Matching()
    suitors: dict[str, dict[str, tuple[int, int]]] = defaultdict(dict)
    for name in (_Name.of(text, families or {}) for text in sorted(ours)):
        alike = [*by_ending[name.stem], *(n for end in name.endings() for n in by_stem[end])]
        grades = {other.text: _grade(name, other, same_optimum) for other in alike}
        best = _best(grades)
        if best and grades[best[0]][0] == _DOUBTFUL:
            matching.left_out[name.text] = ", ".join(best), "the family or the name differs"
        elif len(best) > 1:
            matching.left_out[name.text] = ", ".join(best), "several in the table fit"
        elif best:
            suitors[best[0]][name.text] = grades[best[0]]
    for other, grades in suitors.items():
        best = _best(grades)
        for text in grades:
            if best == [text]:
                matching.pairs[text] = other
            else:
                matching.left_out[text] = other, "several of ours fit"
    return matching


def _words(text: str) -> list[str]:
    return [word for word in re.findall(r"[^\W_]+", text.lower()) if word not in _VAGUE]


def _best(grades: Mapping[str, tuple[int, int]]) -> list[str]:
    return [name for name, grade in grades.items() if grade == max(grades.values())]


def _grade(ours: _Name, theirs: _Name, same_optimum: Callable[[str, str], bool]) -> tuple[int, int]:
    """How sure the pair is, and then how many words its families share."""
    short, long = sorted((ours, theirs), key=lambda name: len(name.stem))
    front = _words(long.stem.removesuffix(short.stem))
    of_short, of_long = set().union(*short.folders), set(front).union(*long.folders)
    if front:
        agree = front[-1] in of_short
    elif short.folders and long.folders:
        agree = short.folders[-1] <= of_long or long.folders[-1] <= of_short
    elif ours.stem == theirs.stem:
        return _SAME_FAMILY if ours.folders == theirs.folders else _NO_FAMILY, 0
    else:
        agree = False
    if agree:
        return _SAME_FAMILY, len(of_short & of_long)
    return _SAME_OPTIMUM if same_optimum(ours.text, theirs.text) else _DOUBTFUL, 0
