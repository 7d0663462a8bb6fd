"""The process that starts, watches and clears up after a solver.

It is separate from the harness so that it can adopt the solver's orphans, keep polling while the
harness is busy, and outlive it. It imports only psutil and the standard library, because a
solver's recorded peak memory is never below the size of the process that forked it.
"""
