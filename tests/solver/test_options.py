"""An option that a preset accepts has an effect on it. Any other is refused."""

import sys
from itertools import combinations

import pytest

import maxsat
from maxsat.auto.members import MEMBERS
from maxsat.options import OPTIONS, Options
from maxsat.presets import PRESETS, configure
from maxsat.scheduling.supervisor import Supervisor
from maxsat.solving import open_proof
from tests.solver.brute_force import random_case

EDGES = list(combinations(range(1, 7), 2))
CUT = maxsat.from_clauses([], [[sign * a, sign * b] for a, b in EDGES for sign in (1, -1)])
COVER = maxsat.from_clauses(EDGES, [[-vertex] for vertex in range(1, 7)])
SWITCHES = sorted({member.switch for member in MEMBERS.values()} - {None})
# These make others matter.
ENABLING = {"minimise": True, "stratify": True}


def engines(name, formula, **options):
    configuration = configure(name, options)
    return configuration.preset.algorithm.engines(formula, configuration.options(formula.kind))


@pytest.mark.parametrize("name", PRESETS)
def test_a_preset_reads_each_option_that_it_takes_and_refuses_the_rest(name, monkeypatch):
    algorithm, read = PRESETS[name].algorithm, set()

    def noting(options, key):
        if sys._getframe(1).f_globals["__name__"] != "dataclasses":
            read.add(key)
        return object.__getattribute__(options, key)

    for option in OPTIONS.keys() - algorithm.takes.keys():
        with pytest.raises(maxsat.OptionError, match="cannot honour"):
            configure(name, {option: OPTIONS[option].default})
    chosen = {key: value for key, value in ENABLING.items() if key in algorithm.takes}
    monkeypatch.setattr(Options, "__getattribute__", noting)
    for formula in [CUT, COVER, *(random_case(seed).formula for seed in (1, 3, 4, 10, 11, 17))]:
        if formula.kind != "weighted" or algorithm.weighted:
            options = configure(name, chosen).options(formula.kind)
            for engine in engines(name, formula, **chosen):
                if engine.essential or engine.name == "branch-and-bound":
                    Supervisor(formula, options, lambda _: None).run_here(engine)
    # With no floating-point bound, a preset is exact whatever the option says.
    # Constraints are encoded before any preset starts.
    choices = {key for key, allowed in algorithm.takes.items() if len(allowed) != 1}
    assert choices - read <= {"exact", "constraint_encoding"}


@pytest.mark.parametrize("name", ["auto", "anytime"])
@pytest.mark.parametrize("switch", SWITCHES)
def test_a_switch_adds_its_engines_and_takes_them_away(name, switch):
    on, off = (
        {
            engine.name
            for formula in (CUT, COVER)
            for engine in engines(name, formula, **{switch: x})
        }
        for x in (True, False)
    )
    assert off < on
    assert {MEMBERS[engine].switch for engine in on - off} == {switch}


@pytest.mark.parametrize("switch", SWITCHES)
def test_with_a_proof_a_switch_is_honoured_or_warned_of(switch, tmp_path, recwarn):
    configuration = configure("auto", {switch: True})
    open_proof(tmp_path / "proof", configuration).close()
    used = configuration.preset.algorithm.proving_engines(COVER, configuration.options("partial"))
    is_honoured = switch in {MEMBERS[engine.name].switch for engine in used}
    assert is_honoured != any(switch in str(warning.message) for warning in recwarn)
