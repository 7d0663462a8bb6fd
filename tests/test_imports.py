"""No module imports itself by way of others, not even within a function."""

from graphlib import TopologicalSorter

import grimp


def test_there_is_no_import_circle():
    graph = grimp.build_graph("maxsat", "maxsat_bench", cache_dir=None)
    imports = {module: graph.find_modules_directly_imported_by(module) for module in graph.modules}
    order = list(TopologicalSorter(imports).static_order())  # Its CycleError names the circle.
    assert order.index("maxsat.search") < order.index("maxsat.solving")
