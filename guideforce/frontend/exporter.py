"""Asks the exporter for classes, and has it lower ahead on a second core."""

from collections.abc import Iterable, Mapping
from concurrent.futures import ThreadPoolExecutor

import msgspec

from guideforce.frontend.bridge import Bridge
from guideforce.jimple.classes import ClassInfo
from guideforce.jimple.syntax import Body, Failure, Tagged


class Bodies(Tagged, frozen=True):
    methods: tuple[Body | Failure | None, ...]


HEADERS = msgspec.json.Decoder(list[ClassInfo | Failure | None])
_BATCH = 16
_ANSWERS = msgspec.json.Decoder(list[msgspec.Raw])


class Exporter:
    def __init__(self, bridge: Bridge) -> None:
        self._bridge = bridge
        self._background = ThreadPoolExecutor(1)
        self._lowered: dict[str, msgspec.Raw] = {}

    def ask(self, request: str, items: Iterable[bytes]) -> bytes:
        batch = b"".join(len(item).to_bytes(4, "big") + item for item in items)
        return self._bridge.export(request, batch)

    def bodies(self, name: str, content: bytes) -> msgspec.Raw:
        self._lower({name: content})
        return self._lowered[name]

    def lower_ahead(self, classes: Mapping[str, bytes]) -> None:
        """If that fails, whoever needs one of the classes asks again, and is told."""
        names = list(classes)
        for start in range(0, len(names), _BATCH):
            batch = {name: classes[name] for name in names[start : start + _BATCH]}
            self._background.submit(self._lower, batch)

    def close(self) -> None:
        try:
            self._background.shutdown(cancel_futures=True)
        finally:
            self._bridge.close()

    def _lower(self, classes: Mapping[str, bytes]) -> None:
        if wanted := [name for name in classes if name not in self._lowered]:
            answers = _ANSWERS.decode(self.ask("bodies", [classes[name] for name in wanted]))
            self._lowered.update(zip(wanted, answers, strict=True))
