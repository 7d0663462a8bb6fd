"""The error that the commands show as one line, without a traceback."""


class InputError(Exception):
    """A mistake in what the user supplied. The message names the file, line and cause."""
