"""`--like`: an experiment's figures, tables and claims, with imported solvers in its roles."""

import re
from collections.abc import Sequence
from typing import Any

from maxsat_bench.analysis.published import paper_named
from maxsat_bench.errors import InputError
from maxsat_bench.experiment.loading import load_presentation


def like_experiment(
    name: str | None, solvers: Sequence[str]
) -> tuple[dict[str, Any], Sequence[str], list[str]]:
    """Keys for experiment.json, the experiment's kinds of instance, and notes on the roles."""
    if name is None:
        return {}, (), []
    description, own_solvers, kinds = load_presentation(name)
    paper = paper_named(description["published"]) if description["published"] else None
    in_paper, prefer = (paper.solvers, paper.prefer) if paper else ({}, {})
    # A role may have two stand-ins, of which one is preferred. An imported solver replaces both.
    role_of = {preferred: role for role, preferred in prefer.items()}
    own_solvers = list(dict.fromkeys(role_of.get(own, own) for own in own_solvers))
    roles: dict[str, str] = {}
    for role in own_solvers:
        printed = in_paper.get(role, "")
        # `PBO (minisat+)` is known by either half.
        names = [role, prefer.get(role, ""), printed, *re.split(r"[()]", printed)]
        spellings = {_plain(name) for name in names} - {""}
        fitting = [solver for solver in solvers if _plain(solver) in spellings]
        if len(fitting) > 1:
            raise InputError(f"--like: {' and '.join(fitting)} both fit {role}; --rename one")
        if fitting and fitting[0] not in roles.values():
            roles[role] = fitting[0]
    if not roles:
        raise InputError(
            f"--like: none of {', '.join(solvers)} is a solver of {name}, which has "
            f"{', '.join(own_solvers)}; say which is which with --rename OLD=NEW"
        )
    notes = []
    if renamed := [f"{solver} for {role}" for role, solver in roles.items() if solver != role]:
        notes.append(f"In the figures and claims of {name}, took {', '.join(renamed)}.")
    if absent := [role for role in own_solvers if role not in roles]:
        notes.append(f"The source has no {', '.join(absent)}; --rename OLD=NEW supplies one.")
    roles |= {prefer[role]: solver for role, solver in roles.items() if role in prefer}
    outputs = [output for output in description["outputs"] if not _is_of_generated(output)]
    return {**description, "outputs": outputs, "roles": roles}, kinds, notes


def _is_of_generated(output: dict[str, Any]) -> bool:
    return all(name.startswith("generated") for name in output.get("families") or [""])


def _plain(name: str) -> str:
    return re.sub(r"[^\w+*]|_", "", name.casefold())
