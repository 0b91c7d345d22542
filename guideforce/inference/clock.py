"""The time that each root has used of its timeout."""

from collections.abc import Hashable
from math import inf
from time import monotonic


class OutOfTime(Exception):
    pass


class Clock:
    def __init__(self, timeout: float | None) -> None:
        self._timeout = inf if timeout is None else timeout
        self._deadline = inf
        self._root: Hashable = None
        self._left: dict[Hashable, float] = {}
        self.has_run_out = False

    def start(self, root: Hashable) -> None:
        if self._timeout < inf:
            self._root = root
            self._deadline = monotonic() + self._left.get(root, self._timeout)

    def stop(self) -> None:
        if self._timeout < inf:
            self._left[self._root] = self._deadline - monotonic()

    def check(self) -> None:
        if self._deadline < inf and monotonic() > self._deadline:
            self.has_run_out = True
            raise OutOfTime
