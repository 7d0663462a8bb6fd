"""Named suites of instances: downloaded once, checked, and laid out as FAMILY/FILE."""

from maxsat_bench.instances.downloads.archives import unpack
from maxsat_bench.instances.downloads.fetch import fetch_suite, suite_coverage, suite_folder
from maxsat_bench.instances.downloads.suites import Suite, list_suites

__all__ = ["Suite", "fetch_suite", "list_suites", "suite_coverage", "suite_folder", "unpack"]
