"""`maxsat-bench list`: the names that an experiment or a command can use."""

from argparse import Namespace

from maxsat.presets import PRESETS
from maxsat_bench.errors import InputError
from maxsat_bench.experiment.document import Document
from maxsat_bench.experiment.limits import format_size
from maxsat_bench.experiment.loading import packaged_experiments
from maxsat_bench.experiment.rivals import named_tables
from maxsat_bench.instances.generators import SETS
from maxsat_bench.instances.suites import list_suites
from maxsat_bench.peers import PEERS, Peer


def main(arguments: Namespace) -> None:
    topics = {"experiments": _experiments, "solvers": _solvers, "suites": _suites}
    topics["tables"] = _tables
    sections = []
    for topic in [arguments.topic] if arguments.topic else topics:
        entries = topics[topic]()
        width = max(map(len, entries))
        lines = [f"  {name:{width}}  {' '.join(text.split())}" for name, text in entries.items()]
        sections.append("\n".join([topic.capitalize(), *lines]))
    print("\n\n".join(sections))


def _experiments() -> dict[str, str]:
    files = packaged_experiments().items()
    return {name: Document(path).data.get("title", "") for name, path in files}


def _solvers() -> dict[str, str]:
    presets = {name: preset.summary for name, preset in PRESETS.items()}
    return presets | {name: f"Peer: {_describe_peer(peer)}" for name, peer in PEERS.items()}


def _describe_peer(peer: Peer) -> str:
    try:
        peer.command()
    except InputError:
        return f"{peer.summary} (not installed)"
    return peer.summary


def _tables() -> dict[str, str]:
    return {name: table["title"] for name, table in named_tables().items()}


def _suites() -> dict[str, str]:
    entries = dict.fromkeys(SETS, "Generated here from a seed; needs no network")
    for name, suite in list_suites().items():
        size = "" if suite.download_bytes is None else f" ({format_size(suite.download_bytes)})"
        entries[name] = suite.description + size
    return entries
