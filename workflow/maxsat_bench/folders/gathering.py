"""From the run store to a results folder."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from maxsat_bench.files import hash_value, link_or_copy
from maxsat_bench.folders.columns import COLUMNS
from maxsat_bench.folders.missing import why_missing
from maxsat_bench.folders.models import MODELS
from maxsat_bench.folders.statistics import Statistics
from maxsat_bench.folders.writing import write_results
from maxsat_bench.judge import InstanceVerdicts, Submission, Verdict
from maxsat_bench.judge.proofs import UNCHECKED
from maxsat_bench.judge.stored import Knowledge, judge_planned, knowledge_of, submission_of
from maxsat_bench.ownership import GATHERED, refuse_foreign
from maxsat_bench.run.index import runs_by_instance
from maxsat_bench.run.plan import Plan, PlannedInstance, PlannedRun
from maxsat_bench.run.store import LOG, MODEL, PROOF, Record, Store
from maxsat_bench.text import counted


def gather_results(plan: Plan, store: Store, folder: Path) -> None:
    """Write the results folder from the runs that are finished, be they all or only some."""
    refuse_foreign(folder / name for name in GATHERED)
    gathered, stored = _Gathering(plan, store), runs_by_instance(store)
    for instance in plan.instances:
        gathered.add(instance, knowledge_of(instance, stored[instance.hash], store))
    witnesses = {witness["key"] for witness in gathered.witnesses.values()}
    _link(store, gathered.keys, LOG, folder / "logs")
    _link(store, gathered.keys | witnesses, MODEL, folder / MODELS)
    if (plan.description.get("certification") or {}).get("keep_proofs"):
        _link(store, gathered.keys, PROOF, folder / "proofs")
    write_results(folder, gathered.rows, gathered.description(), gathered.bounds)


def store_state(plan: Plan, store: Store, dry: bool = False) -> str:
    """A digest of all that `gather_results` takes from the store, other experiments' runs too.

    It reads no run. Linking a file changes its status time, so only the records are held to that.
    """
    keys = {run.key for instance in plan.instances for run in instance.runs}
    stored = runs_by_instance(store, dry)
    files = store.files(lambda name: name[:32] in keys)
    return hash_value(
        [
            sorted(f"{name} {status.st_size} {status.st_mtime_ns}" for name, status in files),
            sorted(
                entry.signature for own in stored.values() for entry in own if entry.key in keys
            ),
            [knowledge_of(instance, stored[instance.hash], store) for instance in plan.instances],
        ]
    )


class _Gathering:
    def __init__(self, plan: Plan, store: Store) -> None:
        self._plan, self._store = plan, store
        self.rows: list[dict[str, Any]] = []
        self.bounds: list[dict[str, Any]] = []
        self.keys: set[str] = set()
        self.witnesses: dict[str, dict[str, Any]] = {}
        self._missing: list[dict[str, Any]] = []
        self._problems: list[str] = []
        self._statistics = Statistics(plan.description["solvers"])
        self._converted: Counter[tuple[str, str]] = Counter()
        self._unchecked: Counter[tuple[str, str]] = Counter()

    def add(self, instance: PlannedInstance, knowledge: Knowledge) -> None:
        name, records = instance.columns["instance"], self._records(instance)
        runs = [
            submission_of(planned.solver, record, planned.solver in self._plan.trusted)
            for planned, record in records.items()
        ]
        judged, problems = judge_planned(runs, instance, knowledge)
        self._problems += [f"{name}: {problem}" for problem in problems]
        if knowledge.witness:
            self.witnesses[name] = knowledge.witness._asdict()
        shared = {**instance.columns, **_references(instance, judged, knowledge)}
        for planned, run, verdict in zip(records, runs, judged.verdicts, strict=True):
            self._add_run(planned, {"threads": 1, **records[planned], **shared}, run, verdict)

    def _records(self, instance: PlannedInstance) -> dict[PlannedRun, Record]:
        """Every planned run is one of these, or is counted as missing."""
        records = {}
        for planned in instance.runs:
            record = self._store.read(planned.key)
            if why := why_missing(planned.key, record, self._store):
                where = {name: instance.columns[name] for name in ("instance", "family", "kind")}
                which = {"solver": planned.solver, **where, "seed": planned.repeat}
                self._missing.append(which | why)
            elif record:
                records[planned] = record
        return records

    def _add_run(self, planned: PlannedRun, row: Record, run: Submission, verdict: Verdict) -> None:
        self.keys.add(planned.key)
        if found := row.get("found_format"):
            self._converted[run.solver, found] += 1
        if run.proof and verdict.certified is None and verdict.is_solved:
            self._unchecked[run.solver, UNCHECKED[run.proof.outcome]] += 1
        seed = row["seed"] if planned.repeat is None else planned.repeat
        which = {"solver": run.solver, "instance": row["instance"], "seed": seed}
        log = self._store.log_path(planned.key)
        own = {} if run.is_cut else self._statistics.cells(run.solver, run.evidence.stats, log)
        measured = {name: row[name] for name in row.keys() & COLUMNS.keys()}
        self.rows.append(
            own | measured | _outcome(run, verdict) | which | {"log": f"logs/{log.name}"}
        )
        self.bounds += [
            {**which, "seconds": at, "bound": side, "value": to}
            for at, side, to in _timeline(run, verdict)
        ]

    def description(self) -> dict[str, Any]:
        warnings = [*self._plan.description["warnings"], *self._problems]
        warnings += [
            f"{solver} failed on a test formula stored as the instances are, so it was given "
            f"uncompressed copies in the {found} WCNF format in {counted(count, 'run')}"
            for (solver, found), count in self._converted.items()
        ]
        warnings += [
            f"{solver} is not certified in {counted(count, 'solved run')}, since {cause}"
            for (solver, cause), count in self._unchecked.items()
        ]
        return {
            **self._plan.description,
            "finished_runs": len(self.rows),
            "missing": self._missing,
            "witnesses": self.witnesses,
            "statistics": self._statistics.kept_columns(),
            "warnings": [*warnings, *self._statistics.warnings()],
        }


def _references(
    instance: PlannedInstance, judged: InstanceVerdicts, knowledge: Knowledge
) -> dict[str, Any]:
    """Where the store knows better than the instance's sources."""
    if (optimum := judged.certified) is not None:
        best_known = None if optimum == "unsat" else optimum
        return {"reference_cost": optimum, "best_known_cost": best_known}
    if knowledge.witness is None:
        return {}
    costs = knowledge.witness.cost, instance.columns.get("best_known_cost")
    return {"best_known_cost": min(cost for cost in costs if cost is not None)}


