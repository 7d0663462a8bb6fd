"""Which engines `auto` runs on a formula, and how they share the time."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

from maxsat.auto.features import Features
from maxsat.engines.branch_and_bound import KERNELS as BRANCHING_KERNELS
from maxsat.engines.branch_and_bound import branch_and_bound_if_compiled
from maxsat.engines.first_model import first_model
from maxsat.engines.integer_programming import integer_programming
from maxsat.engines.local_search import local_search
from maxsat.engines.modern_oll.engine import modern_oll
from maxsat.engines.modern_oll.sweeping import KERNELS as SWEEPING_KERNELS
from maxsat.engines.polishing import polish
from maxsat.engines.refutation import lightest_weight, logged_refutation, refutation
from maxsat.engines.symmetry import oll_without_symmetry
from maxsat.formula import Formula
from maxsat.kernels.loading import Kernels
from maxsat.options import Options
from maxsat.scheduling.engine import Engine
from maxsat.scheduling.turns import core_count

AUTO_KERNELS = Kernels(*SWEEPING_KERNELS.modules, *BRANCHING_KERNELS.modules)

# Each engine holds its own copy of the formula, so a large one gets fewer engines.
_MOST_LITERALS_FOR_TWO_COPIES = 3_000_000
_MOST_LITERALS_FOR_MANY_COPIES = 1_000_000
_MOST_LITERALS_FOR_SYMMETRY = 300_000
_MOST_VARIABLES_FOR_BRANCHING = 3_000
_MOST_COPIES = 14
_LOCAL_SEARCH_LITERALS_PER_SECOND = 40_000


@dataclass(frozen=True)
class Budget:
    """An engine's time, measured against that of the main OLL engine.

    No budget depends on a time limit, so a long run starts just as a short one does.
    """

    after: float
    """It starts when OLL has had this many seconds."""
    first: float
    """It then gets this many at once."""
    share: float
    """From there on it gets this many for each of OLL's."""

    def __call__(self, used: float) -> float:
        return self.after + max(0.0, used - self.first) / self.share


def auto_engines(formula: Formula, options: Options) -> list[Engine]:
    shape = Features(formula)
    engines, helper = [Engine(modern_oll, has_own_core=True)], partial(Engine, essential=False)
    if options.local_search and shape.literals <= _MOST_LITERALS_FOR_TWO_COPIES:
        after = 0.3 + shape.literals / _LOCAL_SEARCH_LITERALS_PER_SECOND
        # If even the first core is hard, a model is what lets `refutation` start.
        early = Budget(0.3 + shape.literals / 500_000, 0.8, 0.1)
        budgets = Budget(after, 0.5, 0.04), early if formula.kind == "plain" else None
        engines.append(helper(local_search, *budgets, proves=False))
    if shape.literals > _MOST_LITERALS_FOR_MANY_COPIES:
        return engines
    if options.polish:
        after = 1 + shape.literals / _LOCAL_SEARCH_LITERALS_PER_SECOND
        engines.append(replace(_polish_on_ergo(options), due=Budget(after, 0.2, 0.03), refund=0))
        engines.append(_first_model(Budget(1.5, 0.5, 0.3)))
    if options.branch_and_bound and shape.variables <= _MOST_VARIABLES_FOR_BRANCHING:
        engines.append(_branching(shape))
    if options.integer_programming:
        engines.append(helper(integer_programming, _programming(shape), lead_bonus=12))
    if options.break_symmetry and shape.literals <= _MOST_LITERALS_FOR_SYMMETRY:
        engines.append(helper(oll_without_symmetry, _symmetry(shape), lead_bonus=10))
    if options.refutation:
        cost = lightest_weight(formula)
        engines.append(helper(refutation, Budget(0.5, 1, 4), worthwhile_at=cost))
    if options.second_sat_solver:
        second = helper(modern_oll, Budget(8, 1, 0.15), lead_bonus=10, label="modern-oll-cadical")
        engines.append(replace(second, options=replace(options, sat_solver="cadical195")))
    return engines + _reseeded(engines[0], options, core_count(options.threads) - 3)


