"""The classes of which an unknown reference may lead to an object that the program made."""

from collections.abc import Iterable

from guideforce.fj.program import Program
from guideforce.inference.heap.cells import Dependencies, Readers
from guideforce.names import OBJECT


class ExposedClasses:
    def __init__(self, program: Program, dependencies: Dependencies) -> None:
        self._program = program
        self._dependencies = dependencies
        self._names: set[str] = set()
        self._below: dict[str, tuple[str, ...]] = {}
        self._readers: dict[str, Readers] = {}

    def has(self, name: str) -> bool:
        if name not in self._names:
            self._dependencies.watch(self._readers.setdefault(name, {}))
        return name in self._names

    def below(self, type_: str) -> tuple[str, ...]:
        """Those that dispatch on the type would not find by itself: a library's, whose models may
        differ from the type's own; and below Object, the classes of the merged callbacks."""
        self._dependencies.watch(self._readers.setdefault(type_, {}))
        return self._below.get(type_, ())

    def known(self) -> list[str]:
        return sorted({*self._names, *self._below})

    def watched(self) -> list[str]:
        return [name for name, readers in self._readers.items() if readers]

    def about(self, name: str) -> tuple[bool, tuple[str, ...]]:
        """`has` and `below`, for no typing."""
        return name in self._names, self._below.get(name, ())

    def add(self, name: str) -> None:
        if name in self._names:
            return
        self._names.add(name)
        self._dependencies.changed(self._readers.get(name, {}))
        for above in () if self._program.is_application(name) else self._program.supertypes(name):
            if above != OBJECT and not (above == name and self._program.is_immutable(name)):
                self.list_below(above, [name])

    def list_below(self, type_: str, names: Iterable[str]) -> None:
        known = self._below.get(type_, ())
        if (listed := tuple(dict.fromkeys([*known, *names]))) != known:
            self._below[type_] = listed
            self._dependencies.changed(self._readers.get(type_, {}))
