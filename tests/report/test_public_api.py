import subprocess
import sys

import maxsat_bench


def test_importing_the_package_loads_nothing_heavy():
    code = "import sys, maxsat_bench, maxsat_bench.errors; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"numpy", "pandas", "matplotlib", "scipy", "yaml"} & set(loaded)


def test_every_public_name_resolves_and_no_other():
    assert [
        getattr(maxsat_bench, name).__name__ for name in dir(maxsat_bench)
    ] == maxsat_bench.__all__
    assert not hasattr(maxsat_bench, "write_tables")
