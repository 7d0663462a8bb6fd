"""The names that tables give to their columns, and the words that they have for outcomes."""

import math
import re
import unicodedata
from functools import lru_cache


@lru_cache(maxsize=1 << 14)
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
            "time times runtime rtime runningtime seconds secs sec duration elapsed elapsedtime "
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
ASIDES = re.compile(
    r"(peak|max)?(mem|memory|rss)(usage)?([kmg]i?b)?|(termination)?reason|errors?|notes?|remarks?"
)
# A row's name is a summary's if it has one of the first words, and only these words besides.
SUMMARIES = _set(
    "total totals subtotal sum average avg mean geomean gmean median solved unsolved par count "
    "overall timeouts aborts stddev"
)
STATISTICS = _set("min minimum max maximum best worst std sd score rank wins all vbs summary")
IN_SUMMARIES = _set(
    "geometric geom geo arithmetic harmonic shifted grand cumulative time times runtime cpu wall "
    "s sec secs seconds ms number num no n of on in instances runs common commonly"
)

# A column of yes and no under one of these names says that the run ended so, or that it did not.
YES_MEANS = _meanings(
    timeout="timeout timedout",
    memout="memout oom outofmemory",
    error="error crash crashed failed segfault",
    wrong="wrong incorrect invalid buggy disqualified",
)
NO_MEANS = _meanings(
    wrong="correct iscorrect valid verified check checked",
    unknown="solved success ok optimal proved proven finished coverage",
)
# A cross is left out: under `solved` it is a no, and under `crashed` a yes.
_YES, _NO = _set("true yes y t ok ✓ ✔ ✅"), _set("false no n f")

SOLVED = ("optimum", "unsat")
STATUS_WORDS = _meanings(
    optimum="ok optimum optimal opt optimumfound soptimumfound solved success correct complete "
    "completed done finished",
    unsat="unsat unsatisfiable sunsatisfiable infeasible",
    timeout="timeout timedout to tle timelimit timelimitexceeded outoftime timeoutcpu "
    "timeoutwallclock cputimeout walltimeout",
    memout="memout mo oom mle outofmemory memorylimit memorylimitexceeded outofjavamemory",
    error="error err crash crashed segfault segmentationfault sigsegv sigabrt exception assertion "
    "runscripterror",
    wrong="wrong wronganswer incorrect invalid buggy disqualified wa",
    unsupported="unsupported notapplicable",
    unknown="unknown sunknown other failed fail failure abort aborted killed unsolved notsolved "
    "dnf indeterminate sat satisfiable ssatisfiable feasible starexecunknown",
)
# What stands where there is no value. Dashes and question marks are empty once made plain.
BLANKS = frozenset({"", "na", "nan", "none", "null", "inf", "infinity"})
# These statuses are a job's, and do not say that it gave an answer. The second kind may not either.
ENDED = _set("complete completed done finished")
WENT_WELL = ENDED | _set("ok success")
_ALL_WELL = _set("normal normally exited fine good pass passed valid verified successful noerror")
_NEUTRAL = _set("unknown sunknown other sat satisfiable ssatisfiable feasible starexecunknown")
ALARMS = re.compile(
    r"time.?d?.?out|mem.?out|out.of.|exceed|crash|seg.?[fv]|(?<!no )(?<!std)err(or|\b)|fail|abort|"
    r"kill|wrong|incorrect|invalid|mismatch|exception|assert|reject|dumped|alloc|interrupt|cancel|panic|"
    r"\b(oom|sig[a-z]{3,4}|signal|died|dead|bad|bug(gy)?|hung|gave up|(un|not )(solv|finish)ed)\b"
)

