"""The SQLite file that holds the tabs' work. Each action is one commit, so a kill loses at most the one in hand.

A tab is one row of JSON. What is large and never changes (a curve, a peak table, an exercise set) is a document,
kept once under a digest of its text, and the row names it by that key.
"""

import hashlib
import json
import re
import secrets
import sqlite3
import threading
import time
import zlib
from collections import OrderedDict
from collections.abc import Callable
from datetime import datetime
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from expertir.errors import InputError
from expertir.files.documents import Document, check_version, parse_json

FILE_NAME, VERSION = ".expertir-workbench", 1

_TABLES = f"""BEGIN;
CREATE TABLE IF NOT EXISTS tabs (id TEXT PRIMARY KEY, used REAL NOT NULL, title TEXT NOT NULL, state TEXT NOT NULL);
CREATE TABLE IF NOT EXISTS documents (key TEXT PRIMARY KEY, added REAL NOT NULL, zipped BLOB NOT NULL);
PRAGMA user_version = {VERSION};
COMMIT;"""
_KEY = re.compile(r"[0-9a-f]{32}")
_KEYS_REMEMBERED = 64
_UNUSED_KEPT_S = 7 * 24 * 3600  # another server on this folder may still hold a tab that names it

Thing = TypeVar("Thing")


class StoredTab(NamedTuple):
    id: str
    used: datetime
    title: str


class WorkStore:
    """Threads may share it. In a folder that cannot be written it works in memory, and `problem` says so."""

    def __init__(self, folder: Path) -> None:
        self.problem = ""
        self._lock = threading.RLock()
        self._keys: OrderedDict[int, tuple[object, str]] = OrderedDict()
        path = folder / FILE_NAME
        try:
            self._sql = _connect(path)
        except sqlite3.OperationalError as error:
            self.problem = f"{FILE_NAME} cannot be written ({error}), so your work ends with the server"
            self._sql = _connect(":memory:")
        except sqlite3.Error as error:
            raise InputError(f"{path}: the stored work is damaged ({error}); move that file away") from error
        self._drop_unused()

    def close(self) -> None:
        self._sql.close()

    def put(self, thing: Thing, as_text: Callable[[Thing], str]) -> str:
        """Keep an unchanging object as a document, and return its key. One met lately is not written again."""
        with self._lock:
            if id(thing) in self._keys:
                return self._remember(thing, self._keys[id(thing)][1])
            data = as_text(thing).encode(errors="replace")
            key = hashlib.sha256(data).hexdigest()[:32]
            self._run("INSERT OR REPLACE INTO documents VALUES (?, ?, ?)", key, time.time(), zlib.compress(data, 1))
            return self._remember(thing, key)

    def get(self, key: str, from_text: Callable[[str], Thing]) -> Thing:
        """Return the object that was kept under this key."""
        try:
            ((zipped,),) = self._run("SELECT zipped FROM documents WHERE key = ?", key)
            text = zlib.decompress(zipped).decode()
        except (ValueError, TypeError, zlib.error) as error:
            raise InputError(f"{FILE_NAME}: a stored spectrum or set is damaged; open its file again") from error
        thing = from_text(text)
        self._remember(thing, key)
        return thing

    def save_tab(self, tab_id: str, title: str, state: Document) -> None:
        title = title.encode(errors="replace").decode()
        self._run("INSERT OR REPLACE INTO tabs VALUES (?, ?, ?, ?)", tab_id, time.time(), title, json.dumps(state))

    def tab(self, tab_id: str) -> Document | None:
        rows = self._run("SELECT state FROM tabs WHERE id = ?", tab_id)
        return parse_json(rows[0][0], FILE_NAME) if rows else None

    def tabs(self, unlike: str = "") -> list[StoredTab]:
        """Return the stored tabs, the latest first. Copies count once, and those of the tab `unlike` not at all."""
        rows = self._run(
            "SELECT id, max(used), title FROM tabs WHERE state NOT IN (SELECT state FROM tabs WHERE id = ?) "
            "GROUP BY state ORDER BY 2 DESC",
            unlike,
        )
        return [StoredTab(tab_id, datetime.fromtimestamp(used), title) for tab_id, used, title in rows]

    def set_tab_aside(self, tab_id: str) -> None:
        """Move a tab's work to a new id, so that the tab can take up other work."""
        self._run("UPDATE tabs SET id = ? WHERE id = ?", secrets.token_hex(16), tab_id)

    def forget_tab(self, tab_id: str, with_copies: bool = False) -> None:
        same = "state IN (SELECT state FROM tabs WHERE id = ?)" if with_copies else "id = ?"
        self._run(f"DELETE FROM tabs WHERE {same}", tab_id)

    def _remember(self, thing: object, key: str) -> str:
        with self._lock:
            self._keys[id(thing)] = thing, key  # holding the object keeps its id from being used again
            self._keys.move_to_end(id(thing))
            if len(self._keys) > _KEYS_REMEMBERED:
                self._keys.popitem(last=False)
        return key

    def _drop_unused(self) -> None:
        named = {key for (state,) in self._run("SELECT state FROM tabs") for key in _KEY.findall(state)}
        for (key,) in self._run("SELECT key FROM documents WHERE added < ?", time.time() - _UNUSED_KEPT_S):
            if key not in named:
                self._run("DELETE FROM documents WHERE key = ?", key)

    def _run(self, statement: str, *values: object) -> list[Any]:
        try:
            with self._lock:
                return self._sql.execute(statement, values).fetchall()
        except sqlite3.Error as error:
            raise InputError(f"{FILE_NAME} in the working folder cannot be used: {error}") from error


def _connect(path: Path | str) -> sqlite3.Connection:
    sql = sqlite3.connect(path, timeout=30, isolation_level=None, check_same_thread=False)
    try:
        if version := sql.execute("PRAGMA user_version").fetchone()[0]:
            check_version(version, VERSION, str(path))
        sql.executescript(f"PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; {_TABLES}")
    except (sqlite3.Error, InputError):
        sql.close()
        raise
    return sql
