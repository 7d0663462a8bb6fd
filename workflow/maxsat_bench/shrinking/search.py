"""Delta debugging (Zeller and Hildebrandt 2002), with several kinds of cut taking turns."""

from collections.abc import Callable, Iterator

from maxsat_bench.shrinking.drafts import CUTS, Draft


def shrink(draft: Draft, still_failing: Callable[[Draft], Draft | None]) -> Iterator[Draft]:
    """Ever smaller drafts that fail. The last one stops failing under any single cut."""
    tried = {hash(draft)}
    parts = 1
    while True:
        before, most_places = draft, 0
        for cut in CUTS:
            places = cut.places(draft)
            most_places = max(most_places, len(places))
            step = max(1, -(-len(places) // parts))
            # From the end, so that a cut leaves the places that are still to be tried as they are.
            for start in reversed(range(0, len(places), step)):
                smaller = cut.apply(draft, set(places[start : start + step]))
                if smaller.clauses and hash(smaller) not in tried:
                    tried.add(hash(smaller))
                    if failing := still_failing(smaller):
                        draft, places = failing, cut.places(failing)
                        yield draft
        if draft == before and parts >= most_places:
            return
        # One kind of cut opens the way for the others, so good progress returns to larger cuts.
        is_well_cut = draft.literal_count() <= 0.75 * before.literal_count()
        parts = max(2, parts // 2) if is_well_cut else min(2 * parts, most_places)
