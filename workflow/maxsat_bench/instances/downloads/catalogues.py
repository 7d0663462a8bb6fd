"""Reads what collections say about themselves: a record's files, and each hash's family."""

import json
import sqlite3
from contextlib import closing
from pathlib import Path
from urllib.parse import quote

from maxsat_bench.instances.downloads.archives import DamagedFileError
from maxsat_bench.instances.downloads.suites import Source


def zenodo_archives(listing: Path) -> list[Source]:
    """The zip files of a Zenodo record, from the JSON that its interface gives."""
    try:
        record = json.loads(listing.read_bytes())
        number = int(record["id"])
        return [
            Source(
                url=f"https://zenodo.org/records/{number}/files/{quote(entry['key'])}?download=1",
                file=f"zenodo-{number}-{Path(entry['key']).name}",
                bytes=int(entry["size"]),
            )
            for entry in record["files"]
            if entry["key"].endswith(".zip")
        ]
    except (ValueError, KeyError, TypeError):
        raise DamagedFileError(f"{listing}: not the listing of a Zenodo record") from None


def families_by_hash(database: Path) -> dict[str, str]:
    """From the Evaluations' meta.db, for archives whose instances are named by hash."""
    try:
        with closing(sqlite3.connect(f"{database.as_uri()}?immutable=1", uri=True)) as connection:
            rows = connection.execute("SELECT hash, family FROM features").fetchall()
    except sqlite3.Error as error:
        raise DamagedFileError(f"{database}: not a database of families ({error})") from None
    return {key: str(family).replace("/", "-").strip(".") for key, family in rows if family}
