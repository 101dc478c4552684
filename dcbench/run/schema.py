"""The store's format, and the way from each older format to it."""

import sqlite3
from collections.abc import Callable
from pathlib import Path

from dcbench.model.errors import require

FORMAT = 1
#: Each takes a store from the format under which it stands to the next. It must not commit.
MIGRATIONS: dict[int, Callable[[sqlite3.Connection], None]] = {}
TABLES = """
CREATE TABLE documents (name TEXT PRIMARY KEY, content TEXT NOT NULL);
CREATE TABLE runs (
    id INTEGER PRIMARY KEY, key TEXT NOT NULL, finished TEXT NOT NULL,
    labels TEXT NOT NULL, figures TEXT NOT NULL, traceback TEXT NOT NULL, arrays BLOB NOT NULL
);
CREATE INDEX runs_by_key ON runs (key);
CREATE TABLE plan (position INTEGER PRIMARY KEY, key TEXT NOT NULL, labels TEXT NOT NULL, run INTEGER);
CREATE INDEX plan_by_key ON plan (key);
"""


def create(connection: sqlite3.Connection) -> None:
    connection.executescript(f"BEGIN; {TABLES} PRAGMA user_version = {FORMAT}; COMMIT;")


def is_outdated(connection: sqlite3.Connection, path: Path) -> bool:
    """Whether the store needs `migrate`. One that is newer than this code is refused."""
    found = _format(connection)
    require(found > 0, f"{path} is not a dcbench store")
    newer = f"{path} has format {found}, and this dcbench reads up to format {FORMAT}: upgrade dcbench"
    require(found <= FORMAT, newer)
    return found < FORMAT


def migrate(connection: sqlite3.Connection) -> None:
    """All the way in one transaction, so that a failure leaves the store as it was."""
    with connection:
        connection.execute("BEGIN IMMEDIATE")
        for version in range(_format(connection), FORMAT):
            MIGRATIONS[version](connection)
        connection.execute(f"PRAGMA user_version = {FORMAT}")


def _format(connection: sqlite3.Connection) -> int:
    return connection.execute("PRAGMA user_version").fetchone()[0]
