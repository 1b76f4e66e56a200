"""The SQLite file under a library: its tables, its format version, and transactions that turn faults into messages.

The rollback journal is used, not the write-ahead log, so that a library at rest is one file and can be searched
from a read-only folder or a network share. Writers commit often, and whoever finds the file locked waits.
"""

import sqlite3
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from expertir.errors import InputError
from expertir.files.documents import check_version

VERSION = 1

_APPLICATION_ID = int.from_bytes(b"xpIR")
_WAIT_S = 120
_TABLES = (
    """CREATE TABLE entries (
        number INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL, cas TEXT NOT NULL, formula TEXT NOT NULL,
        structure TEXT NOT NULL, state TEXT NOT NULL, solvent TEXT NOT NULL, source TEXT NOT NULL,
        licence TEXT NOT NULL, file TEXT NOT NULL, fields TEXT NOT NULL, mean REAL NOT NULL, moment REAL NOT NULL)""",
    "CREATE INDEX entries_by_signature ON entries (mean, moment)",
    """CREATE TABLE curves (
        number INTEGER PRIMARY KEY REFERENCES entries ON DELETE CASCADE,
        y_unit TEXT NOT NULL, wavenumber BLOB NOT NULL, y BLOB NOT NULL)""",
    """CREATE TABLE peaks (
        number INTEGER PRIMARY KEY REFERENCES entries ON DELETE CASCADE,
        picked INTEGER NOT NULL, measured TEXT NOT NULL, peaks BLOB NOT NULL)""",
    "CREATE INDEX peaks_by_origin ON peaks (picked)",
    """CREATE TABLE profiles (
        number INTEGER PRIMARY KEY REFERENCES entries ON DELETE CASCADE, air TEXT NOT NULL, data BLOB NOT NULL)""",
)


class Database:
    """A connection that threads may share. With no path, an empty database in memory."""

    def __init__(self, path: Path | None, create: bool = False) -> None:
        self.label = str(path or "the library")
        if path and not path.is_file() and (path.exists() or not create):
            problem = "a folder, not a library" if path.is_dir() else "no such library"
            raise InputError(f"{path}: {problem}; make one with 'expertir library add NEW.irlib PATH...'")
        if path and create:
            path.parent.mkdir(parents=True, exist_ok=True)
        self._lock = threading.RLock()
        with self._with_plain_errors():
            self._connection = sqlite3.connect(
                path.absolute() if path else ":memory:",
                timeout=_WAIT_S,
                isolation_level=None,
                check_same_thread=False,
            )
            for setting in ("foreign_keys = ON", "trusted_schema = OFF", "page_size = 32768"):
                self._connection.execute(f"PRAGMA {setting}")
        try:
            self._check_format(create or path is None)
        except InputError:
            self.close()
            raise

    def close(self) -> None:
        self._connection.close()

    @contextmanager
    def transaction(self, write: bool = False) -> Iterator[sqlite3.Connection]:
        """Give a connection that sees one state of the file, and changes it wholly or not at all. It may be nested."""
        with self._lock, self._with_plain_errors():
            if self._connection.in_transaction:
                yield self._connection
                return
            self._connection.execute("BEGIN IMMEDIATE" if write else "BEGIN")
            with self._connection:
                yield self._connection

    def as_bytes(self) -> bytes:
        with self._lock:
            return self._connection.serialize()

    def load_bytes(self, data: bytes) -> None:
        """Replace the content of a database in memory by what `as_bytes` gave."""
        with self._lock:
            self._connection.deserialize(data)

    def _check_format(self, create: bool) -> None:
        with self.transaction() as sql:
            blank = not _number(sql, "SELECT count(*) FROM sqlite_master")
        if blank and create:
            with self.transaction(write=True) as sql:
                if not _number(sql, "SELECT count(*) FROM sqlite_master"):  # another writer may have come first
                    for statement in _TABLES:
                        sql.execute(statement)
                    sql.execute(f"PRAGMA application_id = {_APPLICATION_ID}")
                    sql.execute(f"PRAGMA user_version = {VERSION}")
        elif blank:
            raise InputError(f"{self.label}: the file is empty; fill it with 'expertir library add'")
        with self.transaction() as sql:
            if _number(sql, "PRAGMA application_id") != _APPLICATION_ID:
                raise InputError(f"{self.label}: an SQLite file, but not an expertir library")
            check_version(_number(sql, "PRAGMA user_version"), VERSION, self.label)

    @contextmanager
    def _with_plain_errors(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.Error as error:
            advice = {
                "SQLITE_NOTADB": "not an expertir library; the library's name comes before the spectra",
                "SQLITE_BUSY": f"another program has kept it locked for {_WAIT_S} s; try again when that has finished",
                "SQLITE_READONLY": "it is read-only; work on a copy",
                "SQLITE_CANTOPEN": "it cannot be opened; check the permissions of the file and its folder",
                "SQLITE_FULL": "the disk is full; what was stored before is unharmed",
                "SQLITE_IOERR": "the disk failed to read or write it; what was stored before is unharmed",
            }.get("_".join(getattr(error, "sqlite_errorname", "").split("_")[:2]))
            raise InputError(
                f"{self.label}: {advice or f'the library is damaged ({error}); restore a copy'}"
            ) from error


def _number(sql: sqlite3.Connection, query: str) -> int:
    with closing(sql.execute(query)) as cursor:
        return int(cursor.fetchone()[0])
