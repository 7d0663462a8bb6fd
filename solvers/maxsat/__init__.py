"""Exact MaxSAT solving."""
