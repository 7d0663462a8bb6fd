"""Finished runs, keyed by what determines them and shared by all experiments in a directory.

A run exists once its record does. The record is written last and whole, so a crash at any moment
leaves either a finished run or none. A run that is to be made again stays until it is replaced.
"""

import errno
import fcntl
import gzip
import json
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeAlias

from maxsat_bench.errors import InputError
from maxsat_bench.files import write_atomically
from maxsat_bench.run.unstarted import is_unstarted

FORMAT_VERSION = 1

Record: TypeAlias = dict[str, Any]


class Store:
    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def log_path(self, key: str) -> Path:
        return self._path(key, "log.gz")

    def proof_path(self, key: str) -> Path:
        """It is there only if proofs were to be kept."""
        return self._path(key, "pbp")

    def is_finished(self, key: str) -> bool:
        return self.read(key) is not None

    def read(self, key: str) -> Record | None:
        """The run's record. One that is damaged counts as none, so that the run is made again."""
        path = self._path(key, "json")
        try:
            record: Record = json.loads(path.read_bytes())
            version = record["format_version"]
        except (FileNotFoundError, ValueError, KeyError, TypeError):
            return None
        if version > FORMAT_VERSION:
            raise InputError(f"{path}: a newer maxsat-bench stored this run; upgrade to read it")
        if "evidence" not in record and not self._output_path(key, record).exists():
            return None
        return None if is_unstarted(record) else record

    def made_at(self, key: str) -> float:
        """When a finished run ended, or failing that when its record was written."""
        record = self.read(key) or {}
        return float(record.get("made_at") or self._path(key, "json").stat().st_mtime)

    def ask_again(self, key: str, why: str) -> None:
        self._path(key, "again").write_text(why)

    def why_again(self, key: str) -> str | None:
        try:
            return self._path(key, "again").read_text()
        except FileNotFoundError:
            return None

    def is_wanted(self, key: str) -> bool:
        return not self.is_finished(key) or self.why_again(key) is not None

    def add(self, key: str, record: Record, stdout: bytes, stderr: bytes) -> None:
        """Keep a run, with its whole output until that has been examined."""
        output = b"%d\n%b%b" % (len(stdout), stdout, stderr)
        earlier = self.read(key)
        if earlier and "evidence" not in earlier and "output" not in earlier:
            # The earlier record needs its own output for as long as it stands.
            record = {**record, "output": "next-output.gz"}
        write_atomically(self._output_path(key, record), gzip.compress(output, 1, mtime=0))
        self._write(key, record)
        self._path(key, "again").unlink(missing_ok=True)
        if earlier and "evidence" not in earlier:
            self._output_path(key, earlier).unlink(missing_ok=True)

    def add_proof(self, key: str, record: Record, kept: Path | None) -> None:
        """File a run under its instance, for other experiments to find, and move its proof in."""
        write_atomically(self._provers(record["instance_hash"]) / key, b"")
        self.proof_path(key).unlink(missing_ok=True)
        if kept and kept.is_symlink():
            shutil.copyfile(kept, self.proof_path(key))
        elif kept:
            shutil.move(kept, self.proof_path(key))

    def runs_with_proofs(self, instance_hash: str) -> list[str]:
        return sorted(path.name for path in self._provers(instance_hash).glob("[!.]*"))

    def _provers(self, instance_hash: str) -> Path:
        return self.folder / "proved" / instance_hash

    def output(self, key: str) -> tuple[bytes, bytes]:
        """The stdout and stderr of a run that has not been examined."""
        packed = self._output_path(key, self.read(key) or {}).read_bytes()
        length, _, output = gzip.decompress(packed).partition(b"\n")
        return output[: int(length)], output[int(length) :]

    def add_evidence(self, key: str, record: Record, evidence: Record, log: bytes) -> None:
        """Replace a run's output, model and all, by what was found in it and a short log."""
        # No verdict depends on the log, and nothing reads it until the record has evidence.
        # Results folders have hard links to an earlier run's log, which must stay as it is.
        self.log_path(key).unlink(missing_ok=True)
        self.log_path(key).write_bytes(gzip.compress(log, mtime=0))
        self._write(key, {**record, "evidence": evidence})
        self._output_path(key, record).unlink()

    @contextmanager
    def claim(self, key: str, wait: bool = True) -> Iterator[bool]:
        """Whether this process now has the run to itself. It may hold one claim at a time.

        A claim is a lock on one byte of a shared file, and so ends when its process does.
        """
        self.folder.mkdir(parents=True, exist_ok=True)
        with (self.folder / "claims").open("ab") as claims:
            yield lock(claims.fileno(), wait, offset=int(key[:15], 16))

    def _write(self, key: str, record: Record) -> None:
        content = json.dumps({"format_version": FORMAT_VERSION, **record})
        write_atomically(self._path(key, "json"), content.encode())

    def _output_path(self, key: str, record: Record) -> Path:
        return self._path(key, record.get("output", "output.gz"))

    def _path(self, key: str, suffix: str) -> Path:
        return self.folder.joinpath(key[:2], f"{key}.{suffix}")


def lock(descriptor: int, wait: bool, offset: int = 0) -> bool:
    """Take a POSIX lock on one byte. Children do not inherit it, and it works over NFS."""
    try:
        fcntl.lockf(descriptor, fcntl.LOCK_EX | (0 if wait else fcntl.LOCK_NB), 1, offset)
    except OSError as error:
        if error.errno in (errno.EACCES, errno.EAGAIN):
            return False
        raise
    return True
