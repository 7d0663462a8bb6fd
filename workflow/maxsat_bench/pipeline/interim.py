"""Judges runs as they end, so that `maxsat-bench status` need only read the verdicts."""

import json
import time
from collections import defaultdict
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from maxsat_bench.judge.examining import examine_run, read_unchanged
from maxsat_bench.judge.stored import Knowledge, StoredModel, judge_planned, submission_of
from maxsat_bench.run.definition import Run
from maxsat_bench.run.plan import Plan, PlannedInstance
from maxsat_bench.run.store import Store

# A larger instance waits for the end: each worker would parse it, in memory that is the solver's.
_MOST_CLAUSES = 1_000_000


class InterimJudge:
    def __init__(self, plans: list[Plan], store: Store, known: Mapping[str, Any]) -> None:
        """`known` has, by instance, what other experiments' runs have shown."""
        self._store, self._known = store, known
        self._read = lru_cache(maxsize=1)(read_unchanged)
        self._told: dict[tuple[str, str], tuple[str, str | None]] = {}
        self._instances: dict[str, list[tuple[Plan, PlannedInstance]]] = defaultdict(list)
        for plan in plans:
            for instance in plan.instances:
                self._instances[instance.hash].append((plan, instance))

    def after(self, run: Run) -> bytes:
        """Check the run's answer, between two runs and so on a core that no solver has."""
        facts = run.instance.facts
        is_small = facts.hard_clauses + facts.soft_clauses <= _MOST_CLAUSES
        if is_small and (formula := self._read(run.instance.path, facts.hash)) is not None:
            examine_run(formula, run.key, self._store)
        return self.news([facts.hash])

    def news(self, hashes: list[str] | None = None) -> bytes:
        """A line of JSON, with the time and each verdict on these instances that is new."""
        now, news = time.time(), []
        for content in self._instances if hashes is None else hashes:
            for plan, instance in self._instances[content]:
                for key, verdict in self._verdicts(plan, instance).items():
                    which = plan.description["name"], key
                    if self._told.get(which) != verdict:
                        self._told[which] = verdict
                        news.append([*which, *verdict])
        return json.dumps([now, news]).encode() + b"\n"

    def _verdicts(self, plan: Plan, instance: PlannedInstance) -> dict[str, tuple[str, str | None]]:
        runs = {
            key: submission_of(solver, record, solver in plan.trusted)
            for solver, _, key in instance.runs
            if (record := self._store.read(key)) and "evidence" in record
        }
        certified, witness = self._known.get(instance.hash, Knowledge())
        knowledge = Knowledge(certified, witness and StoredModel(*witness))
        verdicts = judge_planned(list(runs.values()), instance, knowledge)[0].verdicts
        return {key: (v.status, v.reason) for key, v in zip(runs, verdicts, strict=True)}
