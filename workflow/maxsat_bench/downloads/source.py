"""A file on another machine."""

import re
from dataclasses import dataclass, field

from maxsat_bench.files import hash_value


@dataclass(frozen=True)
class Source:
    """One file to download. workflow/schemas/suite.schema.yaml explains the fields."""

    url: str
    file: str
    family: str | None = None
    bytes: int | None = None
    sha256: str | None = None
    unconfirmed: bool = False
    exclude: tuple[str, ...] = ()
    split: tuple[tuple[str, tuple[str, ...]], ...] = ()
    is_namesake: bool = field(default=False, repr=False)
    """Whether another address has a file of this name."""

    @property
    def key(self) -> str:
        """Its path in the cache's downloads, and on a mirror."""
        return f"{hash_value(self.url)[:12]}/{self.file}" if self.is_namesake else self.file


@dataclass(frozen=True)
class Pin:
    """A file in a git repository. In the cache and on a mirror, its name is its SHA-256."""

    repository: str
    """OWNER/REPO on GitHub, or an address for git."""
    commit: str
    path: str
    sha256: str
    bytes: int | None = None

    @property
    def on_github(self) -> str | None:
        """OWNER/REPO, if that is where it is."""
        name = re.fullmatch(
            r"(?:https://github\.com/)?([\w-]+/[\w.-]+?)(\.git)?/?", self.repository
        )
        return name[1] if name else None

    @property
    def url(self) -> str:
        return (
            self.repository if ":" in self.repository else f"https://github.com/{self.repository}"
        )
