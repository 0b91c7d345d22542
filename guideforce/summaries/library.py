"""The library's classes as summaries see them, and a note of which ones were consulted."""

from collections.abc import Iterable
from typing import Protocol

from guideforce.jimple import syntax as j
from guideforce.jimple.classes import (
    FINAL,
    PRIVATE,
    SYNTHETIC,
    ClassInfo,
    DynamicSite,
    FieldInfo,
    MethodInfo,
)
from guideforce.jimple.hierarchy import Hierarchy
from guideforce.models.catalogue import Catalogue, Line
from guideforce.models.compiler import Library
from guideforce.names import MODEL_PACKAGE, OBJECT, Field, MethodRef
from guideforce.summaries import budget
from guideforce.summaries.budget import NoSummary
from guideforce.summaries.dominance import Outline
from guideforce.summaries.values import DATA

_STATELESS = frozenset(
    {OBJECT, "java.lang.Comparable", "java.lang.Iterable", "java.lang.Record", "java.lang.Enum"}
)
"""Their models use nothing that a subclass's code can read or write."""
_LOGGERS = (
    "java.util.logging.Logger", "org.slf4j.Logger", "org.apache.commons.logging.Log",
    "org.apache.log4j.Category", "org.apache.logging.log4j.Logger",
)  # fmt: skip


class Bytecode(Protocol):
    """The classes that are not inputs. One that is damaged is as good as missing."""

    def declarations(self, name: str) -> ClassInfo | None: ...

    def excerpt(
        self, method: MethodInfo, longest: int
    ) -> tuple[j.Body, tuple[DynamicSite, ...]] | None: ...

    def digest(self, name: str) -> str: ...


class LibraryCode:
    def __init__(self, bytecode: Bytecode, catalogue: Catalogue) -> None:
        self.consulted: set[str] = set()
        """The classes on which the answers have depended since it was last cleared."""
        self._bytecode = bytecode
        self._hierarchy = Hierarchy((), bytecode.declarations)
        self._models = Library(catalogue, self._hierarchy)
        self._modelled = (catalogue.classes.keys() | catalogue.immutable) - _STATELESS
        self._modelled |= {name for name, _ in catalogue.user_lines}
        self._modelled |= {name.partition("#")[0] for name in catalogue.real_fields}
        self._constant = {*catalogue.immutable, *_LOGGERS, "java.lang.Enum"}
        self._bodies: dict[MethodRef, tuple[Outline, tuple[DynamicSite, ...]] | None] = {}

    def supertypes(self, name: str) -> dict[str, None]:
        found = self._hierarchy.supertypes(name)
        self.consulted.update(found)
        return found

    def are_related(self, one: str, other: str) -> bool:
        return one in self.supertypes(other) or other in self.supertypes(one)

    def is_final(self, name: str) -> bool:
        self.consulted.add(name)
        info = self._hierarchy.get(name)
        return bool(info and info.access & FINAL)

    def is_constant(self, name: str) -> bool:
        """Whether library code keeps nothing in an object of this type once it is made."""
        above = self.supertypes(name)
        return name in DATA or not self._constant.isdisjoint(above)

    def may_retain(self, name: str) -> bool:
        """Whether the default takes some static method of the class to keep what it is given."""
        self.consulted.add(name)
        info = self._hierarchy.get(name)
        return info is None or any(
            each.ref.params and (each.ref.returns == "void" or not DATA.issuperset(each.ref.params))
            for each in info.methods
            if each.is_static and not each.access & (PRIVATE | SYNTHETIC)
        )

    def is_unmodelled(self, name: str) -> bool:
        """Whether the state of its objects is in their own fields, and none of it in a model's."""
        is_plain = self._modelled.isdisjoint(self.supertypes(name))
        return is_plain and self._hierarchy.is_complete(name) and not name.startswith(MODEL_PACKAGE)

    def resolve(self, ref: MethodRef) -> MethodInfo:
        self.supertypes(ref.owner)
        method = self._hierarchy.resolve_method(ref)
        if method is None or not self._hierarchy.is_complete(ref.owner):
            raise NoSummary("a missing class")
        return method

    def select(self, name: str, ref: MethodRef) -> MethodInfo | None:
        self.supertypes(name)
        return self._hierarchy.select(name, ref)

    def special(self, caller: str, ref: MethodRef) -> MethodRef:
        self.supertypes(caller)
        return self._hierarchy.special(caller, ref)

    def field(self, ref: Field) -> tuple[ClassInfo, FieldInfo]:
        self.supertypes(ref.owner)
        if found := self._hierarchy.resolve_field(ref):
            return found
        raise NoSummary("a missing class")

    def model(self, receivers: Iterable[str], method: MethodInfo) -> Line | None:
        types = {above: None for name in receivers for above in self.supertypes(name)}
        return self._models.find(types, method.ref, static=method.is_static)

    def body(self, method: MethodInfo) -> tuple[Outline, tuple[DynamicSite, ...]]:
        self.consulted.add(method.ref.owner)
        if method.ref not in self._bodies:
            found = self._bytecode.excerpt(method, budget.LONGEST_METHOD)
            self._bodies[method.ref] = found and (Outline(found[0]), found[1])
        if body := self._bodies[method.ref]:
            return body
        raise NoSummary("a long, native or unreadable method")
