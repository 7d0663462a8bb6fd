"""The main loop."""

from __future__ import annotations

from maxsat.algorithms.oll import SoftBound, SoftSums
from maxsat.engines.modern_oll.at_most_ones import AtMostOnes
from maxsat.engines.modern_oll.components import part_by_part
from maxsat.engines.modern_oll.exhaustion import Exhaustion
from maxsat.engines.modern_oll.grouping import Groups
from maxsat.engines.modern_oll.minimisation import Minimiser
from maxsat.engines.modern_oll.narrowing import Narrowing
from maxsat.engines.modern_oll.rotation import Rotation
from maxsat.engines.modern_oll.sweeping import Sweeps
from maxsat.oracle import PROPAGATING_BACK_ENDS
from maxsat.search import Search

_CONFLICTS_FOR_A_FIRST_MODEL = 500
# Glucose takes quadratic time to watch a clause that is falsified in order.
_LONGEST_CLAUSE = 1000


def modern_oll(search: Search) -> None:
    part_by_part(search, relax_cores)


def relax_cores(search: Search) -> None:
    """Relax cores as `oll` does, stratum by stratum.

    With `delay_sums`, a core's totalizer waits for the next model, so that the cores in between
    are small and over the weight that is left (weight-aware extraction, Berg and Järvisalo 2017).
    """
    options = search.options
    # CaDiCaL propagates, for the at-most-ones, only before its first call.
    if search.best_model is None and options.sat_solver in PROPAGATING_BACK_ENDS:
        search.solve([], _CONFLICTS_FOR_A_FIRST_MODEL)
    sweeps = Sweeps(search)
    groups, sums = Groups(search, sweeps), SoftSums(search)
    minimiser, exhaustion = Minimiser(search), Exhaustion(search, sums)
    at_most_ones, rotation = AtMostOnes(search), Rotation(search)
    narrowing = Narrowing(search, sweeps)
    delayed: list[SoftBound] = []

    def relax(blamed: list[int]) -> None:
        core = search.accept(blamed)
        search.pay(core)
        if len(core.selectors) <= _LONGEST_CLAUSE:
            search.require([-selector for selector in core])
        for bound in sums.successors(core):
            sums.assume(bound)
        if len(core.selectors) > 1:
            delayed.append(sums.first_bound(core))
        if not options.delay_sums:
            release()

    def release() -> None:
        found = [(bound.core, narrowing.suspects(bound.core)) for bound in delayed]
        while delayed:
            exhaustion.assume(delayed.pop())
        narrowing.try_first(found)

    # An engine that starts late has the others' best model to go by.
    if (options.harden and search.harden()) or len(search.formula.hard):
        at_most_ones.relax()
    while True:
        for blamed in sweeps.cores():
            relax(groups.refine(blamed))
        # With thousands of a circuit's clauses left free, even a model is hard to find.
        if delayed and narrowing.applies_to(delayed[-1].core):
            release()
        if (found := rotation.next_core(sweeps.cores_are_easy)) is not None:
            blamed = groups.refine(found)
            # Among very many soft clauses, one attempt at minimising costs more than a core.
            relax(blamed if groups.in_use else minimiser.shrink(blamed, sweeps.cores_are_easy))
            continue
        exhaustion.note_model(delayed)
        hardened = options.harden and search.harden()
        if delayed:
            release()
        elif not search.soft.next_stratum() and not hardened:
            return
        if hardened:
            at_most_ones.relax()
