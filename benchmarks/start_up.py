"""Start-up times, against importing the libraries that any run needs. Exits with 1 on a miss."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROUNDS = 21
TINY_FORMULA_TARGET = 1.5
HELP_SECONDS = 0.3


def median_wall_times(commands: dict[str, list[str]]) -> dict[str, float]:
    # `maxsat` starts no BLAS threads, so the imports that it is held against get none either.
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    times: dict[str, list[float]] = {name: [] for name in commands}
    for _ in range(ROUNDS):
        for name, command in commands.items():
            started = time.perf_counter()
            done = subprocess.run(command, stdout=subprocess.DEVNULL, env=environment)
            times[name].append(time.perf_counter() - started)
            if done.returncode not in (0, 30):
                sys.exit(f"{name} ended with exit code {done.returncode}")
    return {name: statistics.median(samples) for name, samples in times.items()}


def main() -> int:
    scripts = Path(sys.executable).parent
    with tempfile.TemporaryDirectory() as folder:
        tiny = Path(folder, "tiny.wcnf")
        tiny.write_text("h 1 2 0\nh -1 3 0\n4 -1 0\n5 -2 0\n3 -3 0\n2 1 0\n")
        seconds = median_wall_times(
            {
                "import numpy": [sys.executable, "-c", "import numpy"],
                "import numpy and PySAT": [sys.executable, "-c", "import numpy, pysat.solvers"],
                "maxsat on a tiny formula": [str(scripts / "maxsat"), str(tiny)],
                "maxsat --help": [str(scripts / "maxsat"), "--help"],
                "maxsat-bench --help": [str(scripts / "maxsat-bench"), "--help"],
            }
        )
    for name, median in seconds.items():
        print(f"{name:26} {median:.3f} s")
    ratio = seconds["maxsat on a tiny formula"] / seconds["import numpy and PySAT"]
    print(f"A tiny formula takes {ratio:.2f} times the imports (target {TINY_FORMULA_TARGET}).")
    slowest_help = max(seconds["maxsat --help"], seconds["maxsat-bench --help"])
    return ratio > TINY_FORMULA_TARGET or slowest_help > max(HELP_SECONDS, seconds["import numpy"])


if __name__ == "__main__":
    sys.exit(main())
