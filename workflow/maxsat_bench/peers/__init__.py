"""Other people's solvers, each behind a command that speaks the MaxSAT Evaluation protocol."""

from maxsat_bench.peers.registry import PEERS, Peer

__all__ = ["PEERS", "Peer"]
