"""The third of the families on which `auto` is never tuned.

    python benchmarks/set_aside.py LIST tuning|aside > NEW_LIST

A list has one instance a line, in a folder that is named after its family.
"""

import hashlib
import sys
from pathlib import Path


def is_set_aside(family: str) -> bool:
    """By the last part of its name, so that its plain and weighted forms stay together."""
    return int(hashlib.sha256(Path(family).name.encode()).hexdigest(), 16) % 3 == 0


if __name__ == "__main__":
    listing, wanted = Path(sys.argv[1]).absolute(), {"aside": True, "tuning": False}[sys.argv[2]]
    for line in filter(None, listing.read_text().splitlines()):
        if is_set_aside(Path(line).parent.name) == wanted:
            print(listing.parent / line)
