"""The columns of runs.csv, which an experiment may name as measures before any run is made."""

from typing import Literal

# An "exact" column holds Python integers: a cost can pass 2^63, and a float would round it.
# An empty "flag" is false, and an empty "optional flag" is missing.
ColumnType = Literal["text", "exact", "count", "real", "flag", "optional flag"]

# The statistics that have a column even where no solver prints them. A new one needs no row here:
# every key of `c stats` becomes a column.
STATISTICS: dict[str, ColumnType] = {
    "sat_calls": "count",
    "cores": "count",
    "mean_core_size": "real",
    "correction_sets": "count",
    "added_variables": "count",
    "added_clauses": "count",
    "parse_time": "real",
    "encode_time": "real",
    "partition_time": "real",
    "sat_time": "real",
    "partitions": "count",
    "modularity": "real",
    "solve_time": "real",
    "conflicts": "count",
    "propagations": "count",
    "reload_time": "real",
    "proved_by": "text",
}

COLUMNS: dict[str, ColumnType] = {
    "solver": "text",
    "instance": "text",
    "family": "text",
    "kind": "text",
    "status": "text",
    "cost": "exact",
    "cpu_time": "real",
    "wall_time": "real",
    "peak_memory_mb": "real",
    "reason": "text",
    "reference_cost": "exact",
    "time_limit": "real",
    "memory_limit_mb": "real",
    "starved": "flag",
    "variables": "count",
    "hard_clauses": "count",
    "soft_clauses": "count",
    "lower_bound": "exact",
    **STATISTICS,
    "command": "text",
    "solver_version": "text",
    "instance_hash": "text",
    "seed": "exact",
    "host": "text",
    "cpu_model": "text",
    "format_version": "count",
    "log": "text",
    "best_known_cost": "exact",
    "origin": "text",
    "certified": "optional flag",
    "proof_bytes": "count",
    "check_time": "real",
    "threads": "count",
    "wall_limit": "real",
}
