"""Families by pattern, and in groups."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from fnmatch import fnmatchcase

import pandas as pd

from maxsat_bench.experiment.document import Document
from maxsat_bench.experiment.resources import CONFIG_DIR
from maxsat_bench.folders.reading import Results
from maxsat_bench.text import distinct

Groups = Mapping[str, Sequence[str]]
"""The patterns of the families under each name."""

_MOST_GROUPS = 12


def related_families(results: Results) -> Groups:
    """Those that the experiment's claims count as one."""
    name = results.description.get("claims")
    own_files = results.folder / str(name), results.folder / "claims.yaml"
    places = [CONFIG_DIR / f"claims/{name}.yaml", *own_files]
    file = next((place for place in places if name and place.is_file()), None)
    related = Document(file).data.get("related_families", {}) if file else {}
    return {name: [own] if isinstance(own, str) else own for name, own in related.items()}


def few_groups(families: Iterable[str], related: Groups) -> dict[str, str]:
    """Each family's group, of as many as a legend can tell apart, given each run's family.

    Related families are joined, then those whose names begin alike, and then the smallest.
    """
    sizes = Counter(families)
    group_of = {
        family: next((name for name, own in related.items() if matches(family, own)), family)
        for family in sorted(sizes)
    }
    while len(groups := set(group_of.values())) > _MOST_GROUPS:
        stems = {g: re.sub(r"([-_/])[^-_/]+([-_/]\*)?$", r"\1*", g) for g in sorted(groups)}
        [(stem, count)] = Counter(stems.values()).most_common(1)
        if count == 1:
            break
        group_of = {f: stem if stems[group] == stem else group for f, group in group_of.items()}
    totals: Counter[str] = Counter()
    for family, group in group_of.items():
        totals[group] += sizes[family]
    if len(totals) <= _MOST_GROUPS:
        return group_of
    kept = dict(totals.most_common(_MOST_GROUPS - 1))
    rest = distinct(f"other families ({sum(g not in kept for g in group_of.values())})", kept)
    return {family: group if group in kept else rest for family, group in group_of.items()}


def matches(path: str, patterns: Iterable[str]) -> bool:
    """Whether a pattern fits the path or a part of it, ignoring case and `_` against `-`."""
    names = [plain_spelling(name) for name in (path, *path.split("/"))]
    return any(
        name == pattern or fnmatchcase(name, pattern)
        for pattern in map(plain_spelling, patterns)
        for name in names
    )


def matching(names: pd.Series, patterns: Sequence[str]) -> pd.Series:
    return names.isin([name for name in names.unique() if matches(name, patterns)])


def plain_spelling(name: str) -> str:
    return name.lower().replace("_", "-").replace(" ", "-")
