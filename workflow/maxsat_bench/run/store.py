"""Finished runs, keyed by what determines them and shared by all experiments in a directory.

A run exists once its record does. The record is written last and whole, so a crash at any moment
leaves either a finished run or none. A run that is to be made again stays until it is replaced.
"""

import gzip
import os
import re
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from maxsat_bench.files import hash_value, link_or_copy, read_gzip, write_atomically
from maxsat_bench.integrity import is_intact, name_damage, stamp
from maxsat_bench.locks import lock
from maxsat_bench.run.failures import was_stored_unstarted
from maxsat_bench.run.records import Record, decode, encode, facts_of

__all__ = ["LOG", "MODEL", "PROOF", "RECORD", "Record", "Store"]

RECORD, LOG, MODEL, PROOF = "json", "log.gz", "model.gz", "pbp"
_OUTPUT, _NEXT_OUTPUT = "output.gz", "next-output.gz"
_RECORD_NAME = re.compile(r"[0-9a-f]{32}\.json")


class Store:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._named: set[Path] = set()

    def path(self, key: str, suffix: str) -> Path:
        return self.folder.joinpath(f"{key[:2]}/{key}.{suffix}")

    def log_path(self, key: str) -> Path:
        return self.path(key, LOG)

    def proof_path(self, key: str) -> Path:
        """It is there only if proofs were to be kept."""
        return self.path(key, PROOF)

    def files(self, is_wanted: Callable[[str], object]) -> Iterator[tuple[str, os.stat_result]]:
        """The names of the runs' files, with their status."""
        for folder in self.folder.glob("??/"):
            with os.scandir(folder) as files:
                for file in files:
                    if is_wanted(file.name):
                        with suppress(FileNotFoundError):
                            yield file.name, file.stat()

    def records(self) -> list[tuple[str, str]]:
        """Each key, with what changes whenever its record does."""
        found = self.files(_RECORD_NAME.fullmatch)
        return sorted((name[:32], f"{file.st_size}:{file.st_ctime_ns}") for name, file in found)

    def read(self, key: str) -> Record | None:
        """The run's record. One that is damaged counts as none, so that the run is made again."""
        record = self._load(key)
        return None if record is None or was_stored_unstarted(record) else record

    def _load(self, key: str) -> Record | None:
        path = self.path(key, RECORD)
        try:
            return decode(key, path.read_bytes(), path)
        except OSError:
            return None

    def is_finished(self, key: str) -> bool:
        return self.read(key) is not None

    def is_wanted(self, key: str) -> bool:
        return not self.is_finished(key) or self.why_again(key) is not None

    def made_at(self, key: str) -> float:
        """When a finished run ended, or failing that when its record was written."""
        record = self.read(key) or {}
        return float(record.get("made_at") or self.path(key, RECORD).stat().st_mtime)

    def inspect(self, key: str) -> tuple[Record | None, Path | None]:
        """The record, and a file of the run that is missing or is not as it was written."""
        record = self._load(key)
        if record is None:
            was_made = any(self.path(key, end).exists() for end in (RECORD, LOG, _OUTPUT))
            return None, self.path(key, RECORD) if was_made else None
        damaged = self._damaged_beside(key, record)
        if damaged and record != self._load(key):  # Another process has examined it meanwhile.
            return self.inspect(key)
        return None if was_stored_unstarted(record) else record, damaged

    def damaged_file(self, key: str) -> Path | None:
        return self.inspect(key)[1]

    def _damaged_beside(self, key: str, record: Record) -> Path | None:
        if "files" not in record:  # Version 1, which relies on gzip's own checksum.
            path = self.log_path(key) if "evidence" in record else self._output_path(key, record)
            is_needed = path.exists() or "evidence" not in record
            return path if is_needed and read_gzip(path) is None else None
        for suffix, then in record["files"].items():
            path = self.path(key, suffix)
            # Proofs are large, and may be deleted to make room.
            if not is_intact(path, then) and (suffix != PROOF or path.exists()):
                return path
        return None

    def name_damage(self, path: Path, consequence: str) -> None:
        if path not in self._named:
            self._named.add(path)
            name_damage(path, consequence)

    def ask_again(self, key: str, why: str) -> None:
        write_atomically(self.path(key, "again"), why.encode())

    def why_again(self, key: str) -> str | None:
        return self._note(key, "again")

    def note_failure(self, key: str, why: str) -> None:
        """The run could not be made or checked. That is no result, so it is tried again."""
        write_atomically(self.path(key, "failed"), why.encode(errors="replace"))

    def failure(self, key: str) -> str | None:
        return self._note(key, "failed")

    def has_failed_since(self, key: str, moment: float) -> bool:
        try:
            return self.path(key, "failed").stat().st_mtime >= moment
        except FileNotFoundError:
            return False

    def _note(self, key: str, suffix: str) -> str | None:
        try:
            return self.path(key, suffix).read_text("utf-8", "replace")
        except FileNotFoundError:
            return None

    def add(
        self, key: str, record: Record, stdout: bytes, stderr: bytes, proof: Path | None = None
    ) -> None:
        """Keep a run, with its whole output until that has been examined. A proof is moved in."""
        earlier = self.read(key)
        if earlier:
            self.keep_as_witness(self, key, earlier)
        if earlier and "evidence" not in earlier and "output" not in earlier:
            # The earlier record needs its own output for as long as it stands.
            record = {**record, "output": _NEXT_OUTPUT}
        if self.why_again(key) is not None:
            record = {**record, "is_rerun": True}
        output = b"%d\n%b%b" % (len(stdout), stdout, stderr)
        write_atomically(self._output_path(key, record), gzip.compress(output, 1, mtime=0))
        self.proof_path(key).unlink(missing_ok=True)
        if proof:
            (shutil.copyfile if proof.is_symlink() else shutil.move)(proof, self.proof_path(key))
        self._write(key, record, [record.get("output", _OUTPUT), *[PROOF] * bool(proof)])
        self._remove(key, "again", "failed")
        if earlier and "evidence" not in earlier:
            self._output_path(key, earlier).unlink(missing_ok=True)

    def output(self, key: str) -> tuple[bytes, bytes]:
        """The stdout and stderr of a run that has not been examined, and is not damaged."""
        packed = self._output_path(key, self.read(key) or {}).read_bytes()
        length, _, output = gzip.decompress(packed).partition(b"\n")
        return output[: int(length)], output[int(length) :]

    def add_evidence(
        self, key: str, record: Record, evidence: Record, log: bytes, model: bytes | None
    ) -> None:
        """Replace a run's output by what was found in it, a short log and the packed model."""
        # Results folders have hard links to an earlier run's files, which must stay as they are.
        self._remove(key, LOG, MODEL)
        files = {LOG: log} if model is None else {LOG: log, MODEL: model}
        for suffix, content in files.items():
            self.path(key, suffix).write_bytes(gzip.compress(content, 6, mtime=0))
        has_proof = self.proof_path(key).exists()
        self._write(key, {**record, "evidence": evidence}, [*files, *[PROOF] * has_proof])
        self._remove(key, record.get("output", _OUTPUT), "failed")

    def add_copy(self, key: str, record: Record, source: "Store", source_key: str) -> None:
        """File `record` under `key`, with the files of a run of this store or of another."""
        own = [LOG, MODEL] if "evidence" in record else [record.get("output", _OUTPUT)]
        suffixes = [end for end in [*own, PROOF] if source.path(source_key, end).exists()]
        self.path(key, RECORD).parent.mkdir(parents=True, exist_ok=True)
        self._remove(key, LOG, MODEL, PROOF, _OUTPUT, _NEXT_OUTPUT)
        for suffix in suffixes:
            copy = link_or_copy if source is self else shutil.copy2
            copy(source.path(source_key, suffix), self.path(key, suffix))
        self._write(key, {**record, "made_at": source.made_at(source_key)}, suffixes)
        self._remove(key, "again", "failed")

    def keep_as_witness(self, source: "Store", key: str, record: Record) -> None:
        """A run that gives way to another still refutes claims, by its model or its proof."""
        facts = facts_of(record)
        own_key = hash_value([key, *facts])[:32]
        if facts != (None, None) and not self.is_finished(own_key) and not source.damaged_file(key):
            self.add_copy(own_key, {**record, "is_witness": True}, source, key)

    @contextmanager
    def claim(self, key: str, wait: bool = True) -> Iterator[bool]:
        """Whether this process now has the run to itself. It may hold one claim at a time.

        A claim is a lock on one byte of a shared file, and so ends when its process does.
        """
        self.folder.mkdir(parents=True, exist_ok=True)
        with (self.folder / "claims").open("ab") as claims:
            yield lock(claims, wait, offset=int(key[:15], 16))

    def _write(self, key: str, record: Record, suffixes: list[str]) -> None:
        files = {suffix: stamp(self.path(key, suffix)) for suffix in suffixes}
        write_atomically(self.path(key, RECORD), encode(key, {**record, "files": files}))

    def _remove(self, key: str, *suffixes: str) -> None:
        for suffix in suffixes:
            self.path(key, suffix).unlink(missing_ok=True)

    def _output_path(self, key: str, record: Record) -> Path:
        return self.path(key, record.get("output", _OUTPUT))