def anytime_engines(formula: Formula, options: Options) -> list[Engine]:
    """An engine that has just found a better model gets several times its share."""
    shape = Features(formula)
    helper = partial(Engine, essential=False, proves=False, refund=0.75)
    finders = []
    if options.polish:
        finders += [_polish_on_ergo(options), helper(polish, Budget(0.2, 0, 0.5))]
    if options.local_search and shape.literals <= 10 * _MOST_LITERALS_FOR_TWO_COPIES:
        finders.append(helper(local_search, Budget(0.1, 0.5, 1)))
    engines = [*finders, Engine(modern_oll, Budget(0.05, 0.1, 0.4), refund=0.75)]
    if shape.literals > _MOST_LITERALS_FOR_MANY_COPIES:
        return engines
    if options.polish:
        engines.append(_first_model(Budget(0.2, 0.5, 2)))
    if options.integer_programming and shape.covering_or_packing:
        engines.append(helper(integer_programming, Budget(1, 0.5, 0.3), proves=True))
    if options.branch_and_bound and shape.short_conflicting_clauses:
        engines.append(replace(_branching(shape), due=Budget(1, 0.5, 1), refund=0.75))
    spare = core_count(options.threads) - sum(not each.only_without_model for each in engines)
    return engines + (_reseeded(finders[0], options, spare) if finders else [])


def _polish_on_ergo(options: Options) -> Engine:
    """Ergo stays nearest to the best model. Glucose is the better where models are hard to find."""
    on_ergo = replace(options, sat_solver="ergo")
    return Engine(polish, essential=False, proves=False, options=on_ergo, refund=0.75)


def _first_model(budget: Budget) -> Engine:
    return Engine(first_model, budget, essential=False, proves=False, only_without_model=True)


def _reseeded(engine: Engine, options: Options, copies: int) -> list[Engine]:
    """Work for cores that would be idle."""
    helper = replace(engine, essential=False, has_own_core=False)
    options = engine.options or options
    return [
        replace(helper, options=replace(options, seed=options.seed + 1 + copy))
        for copy in range(min(copies, _MOST_COPIES))
    ]


def proving_engines(formula: Formula, options: Options) -> list[Engine]:
    """Engines that cannot justify their bounds get just enough to find models."""
    main, *others = auto_engines(formula, options)
    engines = [main, *(engine for engine in others if not engine.proves)]
    for engine in others:
        if engine.run is integer_programming and Features(formula).covering_or_packing:
            engines.append(replace(engine, due=Budget(1, 0.5, 0.05)))
        elif engine.run is refutation:
            # Kissat keeps no trace.
            traced = replace(options, sat_solver="cadical195", sweep=False)
            logged = replace(engine, run=logged_refutation, options=traced, drafts_proof=True)
            engines.append(replace(logged, label=engine.name))
    return engines


def _branching(shape: Features) -> Engine:
    if shape.short_conflicting_clauses:
        budget = Budget(0.15, 1, 15)
    elif shape.few_variables:
        budget = Budget(0.5, 1, 0.7)
    else:
        budget = Budget(15, 1, 0.05)
    run = branch_and_bound_if_compiled
    return Engine(run, budget, essential=False, label="branch-and-bound")


def _programming(shape: Features) -> Budget:
    if shape.covering_or_packing:
        return Budget(0.25, 0.7, 0.3)
    if shape.short_conflicting_clauses:
        return Budget(0.6, 0, 0.3)
    if shape.mostly_priced:
        return Budget(0.5 + shape.literals / 50_000, 0.5, 0.15)
    return Budget(3 + shape.literals / 20_000, 0.5, 0.07)


def _symmetry(shape: Features) -> Budget:
    if shape.few_variables:
        return Budget(0.15, 1, 0.3)
    return Budget(1 + shape.literals / 40_000, 0.7, 0.15)
