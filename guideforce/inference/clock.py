"""The time that each root has used of its timeout."""

from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from math import inf
from time import monotonic


class OutOfTime(Exception):
    pass


class Clock:
    def __init__(self, timeout: float | None) -> None:
        self._timeout = inf if timeout is None else timeout
        self._deadline = inf
        self._spent: dict[Hashable, float] = {}

    @contextmanager
    def charging(self, root: Hashable) -> Iterator[None]:
        start, spent = monotonic(), self._spent.get(root, 0.0)
        self._deadline = start + self._timeout - spent
        try:
            yield
        finally:
            self._spent[root] = spent + monotonic() - start

    def check(self) -> None:
        if self._deadline < inf and monotonic() > self._deadline:
            raise OutOfTime
