"""Encodings of bounds on sums of literals, behind one interface."""

from maxsat.encodings.constraints import encode_constraint
from maxsat.encodings.interface import Encoding, Sink, Sum
from maxsat.encodings.own import encoding
from maxsat.encodings.registry import ENCODINGS, find_encoding
from maxsat.encodings.registry import preload as preload

__all__ = ["ENCODINGS", "Encoding", "Sink", "Sum", "encode_constraint", "encoding", "find_encoding"]
