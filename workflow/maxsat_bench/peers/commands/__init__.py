"""A user's command: how it is started from any folder, and which files it really runs."""

from maxsat_bench.peers.commands.command import Command, Home, read_command
from maxsat_bench.peers.commands.folders import is_code

__all__ = ["Command", "Home", "is_code", "read_command"]
