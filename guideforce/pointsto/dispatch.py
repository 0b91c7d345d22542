"""What a call may run on an unknown object.

If its type is the application's, the class hierarchy says. If it is a library's, the library's own
method runs; that it is one of the application's classes instead is a guess, which is made only if
objects of that class have escaped, or if the object's maker can make them itself.
"""

from collections.abc import Callable
from typing import NamedTuple, final

from guideforce.fj.program import Program
from guideforce.fj.syntax import Method
from guideforce.names import OBJECT, MethodRef
from guideforce.pointsto.callgraph import Site
from guideforce.pointsto.constraints import Guess
from guideforce.pointsto.regions import Group, Unknown


class Target(NamedTuple):
    method: Method
    type: str
    """What the receiver is then known to be."""
    guess: Guess | None = None


@final
class Resolution:
    """The targets of one method on one group of unknown regions. They grow as classes escape."""

    def __init__(self, group: Group, ref: MethodRef) -> None:
        self.group = group
        self.ref = ref
        self.targets: list[Target] = []
        self.sites: dict[Site, None] = {}


@final
class Dispatcher:
    def __init__(self, program: Program, on_target: Callable[[Resolution, Target], None]) -> None:
        self.resolutions: dict[tuple[Group, MethodRef], Resolution] = {}
        self._program = program
        self._on_target = on_target
        self._escaped: set[str] = set()
        self._waiting: dict[str, list[tuple[Resolution, Target | None]]] = {}
        self._news: list[tuple[str, Guess | None]] = []

    def resolve(self, group: Group, ref: MethodRef) -> Resolution:
        resolution = self.resolutions.get((group, ref))
        if resolution is None:
            resolution = self.resolutions[group, ref] = Resolution(group, ref)
            self._fill(resolution)
        return resolution

    def escape(self, name: str, guess: Guess | None) -> None:
        if name not in self._escaped:
            self._escaped.add(name)
            self._news.append((name, guess))

    def catch_up(self) -> bool:
        """Adds the targets that have been waiting for a class to escape. Whether any class has."""
        news, self._news = self._news, []
        for name, guess in news:
            for resolution, waiting in self._waiting.pop(name, ()):
                target = waiting._replace(guess=guess) if waiting else self._own(resolution, name)
                if target is not None:
                    resolution.targets.append(target)
                    self._on_target(resolution, target)
        return bool(news)

    def _fill(self, resolution: Resolution) -> None:
        program, example, ref = self._program, resolution.group.example, resolution.ref
        assert type(example) is Unknown
        for type_, method, only_if_escaped in program.candidates(example.type, ref):
            if only_if_escaped and type_ not in self._escaped:
                self._waiting.setdefault(type_, []).append((resolution, Target(method, type_)))
            else:
                resolution.targets.append(Target(method, type_))
        if example.type == ref.owner == OBJECT and not (example.is_foreign or example.is_merged):
            return  # Where a library keeps the application's object, stage 1 has it there too.
        for name, only_if_escaped in program.implementers(example.type, ref):
            if name not in self._escaped and (only_if_escaped or not example.is_foreign):
                self._waiting.setdefault(name, []).append((resolution, None))
            elif target := self._own(resolution, name):
                resolution.targets.append(target)

    def _own(self, resolution: Resolution, name: str) -> Target | None:
        method = self._program.select(name, resolution.ref)
        if method is None or any(method is each.method for each in resolution.targets[:1]):
            return None
        known = resolution.group.example.type
        known = resolution.ref.owner if known == OBJECT else known
        return Target(method, name, Guess(f"a {known} of unknown origin may be a {name}"))
