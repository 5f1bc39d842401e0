"""A cache of pickled results in an unnamed SQLite file, which uses no memory and is deleted with the process."""

import pickle
import sqlite3
import threading
from typing import Any


class ResultCache:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._connection = sqlite3.connect("", isolation_level=None, check_same_thread=False)
        self._connection.execute("CREATE TABLE results (key TEXT PRIMARY KEY, result BLOB)")
        self._used_keys: set[str] = set()

    def get(self, key: str) -> Any:
        with self._lock:
            self._used_keys.add(key)
            row = self._connection.execute("SELECT result FROM results WHERE key = ?", (key,)).fetchone()
        return row and pickle.loads(row[0])

    def __setitem__(self, key: str, result: Any) -> None:
        with self._lock:
            self._used_keys.add(key)
            self._connection.execute("INSERT OR REPLACE INTO results VALUES (?, ?)", (key, pickle.dumps(result)))

    def drop_unused(self) -> None:
        """Delete the entries that were neither read nor written since the last call."""
        with self._lock:
            keys = {key for (key,) in self._connection.execute("SELECT key FROM results")}
            self._connection.executemany(
                "DELETE FROM results WHERE key = ?", [(key,) for key in keys - self._used_keys]
            )
            self._used_keys = set()

    def __del__(self) -> None:
        self._connection.close()
