"""`python -m MODULE` in a real process, spared the two seconds that Snakemake takes to import."""

import atexit
import multiprocessing
import os
import runpy
import sys
import tempfile

_FORKS = multiprocessing.get_context("forkserver")
_FORKS.set_forkserver_preload(
    ["snakemake.cli", "maxsat_bench.pipeline.hooks", "maxsat_bench.report.summary", __name__]
)


def run_warm(module, arguments, folder, environment):
    """Its stdout and stderr together, and its exit status."""
    with tempfile.NamedTemporaryFile("r") as output:
        process = _FORKS.Process(
            target=_main, args=(module, arguments, folder, environment, output.name)
        )
        process.start()
        try:
            process.join(600)
        finally:
            process.kill()
        return output.read(), process.exitcode


def _main(module, arguments, folder, environment, output):
    os.chdir(folder)
    os.environ.clear()
    os.environ.update(environment)
    for stream in (1, 2):
        os.dup2(os.open(output, os.O_WRONLY | os.O_APPEND), stream)
    sys.argv = [module, *arguments]
    try:
        runpy.run_module(module, run_name="__main__")
    finally:
        atexit._run_exitfuncs()
