"""Takes a part of a set of instances: a seeded sample across families, of files that are small."""

import hashlib
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TypeVar

T = TypeVar("T")

_SEED = b"maxsat-bench 1"


@dataclass(frozen=True)
class Selection:
    sample: int | None = None
    max_size: int | None = None
    """In bytes, of a file as it is stored, compressed or not."""

    def __bool__(self) -> bool:
        return self.sample is not None or self.max_size is not None

    def admits(self, size: int) -> bool:
        return self.max_size is None or size <= self.max_size

    def take(self, items: Iterable[T], describe: Callable[[T], tuple[str, str, int]]) -> list[T]:
        """The chosen items, where `describe` gives an item's family, name and size."""
        small = [item for item in items if self.admits(describe(item)[2])]
        ranks = sampling_ranks([describe(item)[:2] for item in small])
        chosen = sorted(range(len(small)), key=ranks.__getitem__)[: self.sample]
        return [small[index] for index in sorted(chosen)]


EVERYTHING = Selection()


def sampling_ranks(names: list[tuple[str, str]]) -> list[tuple[int, bytes, bytes]]:
    """For each family and name, a key that sorts into the order in which a sample takes them.

    The families take turns. Hashes do the shuffling, so the order is the same on every machine,
    and a sample holds every smaller one.
    """
    digests = [(_digest(family), _digest(name)) for family, name in names]
    turns: Counter[bytes] = Counter()
    ranks = {}
    for index in sorted(range(len(names)), key=digests.__getitem__):
        family, name = digests[index]
        ranks[index] = turns[family], family, name
        turns[family] += 1
    return [ranks[index] for index in range(len(names))]


def _digest(text: str) -> bytes:
    return hashlib.blake2b(text.encode(errors="backslashreplace"), key=_SEED).digest()
