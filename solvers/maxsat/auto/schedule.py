"""From the policy and a formula to engines, each with its claim on the time."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import replace
from functools import partial

from maxsat.auto import policy
from maxsat.auto.conditions import CONDITIONS
from maxsat.auto.features import Features
from maxsat.auto.members import MAIN, MEMBERS, Member
from maxsat.auto.policy import Mode, Row
from maxsat.engines.refutation import logged_refutation
from maxsat.formula import Formula
from maxsat.options import Options
from maxsat.scheduling.engine import Engine
from maxsat.scheduling.turns import core_count
from maxsat.search import Bounds, Search

_MOST_COPIES = 14
_MOST_LITERALS_FOR_COPIES = 1_000_000
_CORES_BEFORE_COPIES = 3


def auto_engines(formula: Formula, options: Options) -> list[Engine]:
    engines = _engines(formula, options, "auto")
    spare = core_count(options.threads) - _CORES_BEFORE_COPIES
    return engines + _copies(engines[0], formula, spare)


def anytime_engines(formula: Formula, options: Options) -> list[Engine]:
    """Its time follows better models, and not the lower bound."""
    engines = [
        replace(engine, rewarded_for="model", lead_bonus=1, has_own_core=False)
        for engine in _engines(formula, options, "anytime")
    ]
    lasting = [engine for engine in engines if engine.name != "first-model"]
    finders = [engine for engine in lasting if not engine.proves]
    spare = core_count(options.threads) - len(lasting)
    return engines + (_copies(finders[0], formula, spare) if finders else [])


def proving_engines(formula: Formula, options: Options) -> list[Engine]:
    """OLL and refutation justify their bounds. Of the others, only the models count."""
    # Kissat keeps no trace.
    traced = replace(options, sat_solver="cadical195", sweep=False)
    return [
        replace(engine, run=logged_refutation, options=traced, drafts_proof=True)
        if engine.name == "refutation"
        else engine
        for engine in _engines(formula, options, "proof")
    ]


def _engines(formula: Formula, options: Options, mode: Mode) -> list[Engine]:
    if options.engine != "all":
        alone = partial(_wait_and_run, MEMBERS[options.engine])
        return [replace(_engine(options.engine, options), run=alone)]
    shape = Features(formula, options.linear_constraints)
    rows = rows_by_engine(policy.read_policy(policy.POLICY), shape, options, mode)
    return [
        replace(_engine(name, options), due=partial(due, own, mode, shape))
        for name, own in rows.items()
    ]


def rows_by_engine(
    rows: Iterable[Row], shape: Features, options: Options, mode: Mode
) -> dict[str, list[Row]]:
    """Those that can apply to a formula of this shape."""
    found: dict[str, list[Row]] = {}
    for row in rows:
        switch = MEMBERS[row.engine].switch
        is_on = mode in row.slots and (not switch or getattr(options, switch))
        if is_on and shape.literals <= row.most_literals and CONDITIONS[row.condition].fits(shape):
            found.setdefault(row.engine, []).append(row)
    return found


def _engine(name: str, options: Options) -> Engine:
    member = MEMBERS[name]
    return Engine(
        member.run,
        essential=name == MAIN,
        has_own_core=name == MAIN,
        proves=member.proves,
        rewarded_for="bound" if name == MAIN else None,
        lead_bonus=member.lead_bonus,
        options=replace(options, sat_solver=member.sat_solver or options.sat_solver),
        label=name,
    )


def due(rows: list[Row], mode: Mode, shape: Features, used: float, bounds: Bounds) -> float:
    """An engine follows the first of its rows that holds."""
    for row in rows:
        if CONDITIONS[row.condition].holds(shape, bounds):
            start, delay, share = row.slots[mode]
            after_first_turn = max(0.0, used - MEMBERS[row.engine].first_turn)
            return start + delay * shape.literals / 1e6 + after_first_turn / share
    return math.inf


def _wait_and_run(member: Member, search: Search) -> None:
    """With no other engine to run meanwhile, it waits for its kernels to be compiled."""
    if member.kernels:
        member.kernels.load(search.stats)
    member.run(search)


def _copies(engine: Engine, formula: Formula, count: int) -> list[Engine]:
    """Work for cores that would be idle: the same engine with other seeds."""
    options = engine.options
    is_large = Features(formula).literals > _MOST_LITERALS_FOR_COPIES
    if not options or options.engine != "all" or is_large:
        return []
    copy = replace(engine, essential=False, has_own_core=False)
    seeds = range(options.seed + 1, options.seed + 1 + min(count, _MOST_COPIES))
    return [replace(copy, options=replace(options, seed=seed)) for seed in seeds]
