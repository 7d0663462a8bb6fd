"""Runs algorithms as processes, which take turns, share their bounds and stop at once."""
