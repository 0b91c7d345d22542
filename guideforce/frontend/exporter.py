"""Asks the exporter for classes, and has it lower ahead on a second core."""

from collections.abc import Iterable, Mapping
from threading import Event, Thread

import msgspec

from guideforce.errors import StoppedError
from guideforce.frontend.bridge import Bridge

_BATCH = 16
_ANSWERS = msgspec.json.Decoder(list[msgspec.Raw])


class Exporter:
    def __init__(self, bridge: Bridge) -> None:
        self._bridge = bridge
        self._is_closed = Event()
        self._worker: Thread | None = None
        self._lowered: dict[str, msgspec.Raw] = {}

    def ask(self, request: str, items: Iterable[bytes]) -> bytes:
        batch = b"".join(len(item).to_bytes(4, "big") + item for item in items)
        return self._bridge.export(request, batch)

    def bodies(self, name: str, content: bytes) -> msgspec.Raw:
        if name not in self._lowered:
            self._lower({name: content})
        return self._lowered[name]

    def lower_ahead(self, classes: Mapping[str, bytes]) -> None:
        if self._worker is None:
            self._worker = Thread(target=self._lower_all, args=(classes,), daemon=True)
            self._worker.start()

    def close(self) -> None:
        self._is_closed.set()
        try:
            if self._worker:
                self._worker.join()
        finally:
            self._bridge.close()

    def _lower_all(self, classes: Mapping[str, bytes]) -> None:
        names = sorted(classes)
        for start in range(0, len(names), _BATCH):
            if self._is_closed.is_set():
                return
            wanted = (name for name in names[start : start + _BATCH] if name not in self._lowered)
            try:
                self._lower({name: classes[name] for name in wanted})
            except StoppedError:
                return  # Whoever needs one of these classes asks again, and is told.

    def _lower(self, classes: Mapping[str, bytes]) -> None:
        answers = _ANSWERS.decode(self.ask("bodies", classes.values()))
        self._lowered.update(zip(classes, answers, strict=True))
