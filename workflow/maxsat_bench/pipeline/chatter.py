"""Keeps Snakemake's account of its own jobs off the screen. Its log file still has all of it."""

import logging

from snakemake.logging import logger

_EVENTS = {
    *("workflow_started", "run_info", "resources_info", "progress"),
    *("job_info", "job_started", "job_finished"),
}
_CHATTER = (
    *("Assuming unrestricted", "Building DAG", "Using shell", "Select jobs", "Execute "),
    *("Updating ", "Touching output", "Complete log", "Elapsed time", "DAG of jobs will"),
    *("Shutting down", "Terminating processes", "Will exit after", "Removing output"),
    "Exiting because a job",
)
# A step that fails has said why itself.
_ECHOES = ("returned non-zero exit status", "died with <Signals", "At least one job did not")


def hide_chatter() -> None:
    for handler in logger.handlers:
        if handler.name == "DefaultStreamHandler":
            handler.addFilter(_is_news)
    # On a full disk, every line of the log file would otherwise be a traceback on the screen.
    logging.raiseExceptions = False


def _is_news(record: logging.LogRecord) -> bool:
    event, message = str(getattr(record, "event", "")), record.getMessage()
    if event == "job_error":
        return bool(getattr(record, "aux", None))  # Only a cluster's job has its log elsewhere.
    is_echo = any(echo in message for echo in _ECHOES)
    return not (event in _EVENTS or message.startswith(_CHATTER) or is_echo)
