"""OLL with what the winners of the MaxSAT Evaluations have added to it since 2018."""

from __future__ import annotations

from maxsat.algorithms.auto.at_most_ones import AtMostOnes
from maxsat.algorithms.auto.exhaustion import exhaust
from maxsat.algorithms.auto.grouping import Groups
from maxsat.algorithms.auto.minimisation import Minimiser
from maxsat.algorithms.oll import SoftBound, SoftSums
from maxsat.search import Search


def modern_oll(search: Search) -> None:
    """Relax cores as `oll` does, stratum by stratum.

    With `delay_sums`, a core's totalizer waits for the next model, so that the cores in between
    are small and over the weight that is left (weight-aware extraction, Berg and Järvisalo 2017).
    """
    options = search.options
    groups, sums, minimiser = Groups(search), SoftSums(search), Minimiser(search)
    at_most_ones = AtMostOnes(search)
    delayed: list[SoftBound] = []

    def release() -> None:
        while delayed:
            if options.exhaust:
                exhaust(search, sums, delayed.pop())
            else:
                sums.assume(delayed.pop())

    if options.harden:
        search.harden()  # An engine that starts late has the others' best model to go by.
    at_most_ones.relax()
    while True:
        while not search.solve(list(search.soft.active)):
            blamed = groups.refine(search.oracle.core())
            # Among very many soft clauses, one attempt at minimising costs more than a core.
            core = search.accept(blamed if groups.in_use else minimiser.shrink(blamed))
            search.pay(core)
            search.require([-selector for selector in core])
            for bound in sums.successors(core):
                sums.assume(bound)
            if len(core.selectors) > 1:
                delayed.append(sums.first_bound(core))
            if not options.delay_sums:
                release()
        hardened = options.harden and search.harden()
        if delayed:
            release()
        elif not search.soft.next_stratum() and not hardened:
            return
        if hardened:
            at_most_ones.relax()
