"""Cuts an instance down while a solver keeps failing on it in the same way."""