# The names of other columns. They only set how readily unread.py asks about a column's values.
EXIT_CODE = re.compile(r"(solver|process)?((exit|return|ret)(code|status|value|val)?|rc)")
SIGNALS = _set("signal exitsignal termsignal killsignal sig")
GOOD_NEWS = re.compile(
    r"(is|was|has)?(model|answer|solution|proof|run)?"
    r"(ok|valid|correct|verified|check(ed|er)?|solved|optimal|finished|completed?|success(ful)?)"
)
NEGATED = re.compile(r"^(not|no|without)|free$")
# `plain` would drop the sign that turns `!OK`, `OPT(?)` or `❌ done` into something else.
_DOUBTED = re.compile(r"^[!~]|\?|(?![✓✔✅\ufe0f\u2010-\u2015])[^\w\s -~]")
_OUTCOME = re.compile(
    r"status|result|outcome|verdict|exit|^rc$|^ret(urn|code|val)|^sig(nal)?$|signal$|terminat|"
    r"reason|error|^err$|fail(?!s$|ures$)|crash|kill|abort|interrupt|timed?out|memout|^oom|outof|"
    r"exceed|exception|segf|wrong|correct|valid|verif|check(ed|er)?$|solved|succe|optimal|finish|"
    r"mismatch|violat|disqual|buggy|gap$"
)
# An `error type` is an outcome, and a `finish time` is not.
_ABOUT_OUTCOMES = _set("time seconds sec s ms date at timestamp limit size bytes hash path file")
_HARMLESS = (_ABOUT_OUTCOMES - {"limit"}) | _set(
    "cputime walltime start started memory mem mempeak rss maxrss usage kb mb gb id index sha md5 "
    "command cmd args arguments options flags config configuration version commit encoding "
    "backend mode solver host hostname machine node cpu os worker partition queue lang language "
    "user author year track kind type set suite threads cores seed vars variables clauses "
    "literals conflicts decisions propagations restarts calls iterations nodes"
)
_REFERENCES = _set("expected reference known previous baseline vbs virtual virtualbest")
_ANSWERS = _set("ub upperbound value solution sol best bestvalue found model falsified")
LOWER_BOUNDS = _set("lb lowerbound opt optimum optimalcost referencecost")
LIMITS = _set("timeout timelimit cutoff cpulimit cputimelimit")


def tokens(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", text).casefold())


def number(text: str) -> float | None:
    """A bare number, with either decimal mark."""
    try:
        value = float(text.replace(",", ".").replace("\u2212", "-"))
    except ValueError:
        return None
    return value if math.isfinite(value) else None


def is_blank(text: str) -> bool:
    """Stricter than `BLANKS`, for cells in which a star, a cross or an infinity is a mark."""
    return plain(text) in BLANKS - {"inf", "infinity"} and not re.search(
        r"[^\w\s./<>?\0\u2010-\u2015-]", text
    )


def is_absent(text: str) -> bool:
    """Whether the cell says that there is no cost, or no count of satisfied clauses."""
    return plain(text) in BLANKS | {"unknown"} or number(text) == -1


def truth(text: str) -> bool | None:
    """Yes or no, however it is written. pandas writes 1.0 and 0.0 in a column with gaps."""
    if (value := number(text)) is not None:
        return bool(value) if value in (0, 1) else None
    word = plain(text) or text[:1]
    if word in _YES and not _DOUBTED.search(text):
        return True
    return False if word in _NO else None


def meaning(text: str) -> str | None:
    """The status that a word means. A failure may go on, as `ERROR (1)` does."""
    status = STATUS_WORDS.get(plain(text))
    if status in SOLVED:
        return None if _DOUBTED.search(text) else status
    status = status or STATUS_WORDS.get(plain(re.split(r"(?i)[(:]| by ", text)[0]))
    return None if status in SOLVED else status


def is_success(text: str) -> bool:
    is_well = plain(text) in _ALL_WELL and not _DOUBTED.search(text)
    return is_well or meaning(text) in SOLVED


def failure(text: str) -> str | None:
    """The status, if the word can only mean that a run failed."""
    return None if is_success(text) or plain(text) in _NEUTRAL else meaning(text)


def is_alarm(text: str) -> bool:
    return failure(text) is not None


def hints_at_failure(text: str) -> bool:
    """Looser than `is_alarm`, for a cell in which a number is expected."""
    return is_alarm(text) or bool(ALARMS.search(text.casefold()))


def is_harmless(name: str) -> bool:
    """Whether a column is named as a measurement or a setting: by its last word, as `peak RSS`."""
    return bool(_HARMLESS.intersection(tokens(name)[-1:]))


def is_reference(name: str) -> bool:
    """Whether a column is named as telling of something other than the run beside it."""
    return bool(_REFERENCES.intersection(tokens(name)))


def is_answer(name: str) -> bool:
    return plain(name) in _ANSWERS


@lru_cache
def tells_outcome(name: str) -> bool:
    word, parts = plain(name), tokens(name)
    is_named = word in YES_MEANS or word in NO_MEANS or bool(_OUTCOME.search(word))
    is_other = _ABOUT_OUTCOMES.intersection(parts[-1:]) or is_reference(name)
    return (is_named and not is_other) or bool({"hit", "reached"}.intersection(parts))
