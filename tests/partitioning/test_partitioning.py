import random
import subprocess
import sys
from itertools import combinations

import numpy as np
import pytest

from maxsat.formula import Clauses, Formula
from maxsat.partitioning import PARTITIONERS, partition
from maxsat.partitioning.communities import majority_communities
from maxsat.partitioning.graphs import clause_variable_graph, variable_graph
from maxsat.partitioning.incidence import Incidence

every_method = pytest.mark.parametrize("method", PARTITIONERS)


def formula_of(hard, soft):
    variables = max((abs(literal) for clause in hard + soft for literal in clause), default=0)
    weights = np.ones(len(soft), np.uint64)
    return Formula(variables, Clauses.from_lists(hard), Clauses.from_lists(soft), weights)


def random_clauses(rng, count, variables):
    return [
        [rng.choice((-1, 1)) * rng.randint(1, variables) for _ in range(rng.randint(0, 4))]
        for _ in range(count)
    ]


def parts_of(formula, method, seed=0):
    return [part.tolist() for part in partition(formula, method, seed).parts]


def weights_of(graph):
    weights = dict(zip(map(tuple, graph.edges.tolist()), graph.weights, strict=True))
    assert len(weights) == len(graph.edges)
    return weights


# Variables 1, 2, 3 and 7 are vertices 0 to 3, with I = 5/2, 3/2, 1 and 1.
EXAMPLE = Incidence.of(formula_of(hard=[[1, -2, 3], [3, 7, -7]], soft=[[1], [-1, 2, 2]]))


def test_importance_counts_only_soft_clauses():
    assert EXAMPLE.importance().tolist() == [2.5, 1.5, 1, 1]


def test_vig_weights():
    assert weights_of(variable_graph(EXAMPLE)) == pytest.approx(
        {(0, 1): 3.75 + 3.75 / 3, (0, 2): 2.5 / 3, (1, 2): 1.5 / 3, (2, 3): 1}
    )


def test_cvig_weights():
    soft = {(0, 4): 2.5, (0, 5): 1.25, (1, 5): 0.75}
    hard = {(0, 6): 2.5 / 3, (1, 6): 0.5, (2, 6): 1 / 3, (2, 7): 0.5, (3, 7): 0.5}
    assert weights_of(clause_variable_graph(EXAMPLE)) == pytest.approx(soft | hard)


def test_a_star_leaves_each_variable_its_weighted_degree():
    incidence = Incidence.of(formula_of([list(range(1, 21))], [[1], [1, 2], [3, 4, 21]]))
    exact, starred = variable_graph(incidence), variable_graph(incidence, spare_pairs=0)
    assert (len(exact.edges), len(starred.edges)) == (190 + 2, 20 + 4)
    degrees = [np.bincount(g.edges.ravel(), g.weights.repeat(2))[:21] for g in (exact, starred)]
    assert degrees[1] == pytest.approx(degrees[0])


def test_a_clause_joins_the_community_of_most_of_its_variables_or_of_its_lowest():
    incidence = Incidence.of(formula_of([], [[1, 2, 3], [4, 1], [5, 4, 3, 2, 1], [], [5]]))
    communities = np.array([4, 3, 3, 0, 0])
    assert majority_communities(incidence, communities).tolist() == [3, 4, 3, -1, 0]


def test_modularity_of_two_separate_triangles():
    found = partition(formula_of([], [[1, 2, 3], [4, 5, 6]]), "vig", 0)
    assert found.modularity == pytest.approx(0.5)


@pytest.mark.parametrize("method", ["hypergraph", "vig", "cvig"])
def test_separate_components_become_the_parts(method):
    groups = [range(first, first + 4) for first in range(1, 65, 4)]
    soft = [list(clause) for group in groups for clause in combinations(group, 3)]
    hard = [list(group) for group in groups]
    assert parts_of(formula_of(hard, soft), method) == np.arange(64).reshape(16, 4).tolist()


def test_random_parts_are_even():
    parts = parts_of(formula_of([], [[1]] * 100), "random")
    assert list(map(len, parts)) == [6] * 12 + [7] * 4


@every_method
def test_parts_cover_each_soft_clause_once_smallest_first(method, capfd):
    rng = random.Random(0)
    cases = [([], []), ([[1]], []), ([], [[]]), ([[]], [[]] * 40), ([], [[1, 1, -1]] * 40)]
    cases += [([], [[v] for v in range(1, 40)]), ([[1, 2]] * 40, [[]]), ([], [[2**31 - 1, 1]])]
    for size in range(1, 25):
        hard = random_clauses(rng, rng.randint(0, size), size)
        cases.append((hard, random_clauses(rng, size, size)))
    for hard, soft in cases:
        found = partition(formula_of(hard, soft), method, -1)
        sizes = [len(part) for part in found.parts]
        assert sorted(index for part in found.parts for index in part) == list(range(len(soft)))
        assert sizes == sorted(sizes) and 0 not in sizes
        assert found.modularity is None or -0.5 <= found.modularity <= 1
    assert capfd.readouterr() == ("", "")


@every_method
def test_the_seed_alone_decides_the_parts(method):
    rng = random.Random(1)
    formula = formula_of(random_clauses(rng, 150, 80), random_clauses(rng, 150, 80))
    state = random.getstate()
    first, other, again = (parts_of(formula, method, seed) for seed in (1, 2, 1))
    assert first == again != other
    assert random.getstate() == state


@every_method
def test_a_clause_of_ten_thousand_literals(method):
    variables = list(range(1, 10_001))
    formula = formula_of([variables], [[-variable] for variable in variables])
    assert sum(map(len, parts_of(formula, method))) == 10_000


def test_a_long_clause_leaves_the_vig_linear():
    incidence = Incidence.of(formula_of([list(range(1, 10_001))], [[1, 2]]))
    assert len(variable_graph(incidence).edges) == 10_001


def test_an_unknown_method_is_named():
    with pytest.raises(ValueError, match="'louvain': use random, hypergraph, vig, cvig"):
        partition(formula_of([], [[1]]), "louvain", 0)


FRESH_PROCESS = """
import os, sys
from maxsat.formula import from_clauses
from maxsat.partitioning import PARTITIONERS, partition

assert not {"igraph", "mtkahypar"} & sys.modules.keys()
formula = from_clauses([], [[v, v * 7 % 60 + 1] for v in range(1, 61)])
def everything():
    return [part.tolist() for name in PARTITIONERS for part in partition(formula, name, 3).parts]
threads = len(os.listdir("/proc/self/task"))
before = everything()
assert len(os.listdir("/proc/self/task")) == threads
if not os.fork():
    os._exit(everything() != before)
assert os.wait()[1] == 0
assert "matplotlib" not in sys.modules
import matplotlib
"""


@pytest.mark.skipif(sys.platform != "linux", reason="counts threads in /proc")
def test_libraries_load_late_start_no_thread_survive_a_fork_and_leave_matplotlib_alone():
    done = subprocess.run([sys.executable, "-c", FRESH_PROCESS], capture_output=True, timeout=300)
    assert (done.returncode, done.stdout, done.stderr) == (0, b"", b"")
