"""The one mistake that an optional solver is forgiven."""

from maxsat_bench.errors import InputError


class NotInstalledError(InputError):
    """A peer or an executable is missing from this machine."""
