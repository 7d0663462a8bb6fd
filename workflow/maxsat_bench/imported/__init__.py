"""Results folders of runs that others published."""

from maxsat_bench.imported.folder import Import, write_import

__all__ = ["Import", "write_import"]
