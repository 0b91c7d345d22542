"""The corner of the store in which a check keeps its summaries of library code."""

from hashlib import sha256

from guideforce.cache.store import Store


class Shelf:
    def __init__(self, store: Store, settings: str) -> None:
        """`settings` is a digest of all that a summary depends on besides classes."""
        self._store = store
        self._settings = settings
        self._pending: dict[str, bytes] = {}

    def get(self, key: str) -> bytes | None:
        return self._store.get(self._in_store(key))

    def put(self, key: str, data: bytes) -> None:
        self._pending[key] = data

    def commit(self) -> None:
        """Once it is known that no file changed while it was being read."""
        for key, data in self._pending.items():
            self._store.put(self._in_store(key), data)

    def _in_store(self, key: str) -> str:
        return sha256(f"{self._settings} {key}".encode()).hexdigest()
