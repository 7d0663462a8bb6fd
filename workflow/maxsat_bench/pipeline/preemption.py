"""Snakemake's Slurm plugin waits for a pre-empted job to resume, even if Slurm cancelled it."""

import sys
from typing import Any


def resubmit_preempted_jobs() -> None:
    """Have them count as failed. A job that will resume is PENDING or SUSPENDED instead."""
    plugin: Any = sys.modules.get("snakemake_executor_plugin_slurm")
    if not (query := getattr(plugin, "query_job_status", None)):
        return

    async def query_job_status(*arguments: Any) -> tuple[dict[str, str] | None, float | None]:
        states, seconds = await query(*arguments)
        cancelled = {job: "CANCELLED" for job in states or () if states[job] == "PREEMPTED"}
        return states and states | cancelled, seconds

    plugin.query_job_status = query_job_status
