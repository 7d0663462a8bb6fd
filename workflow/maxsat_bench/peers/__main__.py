"""`python -m maxsat_bench.peers NAME FILE` runs one peer under the Evaluation protocol."""

import argparse
import gc
import json
import os
import resource
import sys
from collections import defaultdict
from importlib import import_module

from maxsat_bench.errors import InputError
from maxsat_bench.peers.registry import PEERS, Peer


def _cpu_seconds() -> float:
    usages = map(resource.getrusage, (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
    return sum(usage.ru_utime + usage.ru_stime for usage in usages)


def _run(peer: Peer, instance: str, threads: int, poll: bool, encoding: str | None) -> int:
    from maxsat.formula import Formula, FormulaError, read
    from maxsat_bench.peers.answer import PeerError, UnsupportedError
    from maxsat_bench.peers.tasks import task_for

    try:
        peer.command()
        driver = import_module(f"maxsat_bench.peers.{peer.driver}")
        if peer.native_module:
            import_module(peer.native_module)
        started = _cpu_seconds()
        task = task_for(read(instance), peer.takes_constraints, encoding)
        extras = {"announce": task.print_cost, "poll": poll, "threads": threads}
        entry = peer.entry if isinstance(task.given, Formula) else "on_constraints"
        answer = getattr(driver, entry)(task.given, **{key: extras[key] for key in peer.takes})
    except UnsupportedError as error:
        print(f"c unsupported: {error}")
    except (FormulaError, InputError, PeerError) as error:
        print(error, file=sys.stderr)
    except MemoryError:
        print("MemoryError", file=sys.stderr)
    else:
        print("c stats", json.dumps({"solve_time": round(_cpu_seconds() - started, 6)}))
        return task.print_answer(answer)
    return 1


def _report_missing() -> None:
    missing: defaultdict[str, list[str]] = defaultdict(list)
    for peer in PEERS.values():
        if not peer.needs.is_installed():
            missing[peer.needs.advice].append(peer.name)
    for advice, names in missing.items():
        print(f"Optional and not installed: {', '.join(names)}. Needs {advice}")


def main() -> int:
    parser = argparse.ArgumentParser("python -m maxsat_bench.peers", description=__doc__)
    parser.add_argument("peer", choices=PEERS, nargs="?")
    parser.add_argument("instance", nargs="?")
    parser.add_argument("--missing", action="store_true", help="name the peers not installed")
    parser.add_argument("--threads", type=int, default=1, help="for a peer that can use several")
    parser.add_argument(
        "--poll", action="store_true", help="give a model on SIGTERM, even if slower"
    )
    parser.add_argument(
        "--encode", metavar="NAME", help="turn pseudo-Boolean constraints into clauses this way"
    )
    arguments = parser.parse_intermixed_args()
    if arguments.missing:
        _report_missing()
        return 0
    if arguments.instance is None:
        parser.error("name a peer and an instance")
    peer = PEERS[arguments.peer]
    if arguments.threads < 1 or (arguments.threads > 1 and "threads" not in peer.takes):
        parser.error(f"{arguments.peer} cannot search on {arguments.threads} threads")
    # Neither idle BLAS threads nor collections over millions of clauses are the peer's doing.
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    gc.disable()
    if arguments.encode:
        from maxsat.options import OPTIONS, OptionError

        try:
            arguments.encode = OPTIONS["constraint_encoding"].parse(arguments.encode)
        except OptionError as error:
            parser.error(str(error))
    return _run(peer, arguments.instance, arguments.threads, arguments.poll, arguments.encode)


if __name__ == "__main__":
    code = main()
    sys.stdout.flush()
    # A stopped peer may still be searching in another thread.
    os._exit(code)
