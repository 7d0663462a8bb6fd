from maxsat.algorithms.oll import oll
from maxsat.search.supervisor import Engine


def auto_engines(formula, options):
    return [Engine(oll)]
