"""VeriPB proofs, after Berg, Bogaerts, Nordström, Oertel and Vandesande (2023).

An engine writes steps to a `Log`, and marks a `Checkpoint` at each bound. It may be killed at any
moment, so it is the supervisor that concludes the `ProofFile`, from the last checkpoint.
"""

from maxsat.proof.file import Checkpoint, ProofFile
from maxsat.proof.log import Log
from maxsat.proof.proof import Proof
from maxsat.proof.trace import TRACING_BACK_ENDS

__all__ = ["TRACING_BACK_ENDS", "Checkpoint", "Log", "Proof", "ProofFile"]
