"""Running solvers, and keeping their runs."""
