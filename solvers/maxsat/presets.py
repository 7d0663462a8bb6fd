"""Named solvers: each is an algorithm, the options it can honour, and their values."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from maxsat.algorithms.bcd2 import bcd2
from maxsat.algorithms.fu_malik import fu_malik
from maxsat.algorithms.linear import linear_search
from maxsat.algorithms.maxres import maxres
from maxsat.algorithms.mscg import mscg
from maxsat.algorithms.msu3 import msu3
from maxsat.algorithms.msu4 import msu4
from maxsat.algorithms.oll import oll
from maxsat.algorithms.primal_dual import dual, primal, primal_dual
from maxsat.auto.members import AUTO_KERNELS
from maxsat.auto.schedule import anytime_engines, auto_engines, proving_engines
from maxsat.encodings.registry import find_encoding, kinds_among
from maxsat.engines.branch_and_bound import (
    COLD_KERNELS,
    KERNELS,
    branch_and_bound,
    cold_branch_and_bound,
)
from maxsat.formula import Formula, Kind
from maxsat.options import (
    CARDINALITY,
    ENCODING_OPTIONS,
    OPTIONS,
    OptionError,
    Options,
    Value,
    option_name,
    suggestion,
)
from maxsat.oracle import PROPAGATING_BACK_ENDS
from maxsat.proof import TRACING_BACK_ENDS
from maxsat.scheduling.engine import Engine
from maxsat.search import Search

__all__ = ["PRESETS", "configure"]


@dataclass(frozen=True)
class Algorithm:
    engines: Callable[[Formula, Options], Sequence[Engine]]
    takes: Mapping[str, tuple[Value, ...]]
    """Each option it honours, with the values it allows."""
    weighted: bool = True
    proving_engines: Callable[[Formula, Options], Sequence[Engine]] | None = None
    """For a run with a proof, if it can write one."""
    off_with_proof: tuple[str, ...] = ()


def algorithm(
    run: Callable[[Search], None], takes: str, weighted: bool = True, **only: tuple[Value, ...]
) -> Algorithm:
    """`takes` names the options it honours, and `only` those of which it allows some values."""
    allowed = _allowed(takes) | {"threads": (1,)} | only
    return Algorithm(lambda *_: [Engine(run)], allowed, weighted)


def _allowed(names: str) -> dict[str, tuple[Value, ...]]:
    # An algorithm with no floating-point bound honours `exact` as it stands.
    return {
        name: OPTIONS[name].allowed for name in (*names.split(), "exact", "constraint_encoding")
    }


_SAT = "sat_solver incremental seed"
_SHRINK = "trim minimise minimise_size minimise_failures minimise_conflicts"
_CORES = f"{_SAT} {_SHRINK}"
_STRATA = "stratify strata harden bmo"
_REWRITING = f"{_CORES} {_STRATA} initial_bounds partition"
_FIRST_MODEL = ("none", "upper")

_FU_MALIK = algorithm(fu_malik, f"{_REWRITING} encoding bound one_blocker")
_MSU3 = algorithm(
    msu3, f"{_CORES} bound disjoint_phase", False, encoding=CARDINALITY, initial_bounds=_FIRST_MODEL
)
_MSU4 = algorithm(msu4, f"{_CORES} at_least_one initial_bounds", False, encoding=CARDINALITY)
_LINEAR = algorithm(linear_search, f"{_SAT} weighted_encoding", encoding=CARDINALITY)
_OLL = algorithm(oll, _REWRITING, encoding=CARDINALITY)
_OLL = replace(_OLL, proving_engines=_OLL.engines)
_MAXRES = algorithm(maxres, _REWRITING)
_BCD2 = algorithm(
    bcd2,
    f"{_CORES} weighted_encoding progression harden",
    encoding=CARDINALITY,
    initial_bounds=("upper", "both"),
)
_MSCG = algorithm(mscg, f"{_CORES} bmo", encoding=CARDINALITY, initial_bounds=("upper", "both"))
_PRIMAL_DUAL = algorithm(primal_dual, f"{_CORES} {_STRATA}", sat_solver=PROPAGATING_BACK_ENDS)
_PRIMAL = algorithm(primal, f"{_CORES} {_STRATA}")
_DUAL = algorithm(dual, _SAT)
_BRANCH_AND_BOUND = algorithm(branch_and_bound, "seed extra_bounds")
_COLD_BRANCH_AND_BOUND = algorithm(cold_branch_and_bound, "seed extra_bounds")
_AUTO = Algorithm(
    auto_engines,
    _allowed(
        f"sat_solver seed threads {_SHRINK} stratify strata harden at_most_ones exhaust delay_sums "
        "sweep narrow components group_above second_sat_solver refutation break_symmetry "
        "polish local_search integer_programming linear_constraints branch_and_bound extra_bounds "
        "engine"
    )
    | {"encoding": CARDINALITY},
    proving_engines=proving_engines,
    off_with_proof=(
        "components",
        "second_sat_solver",
        "break_symmetry",
        "branch_and_bound",
        "extra_bounds",
    ),
)


@dataclass(frozen=True)
class Preset:
    summary: str
    algorithm: Algorithm
    values: Mapping[str, Value] = field(default_factory=dict)
    stands_in_for: str | None = None
    """The solver of a paper's comparison whose algorithm this is. It is not that solver."""
    compile: Callable[[], None] | None = None
    """Compiles its kernels, if it has any."""
    by_kind: Mapping[Kind, Mapping[str, Value]] = field(default_factory=dict)


