"""An estimate, from declarations, of the classes whose code may run. No verdict rests on it."""

from collections.abc import Iterable
from functools import cache

from guideforce.graphs import reachable
from guideforce.jimple.classes import ClassInfo
from guideforce.link.classes import Classes
from guideforce.link.entries import Plan


class Uses:
    def __init__(self, classes: Classes) -> None:
        self._classes = classes
        self._inputs = classes.hierarchy.inputs
        self._declaring: dict[str, list[ClassInfo]] = {}
        for info in self._inputs.values():
            for name in {method.ref.name for method in info.methods if method.is_virtual}:
                self._declaring.setdefault(name, []).append(info)
        self._called = cache(self._find_called)

    def reached(self, plan: Plan) -> list[ClassInfo]:
        """Nearest first."""
        owners: list[ClassInfo | str] = [entry.owner for entry in (*plan.entries, *plan.others)]
        return [node for node in reachable(owners, self._successors) if isinstance(node, ClassInfo)]

    def _successors(self, node: ClassInfo | str) -> Iterable[ClassInfo | str]:
        """Calls are nodes too, as many classes make the same one."""
        if isinstance(node, str):
            return self._called(node)
        return *node.calls, *filter(None, map(self._inputs.get, node.parents))

    def _find_called(self, call: str) -> list[ClassInfo]:
        owner, _, name = call.partition("#")
        found = [self._inputs[owner]] if owner in self._inputs else []
        declaring, below = self._declaring.get(name, []), self._classes.below(owner)
        if len(below) < len(declaring):
            return found + [i for i in below if name in i.by_name and i.name in self._inputs]
        supertypes = self._classes.hierarchy.supertypes
        return found + [info for info in declaring if owner in supertypes(info.name)]
