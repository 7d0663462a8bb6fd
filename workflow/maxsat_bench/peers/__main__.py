"""`python -m maxsat_bench.peers NAME FILE` runs one peer under the Evaluation protocol."""

import argparse
import gc
import os
import sys
from importlib import import_module

from maxsat_bench.errors import InputError
from maxsat_bench.peers.registry import PEERS, Peer


def _run(peer: Peer, instance: str) -> int:
    from maxsat.formula import FormulaError, read
    from maxsat_bench.peers.answer import PeerError, UnsupportedError, without_constant_costs

    try:
        peer.command()
        formula, constant = without_constant_costs(read(instance))
        driver = import_module(f"maxsat_bench.peers.{peer.driver}")
        answer = getattr(driver, peer.entry)(formula)
    except UnsupportedError as error:
        print(f"c unsupported: {error}")
    except (FormulaError, InputError, PeerError) as error:
        print(error, file=sys.stderr)
    except MemoryError:
        print("MemoryError", file=sys.stderr)
    else:
        print(answer.text(constant))
        return int(answer.status.value)
    return 1


def main() -> int:
    parser = argparse.ArgumentParser("python -m maxsat_bench.peers", description=__doc__)
    parser.add_argument("peer", choices=PEERS)
    parser.add_argument("instance")
    arguments = parser.parse_args()
    # Neither idle BLAS threads nor collections over millions of clauses are the peer's doing.
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    gc.disable()
    return _run(PEERS[arguments.peer], arguments.instance)


if __name__ == "__main__":
    sys.exit(main())
