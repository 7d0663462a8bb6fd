"""The names that tables give to their columns, and the words that they have for outcomes."""

import re
import unicodedata


def plain(text: str) -> str:
    """Lower-case letters and digits only, so that `CPU time` and `cpu_time` are one name."""
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", text).casefold())


def _set(words: str) -> frozenset[str]:
    return frozenset(words.split())


def _meanings(**words_by_meaning: str) -> dict[str, str]:
    return {word: meaning for meaning, words in words_by_meaning.items() for word in words.split()}


# For each role, its names in order of preference. Two names of one rank leave the choice open.
ROLES = {
    "solver": (
        _set("solver solvername solverid algorithm algorithmname algorithmid algo alg tool"),
        _set("solvers method program engine system approach config configuration entry"),
    ),
    "instance": (
        _set("instance instanceid instancename benchmark benchmarkname problem problemname"),
        _set("instances benchmarks inst file filename formula wcnf cnf input task path bench"),
        _set("name"),
    ),
    "time": (
        _set("cputime timecpu cpu cpuseconds"),
        _set(
            "time times runtime runningtime seconds secs sec duration elapsed elapsedtime "
            "solvetime solvingtime totaltime executiontime walltime timewall wall wallclock "
            "wallclocktime realtime milliseconds ms minutes"
        ),
        _set("par10 par2 par1"),
    ),
    "status": (_set("status runstatus result outcome verdict state answer solved success"),),
    "cost": (_set("cost objective objectivevalue obj solutioncost ovalue o"),),
    "family": (_set("family benchmarkfamily instancefamily"), _set("domain category group class")),
}
MINOR_ROLES = {
    "repetition": _set("repetition rep repeat seed run trial"),
    "best cost": _set("bestsol bestcost bestknown bestknowncost"),
    # Before costs, solvers gave the number of satisfied clauses. It shows only that a run ended.
    "answer": _set("satisfied satisfiedclauses"),
}
COUNTS_OF_INSTANCES = _set("ins ninstances")
# Columns of a table with a column for each solver, that are no solver's.
NOT_SOLVERS = _set(
    "vbs virtualbest virtualbestsolver best min max mean average median total id no index n "
    "vars variables nvars clauses nclauses hard soft hardclauses softclauses size optimum opt "
    "year track kind type timelimit timeout cutoff limit note notes comment comments unnamed0"
)
SUMMARY_ROWS = _set("total totals sum average avg mean median solved par2 par10 count")

# A column of yes and no under one of these names says that the run ended so, or that it did not.
YES_MEANS = _meanings(
    timeout="timeout timedout",
    memout="memout oom outofmemory",
    error="error crash crashed failed",
    wrong="wrong incorrect invalid buggy disqualified",
)
NO_MEANS = _meanings(
    wrong="correct iscorrect valid verified check checked",
    unknown="solved success ok optimal proved proven finished",
)
YES, NO = _set("1 true yes y t ok"), _set("0 false no n f")

STATUS_WORDS = _meanings(
    optimum="ok optimum optimal opt optimumfound soptimumfound solved success correct complete "
    "completed done finished",
    unsat="unsat unsatisfiable sunsatisfiable infeasible",
    timeout="timeout timedout to tle timelimit timelimitexceeded outoftime timeoutcpu "
    "timeoutwallclock",
    memout="memout mo oom mle outofmemory memorylimit memorylimitexceeded",
    error="error err crash crashed segfault exception",
    wrong="wrong wronganswer incorrect invalid buggy disqualified wa",
    unsupported="unsupported notapplicable",
    unknown="unknown sunknown other failed fail failure abort aborted killed unsolved notsolved "
    "dnf indeterminate sat satisfiable ssatisfiable feasible",
)
# What stands where there is no value. Dashes and question marks are empty once made plain.
BLANKS = frozenset({"", "na", "nan", "none", "null", "inf", "infinity"})
