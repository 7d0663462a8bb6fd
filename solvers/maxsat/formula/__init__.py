"""Formulas, and their file formats."""

from maxsat.formula.clauses import Clauses, Model
from maxsat.formula.convert import from_clauses, from_pysat, to_pysat
from maxsat.formula.errors import FormulaError, FormulaWarning
from maxsat.formula.formula import Formula, Kind
from maxsat.formula.problem import Problem
from maxsat.formula.reader import read
from maxsat.formula.writer import write

__all__ = [
    "Clauses",
    "Formula",
    "FormulaError",
    "FormulaWarning",
    "Kind",
    "Model",
    "Problem",
    "from_clauses",
    "from_pysat",
    "read",
    "to_pysat",
    "write",
]
