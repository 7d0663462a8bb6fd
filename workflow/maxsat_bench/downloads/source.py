"""A file on another machine."""

from dataclasses import dataclass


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
