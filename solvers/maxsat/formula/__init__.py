"""Formulas, and their file formats."""

from maxsat.formula.clauses import Clauses, Model
from maxsat.formula.formula import Formula, Kind

__all__ = ["Clauses", "Formula", "Kind", "Model"]
