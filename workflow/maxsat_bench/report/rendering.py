"""Fill a template and write the page."""

import os
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import quote

from maxsat_bench.files import write_atomically
from maxsat_bench.ownership import refuse_foreign
from maxsat_bench.text import counted


def link(target: Path, page_folder: Path) -> str:
    """A relative URL, so that a results folder can be moved or opened from file://."""
    return quote(os.fsencode(os.path.relpath(target.resolve(), page_folder.resolve())))


def write_page(path: Path, **context: Any) -> None:
    """Write the template of the same name to `path`, whole or not at all."""
    page = _templates().get_template(path.name).render(context)
    refuse_foreign([path])
    write_atomically(path, page.encode(errors="backslashreplace"))


@cache
def _templates() -> Any:
    import jinja2

    environment = jinja2.Environment(
        loader=jinja2.PackageLoader(__package__),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "allow_nan": False}
    environment.filters["counted"] = counted
    return environment
