"""Detailed routing in an FPGA whose channels are too narrow."""

from itertools import combinations
from random import Random

from maxsat.formula import Formula, from_clauses
from maxsat_bench.instances.generators.building import random_weights, variable_grid

_Segment = tuple[str, int, int]
_Clauses = list[list[int]]


def fpga_routing(side: int, tracks: int, nets: int, seed: int) -> Formula:
    """Give each net a track, so that nets in one channel segment differ. Every clause is soft."""
    on_track, apart = _constraints(side, tracks, nets, seed)
    return from_clauses([], on_track + apart)


def most_nets(side: int, tracks: int, nets: int, seed: int, max_weight: int = 1) -> Formula:
    """Route as many nets as fit, or those of most weight."""
    on_track, apart = _constraints(side, tracks, nets, seed)
    return from_clauses(apart, on_track, random_weights(Random(seed), len(on_track), max_weight))


def _constraints(side: int, tracks: int, nets: int, seed: int) -> tuple[_Clauses, _Clauses]:
    """Each net is on a track, and those that meet are apart.

    Nets take L-shaped routes on a square grid. A route that would put more than `tracks + 1` nets
    in a segment is dropped, so the design fails narrowly, at its most congested places.
    """
    random = Random(seed)
    users: dict[_Segment, list[int]] = {}
    routed = 0
    for _ in range(nets):
        route = _random_route(random, side)
        if route and all(len(users.get(segment, ())) <= tracks for segment in route):
            for segment in route:
                users.setdefault(segment, []).append(routed)
            routed += 1
    on_track = variable_grid(routed, tracks)
    rivals = sorted({pair for sharing in users.values() for pair in combinations(sharing, 2)})
    apart = [[-on_track[a][t], -on_track[b][t]] for a, b in rivals for t in range(tracks)]
    return on_track, apart


def _random_route(random: Random, side: int) -> list[_Segment]:
    x0, y0, x1, y1 = (random.randrange(side) for _ in range(4))
    across = [("across", x, y0) for x in range(min(x0, x1), max(x0, x1))]
    return across + [("down", x1, y) for y in range(min(y0, y1), max(y0, y1))]
