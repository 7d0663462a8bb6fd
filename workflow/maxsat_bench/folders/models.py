"""The checked models that a results folder keeps."""

from pathlib import Path

from maxsat.formula import Model
from maxsat_bench.errors import InputError
from maxsat_bench.files import read_gzip
from maxsat_bench.judge.models import unpack_model
from maxsat_bench.run.store import MODEL

MODELS = "models"


def key_of(run: str) -> str:
    """A run's key, given that or its `log`."""
    return Path(run).name.partition(".")[0]


def model_path(folder: Path | str, run: str) -> Path:
    return Path(folder, MODELS, f"{key_of(run)}.{MODEL}")


def load_model(folder: Path | str, run: str) -> Model | None:
    """The model that was checked for a run, given its key or its `log`: a bool for each variable.

    None if it printed no whole model, or if the release that made it kept none.
    """
    path = model_path(folder, run)
    if not path.exists():
        return None
    try:
        return unpack_model(read_gzip(path) or b"")
    except ValueError:
        raise InputError(f"{path}: this model is damaged") from None
