"""Which runs are to be made, and what the user should know of those that are reused."""

import shlex
import time
from collections import defaultdict
from collections.abc import Callable, Collection, Sequence
from contextlib import suppress

from maxsat_bench.experiment.certification import Certification
from maxsat_bench.run.adoption import find_answer, lacks_cost
from maxsat_bench.run.definition import Run
from maxsat_bench.run.index import Entry, runs_by_instance
from maxsat_bench.run.plan import Plan
from maxsat_bench.run.proofs import may_do_better
from maxsat_bench.run.store import Record, Store
from maxsat_bench.run.veripb import ProofCheck
from maxsat_bench.terminal import say
from maxsat_bench.text import counted


def pending_runs(runs: Sequence[Run], store: Store, dry: bool = False) -> list[Run]:
    """The runs that the store cannot answer. Names what is damaged, which is then made again.

    A run under other limits that answers one of these is filed under its key, unless `dry`.
    """
    stored = runs_by_instance(store, dry)
    return [
        run for run in runs if not _is_answered(run, stored[run.instance.facts.hash], store, dry)
    ]


def _is_answered(run: Run, entries: list[Entry], store: Store, dry: bool) -> bool:
    record, damaged = store.inspect(run.key)
    if damaged:
        store.name_damage(damaged, "its run has to be made again")
    if damaged or (record and lacks_cost(run, record)):
        if not dry:
            store.ask_again(run.key, "damaged" if damaged else "cost")
        return False
    if store.why_again(run.key) is not None:
        return False
    if record:
        return True
    answer = find_answer(run, entries, store)
    if answer and not dry:
        with store.claim(run.key):
            if not store.is_finished(run.key):
                store.add_copy(run.key, answer.record, store, answer.key)
    return answer is not None


def request_reruns(runs: Sequence[Run], store: Store, solvers: Collection[str]) -> None:
    for solver in solvers:
        keys = {run.key for run in runs if run.solver.name == solver}
        if left := sum(store.why_again(key) == "rerun" for key in keys):
            say(f"Carrying on with the rerun of {solver}: {counted(left, 'run')} left.")
            continue
        for key in filter(store.is_finished, keys):
            store.ask_again(key, "rerun")


def request_retries(runs: Sequence[Run], store: Store, is_error: Callable[[Record], bool]) -> None:
    for run in runs:
        record = store.read(run.key)
        if record and "evidence" in record and is_error(record) and not store.why_again(run.key):
            store.ask_again(run.key, "error")


def request_proofs(runs: Sequence[Run], store: Store) -> None:
    """A proof is gone once its run is stored, so checking or keeping it takes a new run."""
    for run in runs:
        record = store.read(run.key) if run.solver.proves else None
        if not record or store.why_again(run.key):
            continue
        earlier, now = ProofCheck(**record["proof"]), run.certification
        was_written = earlier.outcome not in ("no proof", "too large", "disk full")
        is_missed = now.keep_proofs and was_written and not store.proof_path(run.key).exists()
        if is_missed or may_do_better(earlier, Certification(**record["certification"]), now):
            store.ask_again(run.key, "proof")


def is_settled(key: str, store: Store) -> bool:
    """Whether the run stands for as long as the store and the settings stay as they are."""
    record = store.read(key)
    if record is None or store.why_again(key) is not None:
        return False
    return bool(record.get("proof", {}).get("outcome") != "disk full")


def describe_reuse(plan: Plan, commands: Collection[str], store: Store, since: float) -> list[str]:
    """A line for each command, since no reading of its files can prove that it is unchanged."""
    times = defaultdict(list)
    for run in (run for instance in plan.instances for run in instance.runs):
        with suppress(FileNotFoundError):
            if run.solver in commands and (made := store.made_at(run.key)) < since:
                times[run.solver].append(made)
    return [
        f"Reused {counted(len(made), 'run')} of {name} from {_period(made)}. If something that it "
        f"calls has changed unseen, --rerun {shlex.quote(name)} makes them again."
        for name, made in times.items()
    ]


def _period(times: list[float]) -> str:
    ends = (time.strftime("%Y-%m-%d %H:%M", time.localtime(at)) for at in (min(times), max(times)))
    return " to ".join(dict.fromkeys(ends))