_HARD_FIRST: dict[str, Value] = {"initial_bounds": "upper"}
_WBO = _HARD_FIRST | {"encoding": "sequential-counter"}
_WEIGHTS: dict[str, Value] = {"stratify": True, "harden": True}
_MSCG_SHARED: dict[str, Value] = {"sat_solver": "glucose3", "initial_bounds": "both", "trim": 5}
_PROGRESSION: dict[str, Value] = _MSCG_SHARED | {
    "incremental": False,
    "progression": True,
    "encoding": "k-modulo-totalizer",
}
_MODERN: dict[str, Value] = _WEIGHTS | {
    "sat_solver": "glucose4",
    "encoding": "iterative-totalizer",
    "strata": "geometric",
    "minimise": True,
    "minimise_failures": 500,
    "minimise_conflicts": 1000,
    "extra_bounds": True,
    "sweep": True,
}

PRESETS = {
    "auto": Preset(
        "OLL, local search, integer programming and branch and bound, in turn",
        _AUTO,
        _MODERN,
        compile=AUTO_KERNELS.compile,
    ),
    "anytime": Preset(
        "auto's engines, with the time going to those that find models",
        replace(_AUTO, engines=anytime_engines, proving_engines=None),
        _MODERN | {"second_sat_solver": False, "refutation": False, "break_symmetry": False},
        compile=AUTO_KERNELS.compile,
    ),
    "msu1": Preset("Fu and Malik, pairwise (2007)", _FU_MALIK, {"encoding": "pairwise"}),
    "msu2": Preset(
        "Fu and Malik, BDDs, one true blocker a clause (2007)", _FU_MALIK, {"one_blocker": True}
    ),
    "msu3": Preset("disjoint cores, then one rising bound (2007)", _MSU3),
    "pbo": Preset(
        "ever cheaper models, with sorters",
        _LINEAR,
        {"encoding": "sorting-network"},
        "minisat+",
    ),
    "branch-and-bound": Preset(
        "branch and bound with inference rules", _BRANCH_AND_BOUND, {}, "maxsatz", KERNELS.compile
    ),
    "branch-and-bound-cold": Preset(
        "branch and bound from no upper bound, with no local search",
        _COLD_BRANCH_AND_BOUND,
        stands_in_for="maxsatz",
        compile=COLD_KERNELS.compile,
    ),
    "msu4-bdd": Preset("cores and cheaper models, BDDs (2008, v1)", _MSU4),
    "msu4-sorter": Preset(
        "cores and cheaper models, sorters (2008, v2)", _MSU4, {"encoding": "sorting-network"}
    ),
    "wbo": Preset("Fu and Malik with clause splitting (2013)", _FU_MALIK, _WBO),
    "wbo-rdm": Preset("wbo on 16 random parts", _FU_MALIK, _WBO | {"partition": "random"}),
    "wbo-hyp": Preset("wbo on 16 hypergraph parts", _FU_MALIK, _WBO | {"partition": "hypergraph"}),
    "wbo-vig": Preset("wbo on VIG communities", _FU_MALIK, _WBO | {"partition": "vig"}),
    "wbo-cvig": Preset("wbo on CVIG communities", _FU_MALIK, _WBO | {"partition": "cvig"}),
    "mscg": Preset(
        "Fu and Malik, progression or OLL, by kind of formula (2015)",
        _MSCG,
        _MSCG_SHARED | {"bmo": True},
        by_kind={
            "plain": {"incremental": False, "encoding": "bitwise"},
            "partial": _PROGRESSION,
            "weighted": {"encoding": "totalizer"},
        },
    ),
    "mscg-star": Preset(
        "incremental OLL, iterative totalizer (2015)",
        _OLL,
        _MSCG_SHARED | {"bmo": True, "encoding": "iterative-totalizer"},
    ),
    "progression": Preset("progression over BCD2 (a reconstruction)", _BCD2, _PROGRESSION),
    "msu1-incremental": Preset(
        "Fu and Malik, bitwise", _FU_MALIK, _HARD_FIRST | {"encoding": "bitwise"}, "pmifumax"
    ),
    "msu3-incremental": Preset(
        "msu3 in one phase, iterative totalizer",
        _MSU3,
        _HARD_FIRST
        | {
            "sat_solver": "glucose3",
            "encoding": "iterative-totalizer",
            "bound": "at-most",
            "disjoint_phase": False,
        },
        "Open-WBO-Inc",
    ),
    "linear-mtotalizer": Preset(
        "ever cheaper models, modulo totalizer",
        _LINEAR,
        {"sat_solver": "glucose3", "encoding": "modulo-totalizer"},
        "QMaxSAT2-mt",
    ),
    "linear-watchdog": Preset(
        "ever cheaper models, dynamic polynomial watchdog",
        _LINEAR,
        {
            "sat_solver": "glucose4",
            "encoding": "dynamic-watchdog",
            "weighted_encoding": "dynamic-watchdog",
        },
    ),
    "pd": Preset("cores and correction sets (2015)", _PRIMAL_DUAL, _WEIGHTS),
    "pd-min": Preset("pd with core minimisation", _PRIMAL_DUAL, _WEIGHTS | {"minimise": True}),
    "primal": Preset("pd's execution with cores alone", _PRIMAL, _WEIGHTS),
    "dual": Preset("pd's execution with correction sets alone", _DUAL),
    "maxres": Preset("MaxSAT resolution", _MAXRES, _HARD_FIRST | _WEIGHTS, "eva"),
    "oll": Preset(
        "OLL with sorting networks", _OLL, _HARD_FIRST | {"encoding": "sorting-network"}, "msuoll"
    ),
    "bcd2": Preset(
        "core-guided binary search",
        _BCD2,
        {"initial_bounds": "both", "encoding": "cardinality-network", "harden": True},
        "msunc",
    ),
    "wpm1": Preset(
        "stratified Fu and Malik",
        _FU_MALIK,
        _HARD_FIRST | _WEIGHTS | {"encoding": "ladder"},
        "WPM1-2013",
    ),
}


