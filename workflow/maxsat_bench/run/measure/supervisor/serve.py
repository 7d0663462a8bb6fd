"""Take requests on stdin and answer on stdout, one line of JSON each."""

from __future__ import annotations

import json
import os
import select
import sys
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import Any

import psutil

from .caller import Caller, CallerGoneError
from .kernel import adopt_orphans
from .run import Limits, Run
from .shortages import find_shortage

# Past this growth a fresh supervisor takes over: the next solver must be forked from a small one.
_MAX_GROWTH = 1 << 20


def serve() -> None:
    adopt_orphans()
    caller = Caller(int(sys.argv[1]))
    myself = psutil.Process()
    max_size = myself.memory_info().rss + _MAX_GROWTH
    with suppress(CallerGoneError, BrokenPipeError):
        while request := _next_request(caller):
            try:
                measurement = _measure(request, caller)
            except OSError as error:
                _reply(error=[error.errno, error.strerror, error.filename or request["output"]])
            else:
                _reply(measurement=measurement, reusable=myself.memory_info().rss <= max_size)


def _next_request(caller: Caller) -> dict[str, Any] | None:
    while sys.stdin not in select.select([sys.stdin, caller.alarm], [], [], 1.0)[0]:
        caller.check()
    line = sys.stdin.buffer.readline()
    return json.loads(line) if line.endswith(b"\n") else None


def _measure(request: dict[str, Any], caller: Caller) -> dict[str, Any]:
    run = Run(Limits(**request["limits"]), request["threads"], caller, request["goal"])
    with tempfile.TemporaryDirectory(
        prefix="maxsat-run-", dir=request["scratch_root"], ignore_cleanup_errors=True
    ) as scratch:
        environment = {**request["environment"], "TMPDIR": scratch, "PWD": scratch}
        run.execute(request["command"], environment, scratch, lambda pid: _reply(started=pid))
        shortage = find_shortage(scratch, request["output"])
    # A scheduler that cancels a job signals the solver too, and that death is not a result.
    caller.check()
    for name, log in (("stdout", run.stdout), ("stderr", run.stderr)):
        with Path(request["output"], name).open("wb") as file:
            file.writelines(log.pieces())
    return {**run.measurement(), "shortage": shortage}


def _reply(**fields: object) -> None:
    # Unbuffered, so that nothing is left to flush at exit to a caller that has gone.
    message = json.dumps(fields).encode() + b"\n"
    while message:
        message = message[os.write(sys.stdout.fileno(), message) :]
