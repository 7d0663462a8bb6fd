"""Decide what a run's answer is worth.

`examine` checks one run's output against the instance and keeps the facts. `judge_instance` turns
the facts of all runs on an instance into verdicts, so that neither the models nor a rerun are
needed when a solver joins or a rule changes.
"""

from maxsat_bench.judge.check import check
from maxsat_bench.judge.evidence import Evidence, abridge, examine
from maxsat_bench.judge.instance import InstanceVerdicts, disagreements, judge_instance
from maxsat_bench.judge.verdict import Submission, Verdict

__all__ = [
    "Evidence",
    "InstanceVerdicts",
    "Submission",
    "Verdict",
    "abridge",
    "check",
    "disagreements",
    "examine",
    "judge_instance",
]
