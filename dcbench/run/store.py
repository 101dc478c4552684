"""Every run made in an output folder, in SQLite."""

import json
import sqlite3
from collections.abc import Iterable, Iterator, Mapping
from datetime import UTC, datetime
from typing import Any

from dcbench.run.record import Record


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
            texts = [(name, json.dumps(content, default=_name)) for name, content in documents.items()]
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

    def absorb(self, other: "Store") -> int:
        """Copy the runs that are new, and plan the other's cells too. A cell that has a run keeps it."""
        columns, before, ours = "key, finished, labels, figures, traceback, arrays", self._count(), {}
        with self._db:
            for run, *row in other._db.execute(f"SELECT id, {columns} FROM runs ORDER BY id"):
                query = "SELECT id FROM runs WHERE key = ? AND finished = ? AND figures = ?"
                known = self._db.execute(query, [row[0], row[1], row[3]]).fetchone()
                insertion = f"INSERT INTO runs ({columns}) VALUES (?, ?, ?, ?, ?, ?)"
                ours[run] = known[0] if known else self._db.execute(insertion, row).lastrowid
            planned = {key for (key,) in self._db.execute("SELECT key FROM plan")}
            for key, labels, run in other._db.execute("SELECT key, labels, run FROM plan ORDER BY position"):
                if key in planned:
                    self._db.execute(
                        "UPDATE plan SET run = ? WHERE key = ? AND run IS NULL", [ours.get(run), key]
                    )
                else:
                    self._db.execute("INSERT INTO plan VALUES (NULL, ?, ?, ?)", [key, labels, ours.get(run)])
            documents = other._db.execute("SELECT name, content FROM documents").fetchall()
            self._db.executemany("INSERT OR IGNORE INTO documents VALUES (?, ?)", documents)
        return self._count() - before

    def _count(self) -> int:
        return self._db.execute("SELECT count(*) FROM runs").fetchone()[0]


def _name(value: Any) -> str:
    """A function or a problem that was handed over in Python is recorded by its name alone."""
    return f"{value.__module__}.{value.__qualname__}" if hasattr(value, "__qualname__") else repr(value)
