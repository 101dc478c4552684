"""Opens the store of an output folder, for any number of readers or for one writer."""

import json
import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from dcbench.model.errors import InputError, require
from dcbench.run import schema
from dcbench.run.store import Store

STORE_NAME = "store.sqlite"


@contextmanager
def reading(folder: Path) -> Iterator[Store]:
    """Reading changes nothing: an older format is migrated in memory."""
    path = folder / STORE_NAME
    require(path.is_file(), f"{folder} holds no results: {STORE_NAME} is missing")
    with _explained(path), closing(sqlite3.connect(path)) as connection:
        connection.execute("PRAGMA query_only = ON")
        if not schema.is_outdated(connection, path):
            yield Store(connection)
            return
        with closing(sqlite3.connect(":memory:")) as copy:
            connection.backup(copy)
            schema.migrate(copy)
            yield Store(copy)


@contextmanager
def writing(folder: Path, patience: float = 0.0) -> Iterator[Store]:
    """The store, made if need be, for this process alone. It waits `patience` seconds for another writer."""
    path = folder / STORE_NAME
    with _explained(path), _locked(folder, patience), closing(sqlite3.connect(path)) as connection:
        if not connection.execute("SELECT count(*) FROM sqlite_master").fetchone()[0]:
            schema.create(connection)
        outdated = schema.is_outdated(connection, path)
        if (flaw := connection.execute("PRAGMA quick_check(1)").fetchone()[0]) != "ok":
            raise sqlite3.DatabaseError(flaw)
        if outdated:
            schema.migrate(connection)
        connection.execute("PRAGMA journal_mode = WAL")
        connection.execute("PRAGMA synchronous = NORMAL")
        try:
            yield Store(connection)
        finally:
            # At rest it is one file, which can be copied, and read where nothing can be written.
            with suppress(sqlite3.Error):
                connection.execute("PRAGMA busy_timeout = 0")
                connection.execute("PRAGMA journal_mode = DELETE")


@contextmanager
def _locked(folder: Path, patience: float) -> Iterator[None]:
    """SQLite's own lock, which the system releases however the process ends."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        if not (folder / ".lock").exists():  # closing any handle on it would drop this process's lock
            (folder / ".lock").touch()
    except OSError as error:
        cause = "it is a file" if folder.is_file() else error.strerror
        raise InputError(f"cannot write to {folder}: {cause}") from None
    with closing(sqlite3.connect(folder / ".lock", timeout=patience)) as lock:
        try:
            lock.execute("PRAGMA journal_mode = OFF")
            lock.execute("BEGIN EXCLUSIVE")
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
                raise
            busy = f"another run is writing to {folder}; wait for it, or choose another out"
            raise InputError(busy) from None
        yield


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    try:
        yield
    except (sqlite3.DatabaseError, json.JSONDecodeError, zlib.error) as error:
        code = getattr(error, "sqlite_errorcode", 0) & 0xFF
        if code in (sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR):
            advice = "Is the disk full? The cells stored so far are kept, and the same command resumes"
            raise InputError(f"cannot write to {path}: {error}. {advice}") from None
        if code in (sqlite3.SQLITE_READONLY, sqlite3.SQLITE_CANTOPEN, sqlite3.SQLITE_BUSY):
            raise InputError(f"cannot use {path}: {error}") from None
        advice = "It is left as it is: restore a copy, or choose another out"
        raise InputError(f"{path} is damaged ({error}). {advice}") from None