def _outcome(run: Submission, verdict: Verdict) -> dict[str, Any]:
    used = run.measurement
    from_the_end = {"lower_bound": run.evidence.lower_bound, "peak_memory_mb": used.peak_memory_mb}
    return {
        **({} if run.is_cut else from_the_end),
        "status": verdict.status,
        "cost": verdict.cost,
        "reason": verdict.reason,
        "cpu_time": used.cpu_time,
        "wall_time": used.wall_time,
        "starved": used.starved,
        "certified": verdict.certified,
        "proof_bytes": run.proof and run.proof.size,
        "check_time": run.proof and run.proof.seconds,
    }


def _timeline(run: Submission, verdict: Verdict) -> Iterator[list[Any]]:
    """The announced bounds, and at the end the checked cost if it was never announced."""
    used, cost = run.measurement, verdict.cost
    yield from used.bounds
    announced = (int(value) for _, side, value in used.bounds if side == "upper")
    if cost is not None and all(value > cost for value in announced):
        if run.wall_limit and run.wall_limit <= run.time_limit:
            yield [min(used.wall_time, run.wall_limit), "upper", cost]
        else:
            yield [min(used.cpu_time, run.time_limit), "upper", cost]


def _link(store: Store, keys: set[str], suffix: str, folder: Path) -> None:
    """Hard links let the results folder be copied elsewhere with its files."""
    folder.mkdir(parents=True, exist_ok=True)
    for earlier in folder.glob(f"{'[0-9a-f]' * 32}.{suffix}"):
        earlier.unlink(missing_ok=True)
    for key in keys:
        with suppress(FileNotFoundError):
            link_or_copy(file := store.path(key, suffix), folder / file.name)