_PROOF_NEEDS: dict[str, tuple[Value, ...]] = {
    "sat_solver": TRACING_BACK_ENDS,
    "encoding": ("iterative-totalizer", "totalizer"),
    "incremental": (True,),
    "engine": ("all", "modern-oll"),
}


@dataclass(frozen=True)
class Configuration:
    """A preset, with a user's options checked against it."""

    preset: Preset
    chosen: Mapping[str, Value]

    def options(self, kind: Kind) -> Options:
        values = {**self.preset.values, **self.preset.by_kind.get(kind, {}), **self.chosen}
        return replace(Options(), **values)  # type: ignore[arg-type]

    def obstacle_to_proof(self) -> str | None:
        """Why this configuration cannot write a proof, if it cannot."""
        if not self.preset.algorithm.proving_engines:
            return "this solver cannot write a proof; auto and mscg-star can"
        options = self.options("weighted")
        for name, allowed in _PROOF_NEEDS.items():
            if getattr(options, name) not in allowed:
                values = " or ".join(str(value).lower() for value in allowed)
                return f"this solver writes a proof only with {name}={values}"
        return None


def configure(name: str, options: Mapping[str, object], load: bool = True) -> Configuration:
    """Raises `OptionError` on any name or value that the preset cannot honour.

    Without `load`, the name of a user's encoding is taken on trust, and none of their code runs.
    """
    if name not in PRESETS:
        raise OptionError(f"no solver is called '{name}': {suggestion(name, PRESETS)}")
    takes = PRESETS[name].algorithm.takes
    chosen: dict[str, Value] = {}
    for spelling, given in options.items():
        key = option_name(spelling)
        if key not in OPTIONS:
            raise OptionError(f"no option is called '{spelling}': {suggestion(key, takes)}")
        if key not in takes:
            raise OptionError(f"{name} cannot honour {key}: it takes {', '.join(takes)}")
        if key in ENCODING_OPTIONS and not OPTIONS[key].is_listed(given):
            chosen[key] = _own_encoding(name, key, given) if load else str(given)
            continue
        chosen[key] = OPTIONS[key].parse(given)
        if takes[key] and chosen[key] not in takes[key]:
            allowed = ", ".join(map(str, takes[key]))
            raise OptionError(f"{name} cannot honour {key}={given}: it takes {allowed}")
    return Configuration(PRESETS[name], chosen)


def _own_encoding(preset: str, key: str, given: object) -> str:
    """It is taken wherever a built-in encoding of its kind is."""
    name = str(OPTIONS[key].parse(given))
    handles = find_encoding(name).handles
    if handles not in kinds_among(PRESETS[preset].algorithm.takes[key]):
        raise OptionError(f"{preset} cannot honour {key}={given}: that handles only {handles} sums")
    return name
