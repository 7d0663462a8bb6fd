"""Reads what collections say about themselves: a record's files, and each hash's family."""

import json
import sqlite3
from contextlib import closing
from pathlib import Path
from urllib.parse import quote

from maxsat_bench.downloads.archives import DamagedFileError
from maxsat_bench.downloads.source import Source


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


def database_rows(database: Path) -> list[dict[str, str]]:
    """What the Evaluations' meta.db says of each instance, as text."""
    try:
        with closing(sqlite3.connect(f"{database.as_uri()}?immutable=1", uri=True)) as connection:
            cursor = connection.execute("SELECT hash, * FROM features")
            names = [column[0] for column in cursor.description]
            cells = (["" if cell is None else str(cell) for cell in row] for row in cursor)
            return [dict(zip(names, row, strict=True)) for row in cells]
    except sqlite3.Error as error:
        raise DamagedFileError(f"{database}: not a database of instances ({error})") from None


def families_by_hash(database: Path) -> dict[str, str]:
    """For archives whose instances are named by hash."""
    rows = [row for row in database_rows(database) if row.get("family")]
    return {row["hash"]: row["family"].replace("/", "-").strip(".") for row in rows}
