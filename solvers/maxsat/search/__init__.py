"""The bookkeeping that all algorithms share: selectors, bounds, the best model and deadlines."""

from maxsat.search.bounds import Bounds, Finished
from maxsat.search.core import Core, CoreTrace
from maxsat.search.cost import Cost
from maxsat.search.search import Search

__all__ = ["Bounds", "Core", "CoreTrace", "Cost", "Finished", "Search"]
