"""The SQLite file that holds every run made in an output folder."""

import json
import sqlite3
from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from dcbench.model.errors import InputError, require
from dcbench.run.record import Record

FORMAT = 1
STORE_NAME = "store.sqlite"
SCHEMA = f"""
BEGIN;
CREATE TABLE documents (name TEXT PRIMARY KEY, content TEXT NOT NULL);
CREATE TABLE runs (
    id INTEGER PRIMARY KEY, key TEXT NOT NULL, finished TEXT NOT NULL,
    labels TEXT NOT NULL, figures TEXT NOT NULL, traceback TEXT NOT NULL, arrays BLOB NOT NULL
);
CREATE INDEX runs_by_key ON runs (key);
CREATE TABLE plan (position INTEGER PRIMARY KEY, key TEXT NOT NULL, labels TEXT NOT NULL, run INTEGER);
CREATE INDEX plan_by_key ON plan (key);
PRAGMA user_version = {FORMAT};
COMMIT;
"""


class Store:
    """`runs` only grows. `plan` lists the cells of the last command, each with the run that answers it."""

    def __init__(self, connection: sqlite3.Connection) -> None:
        self._db = connection

    def document(self, name: str) -> Any:
        row = self._db.execute("SELECT content FROM documents WHERE name = ?", [name]).fetchone()
        return json.loads(row[0]) if row else None

    def runs_of(self, key: str) -> list[tuple[int, dict[str, Any]]]:
        """The identifier and figures of each run with this key, the newest first."""
        rows = self._db.execute("SELECT id, figures FROM runs WHERE key = ? ORDER BY id DESC", [key])
        return [(run, json.loads(figures)) for run, figures in rows]

    def set_plan(
        self,
        cells: Iterable[tuple[Mapping[str, Any], int | None]],
        documents: Mapping[str, Any],
        extend: bool,
    ) -> None:
        """Record the cells' labels, each with its stored run if it has one."""
        rows = [(labels["key"], json.dumps(labels), run) for labels, run in cells]
        with self._db:
            if extend:
                self._db.executemany("DELETE FROM plan WHERE key = ?", [row[:1] for row in rows])
            else:
                self._db.execute("DELETE FROM plan")
            self._db.executemany("INSERT INTO plan (key, labels, run) VALUES (?, ?, ?)", rows)
            texts = [(name, json.dumps(content)) for name, content in documents.items()]
            self._db.executemany("INSERT OR REPLACE INTO documents VALUES (?, ?)", texts)

    def add(self, labels: Mapping[str, Any], record: Record) -> None:
        key, now = labels["key"], datetime.now(UTC).isoformat(timespec="seconds")
        row = key, now, json.dumps(labels), json.dumps(record.figures), record.traceback, record.arrays
        with self._db:
            run = self._db.execute("INSERT INTO runs VALUES (NULL, ?, ?, ?, ?, ?, ?)", row).lastrowid
            self._db.execute("UPDATE plan SET run = ? WHERE key = ?", [run, key])

    def planned(self) -> Iterator[tuple[int | None, dict[str, Any]]]:
        """Each cell of the plan: its run, or None if it has none yet, and its columns."""
        query = "SELECT run, plan.labels, figures FROM plan LEFT JOIN runs ON run = id ORDER BY position"
        for run, labels, figures in self._db.execute(query):
            yield run, json.loads(figures or "{}") | json.loads(labels)

    def history(self) -> Iterator[dict[str, Any]]:
        query = (
            "SELECT finished, labels, figures, id IN (SELECT run FROM plan WHERE run) FROM runs ORDER BY id"
        )
        for finished, labels, figures, current in self._db.execute(query):
            yield json.loads(figures) | json.loads(labels) | {"finished": finished, "stale": not current}

    def attachments(self, run: int) -> tuple[bytes, str]:
        """A run's packed arrays and its traceback."""
        return self._db.execute("SELECT arrays, traceback FROM runs WHERE id = ?", [run]).fetchone()


@contextmanager
def reading(folder: Path) -> Iterator[Store]:
    path = folder / STORE_NAME
    require(path.is_file(), f"{folder} holds no results: {STORE_NAME} is missing")
    with _explained(path), closing(sqlite3.connect(path)) as connection:
        connection.execute("PRAGMA query_only = ON")
        _check_format(connection, path)
        yield Store(connection)


@contextmanager
def writing(folder: Path, patience: float = 0.0) -> Iterator[Store]:
    """The store, made if need be, for this process alone. It waits `patience` seconds for another writer."""
    path = folder / STORE_NAME
    try:
        folder.mkdir(parents=True, exist_ok=True)
        (folder / ".lock").touch()
    except OSError as error:
        cause = "it is a file" if folder.is_file() else error.strerror
        raise InputError(f"cannot write to {folder}: {cause}") from None
    # SQLite's own lock is released by the system however the process ends.
    with _explained(path), closing(sqlite3.connect(folder / ".lock", timeout=patience)) as lock:
        try:
            lock.execute("BEGIN EXCLUSIVE")
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
                raise
            raise InputError(
                f"another run is writing to {folder}; wait for it, or choose another out"
            ) from None
        with closing(sqlite3.connect(path)) as connection:
            if not connection.execute("SELECT count(*) FROM sqlite_master").fetchone()[0]:
                connection.executescript(SCHEMA)
            _check_format(connection, path)
            connection.execute("PRAGMA journal_mode = WAL")
            connection.execute("PRAGMA synchronous = NORMAL")
            yield Store(connection)


def _check_format(connection: sqlite3.Connection, path: Path) -> None:
    found = connection.execute("PRAGMA user_version").fetchone()[0]
    require(found > 0, f"{path} is not a dcbench store")
    require(
        found <= FORMAT, f"{path} has format {found}, and this dcbench reads up to {FORMAT}: upgrade dcbench"
    )


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    try:
        yield
    except sqlite3.DatabaseError as error:
        raise InputError(f"cannot use {path}: {error}. The file is left as it is") from None
