"""`maxsat-bench shrink`: a small instance on which a solver fails as it does on a large one."""

import signal
import tempfile
import time
from argparse import Namespace
from pathlib import Path

from maxsat.formula import Formula, FormulaError
from maxsat_bench.errors import InputError
from maxsat_bench.experiment.limits import Limits
from maxsat_bench.experiment.loading import load_experiments
from maxsat_bench.experiment.settings import read_settings
from maxsat_bench.experiment.solvers import Solver, command_solver, split_command
from maxsat_bench.files import write_atomically
from maxsat_bench.instances.catalogue import Catalogue, read_again
from maxsat_bench.instances.discovery import Instance
from maxsat_bench.judge.stored import gives_optimum
from maxsat_bench.run.dialects import Dialect
from maxsat_bench.run.formats import FormatFinder, shape_of
from maxsat_bench.shrinking.drafts import Draft
from maxsat_bench.shrinking.search import shrink
from maxsat_bench.shrinking.trials import MARK, WITNESS, Trials
from maxsat_bench.terminal import say, show
from maxsat_bench.text import counted

_SECONDS_BETWEEN_WORDS = 3


def main(arguments: Namespace) -> None:
    instance, output = arguments.instance, arguments.output
    solver, limits = _solver_and_limits(arguments)
    try:
        formula = read_again(instance)
    except FormulaError as error:
        raise InputError(str(error)) from None
    if not isinstance(formula, Formula) or formula.source:
        raise InputError(f"{instance}: only CNF and WCNF are shrunk, not OPB or WBO")
    _check_output(output, instance)
    trials = Trials(solver, limits, _dialect(solver, instance, limits))
    best = first = trials.outcome(Draft.of(formula))
    if first.failure is None:
        verdict = ": ".join(filter(None, [first.verdict.status, first.verdict.reason]))
        raise InputError(
            f"{instance}: nothing to shrink, as {solver.name} neither crashed nor gave an answer "
            f"that a model refutes within {limits} ({verdict})"
        )
    write_atomically(output, trials.text(first.draft))
    say(f"{_size(first.draft)}: {first.verdict.status}: {first.verdict.reason}")
    trials.expect_about(first.measurement.cpu_time)

    def still_failing(draft: Draft) -> Draft | None:
        nonlocal best
        outcome = trials.outcome(draft)
        if outcome.failure != first.failure:
            return None
        write_atomically(output, trials.text(outcome.draft))
        best = outcome
        return best.draft

    signal.signal(signal.SIGTERM, signal.default_int_handler)
    last_word = time.monotonic()
    try:
        for draft in shrink(first.draft, still_failing):
            if time.monotonic() - last_word > _SECONDS_BETWEEN_WORDS:
                say(f"{_size(draft)}, after {counted(trials.count, 'run')}")
                last_word = time.monotonic()
    finally:
        show(f"{output}: {_size(best.draft)}, after {counted(trials.count, 'run')}")
        show(f"{best.verdict.status}: {best.verdict.reason}")
        if f"{WITNESS} found" in best.verdict.reason:
            variables = range(1, best.draft.variables + 1)
            show("v " + "".join("01"[variable in best.draft.witness] for variable in variables))


def _solver_and_limits(arguments: Namespace) -> tuple[Solver, Limits]:
    """As `run` would have them. The solver may also be a command with arguments."""
    word = arguments.solver
    is_command = " " in word and not arguments.experiment and not Path(word).exists()
    given = {
        key: getattr(arguments, key) for key in ("experiment", "time", "wall", "memory", "seed")
    }
    chosen = {"instances": [arguments.instance], "solvers": ["auto" if is_command else word]}
    [experiment] = load_experiments(read_settings(given | chosen))
    if is_command:
        solver = command_solver(word, split_command(word), Path.cwd(), experiment.seed)
        return solver, experiment.limits
    return experiment.solvers[0], experiment.limits


def _dialect(solver: Solver, path: Path, limits: Limits) -> Dialect:
    """That in which `run` hands the instance to this solver."""
    with tempfile.TemporaryDirectory() as folder:
        instance = Instance(path.name, "", path, Catalogue(Path(folder)).facts(path), None)
        finder = FormatFinder(Path(folder), gives_optimum)
        converted = solver.format or finder.needed_format(solver, instance, limits)
    return converted if converted and converted != "opb" else shape_of(instance).dialect


def _check_output(output: Path, instance: Path) -> None:
    if not output.exists():
        return
    if output.samefile(instance):
        raise InputError(f"--output: {output} is the instance itself")
    with output.open("rb") as file:
        if file.read(len(MARK)) not in (MARK, b""):
            raise InputError(f"--output: {output} exists, and shrink did not write it")


def _size(draft: Draft) -> str:
    return f"{counted(len(draft.clauses), 'clause')}, {counted(draft.variables, 'variable')}"
