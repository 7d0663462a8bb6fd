"""The step for soft literals of which at most one can hold."""

from maxsat.search.search import Search


def pay_all_but_one(search: Search, literals: list[int]) -> None:
    """Each layer of weight is paid for all but one literal. The last is paid if none holds.

    Unit propagation must refute each pair.
    """
    soft, proof = search.soft, search.proof
    literals = sorted(literals, key=soft.__getitem__, reverse=True)
    weights = [*map(soft.remove, literals), 0]
    if proof:
        proof.exclusive(literals)
    soft.add(literals[0], weights[0] - weights[1])
    some = [literals[0]]
    for last in range(1, len(literals)):
        some.append(literals[last])
        if layer := weights[last] - weights[last + 1]:
            selector = -search.new_variable()
            if proof:
                proof.pay_all_but_one(literals[: last + 1], some, selector, layer)
            search.oracle.add(some, guard=selector)
            soft.add(selector, layer)
            some = [selector]
    search.raise_lower_bound(sum(weights[1:]))
