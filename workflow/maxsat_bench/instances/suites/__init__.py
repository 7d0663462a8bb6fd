"""Named suites of instances: downloaded once, checked, and laid out as FAMILY/FILE."""

from maxsat_bench.instances.suites.definition import Suite, list_suites
from maxsat_bench.instances.suites.fetch import (
    fetch_suite,
    is_fetched,
    suite_coverage,
    suite_folder,
)

__all__ = ["Suite", "fetch_suite", "is_fetched", "list_suites", "suite_coverage", "suite_folder"]
