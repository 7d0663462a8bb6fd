"""`python -m MODULE` in a real process, spared the two seconds that Snakemake takes to import."""

import atexit
import multiprocessing
import os
import runpy
import sys
import tempfile

_FORKS = multiprocessing.get_context("forkserver")
_FORKS.set_forkserver_preload(
    ["snakemake.cli", "maxsat_bench.pipeline.hooks", "maxsat_bench.pipeline.outcome", __name__]
)


class WarmProcess:
    """Like a Popen in a session of its own, with stdout and stderr together."""

    def __init__(self, module, arguments, folder, environment):
        self._output = tempfile.NamedTemporaryFile("r")  # noqa: SIM115
        self._process = _FORKS.Process(
            target=_main, args=(module, arguments, folder, environment, self._output.name)
        )
        self._process.start()
        self.pid, self.kill = self._process.pid, self._process.kill

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self._process.join()
        self._output.close()

    def poll(self):
        return self._process.exitcode

    returncode = property(poll)

    def communicate(self, timeout):
        self._process.join(timeout)
        assert self.returncode is not None, "it did not end"
        return self._output.read(), None


def _main(module, arguments, folder, environment, output):
    os.setsid()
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
