"""Translates a pseudo-Boolean file, and then becomes the MaxSAT solver that is to read the result.

`python -m maxsat_bench.peers.translator ENCODING FORMAT SOURCE TARGET COMMAND...` is measured as
one run, so the translation's time and memory count. ENCODING may be empty.
"""

import gc
import os
import signal
import sys

from maxsat.formula import Formula, FormulaError, read, write
from maxsat.formula.answers import print_translation
from maxsat.formula.errors import UnsupportedError
from maxsat_bench.peers.tasks import translated

_NOT_STARTED = 127  # as in a shell


def main(encoding: str, format_: str, source: str, target: str, *command: str) -> int:
    gc.disable()
    try:
        formula = read(source)
        if not isinstance(formula, Formula):
            translation = translated(formula, encoding)
            units = {"scale": translation.scale, "offset": translation.offset}
            print_translation(translation.size | units)
            formula = translation.formula
        write(formula, target, "old" if format_ == "old" else "new")
    except UnsupportedError as error:
        print(f"c unsupported: {error}")
        return 1
    except (FormulaError, MemoryError) as error:
        print(f"{type(error).__name__}: {error}", file=sys.stderr)
        return 1
    for number in (signal.SIGPIPE, signal.SIGXFSZ):  # Python ignores these, which outlives an exec.
        signal.signal(number, signal.SIG_DFL)
    try:
        os.execvp(command[0], command)
    except OSError as error:
        print(f"{command[0]}: {error.strerror}", file=sys.stderr)
        return _NOT_STARTED


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
