"""Resolves the short names in a model's FJ."""

from guideforce.errors import suggest
from guideforce.fj import syntax as fj
from guideforce.fj.parser import ParseError, Scope
from guideforce.jimple.classes import BRIDGE, FINAL, ClassInfo
from guideforce.jimple.hierarchy import Hierarchy
from guideforce.models.catalogue import INTERNAL, Catalogue
from guideforce.names import MODEL_PACKAGE, OBJECT, PRIMITIVE_TYPES, Field, MethodRef, is_array

HELPERS = f"{MODEL_PACKAGE}Helpers"
_DEEPEST = 50
_PACKAGES = (
    "java.lang", "java.util", "java.util.function", "java.util.stream", "java.util.concurrent",
    "java.io",
)  # fmt: skip


class ModelClasses:
    """The classes of the objects that models make. Each stands for some class of the library."""

    def __init__(self, catalogue: Catalogue, hierarchy: Hierarchy) -> None:
        self.catalogue = catalogue
        self.hierarchy = hierarchy
        self._types: dict[str, str] = {}
        self._depth = 0
        hierarchy.made_up = self._declaration

    def type(self, name: str) -> str:
        if name not in self._types:
            if self._depth == _DEEPEST:
                raise ParseError(
                    f"the type '{name[:40]}' extends itself, or is more than {_DEEPEST} levels deep"
                )
            self._depth += 1
            try:
                self._types[name] = self._type(name)
            finally:
                self._depth -= 1
        return self._types[name]

    def standing_for(self, type_: str) -> str:
        """A class for objects of which only this supertype is known."""
        info = self.hierarchy.get(type_)
        if is_array(type_) or type_.startswith(MODEL_PACKAGE) or (info and info.access & FINAL):
            return type_
        return MODEL_PACKAGE + type_

    def _type(self, name: str) -> str:
        if is_array(name):
            return f"{self.type(name[:-2])}[]"
        if "." in name or name in PRIMITIVE_TYPES:
            return name
        if (parents := self.catalogue.parents.get(MODEL_PACKAGE + name)) is not None:
            for parent in parents:
                self.type(parent)
            return MODEL_PACKAGE + name
        for package in _PACKAGES:
            if self.hierarchy.exists(f"{package}.{name}"):
                return f"{package}.{name}"
        raise ParseError(f"the class '{name}' is not known; give its full name")

    def _declaration(self, name: str) -> ClassInfo | None:
        """It follows from the name, so it does not matter which models have been compiled."""
        if not name.startswith(MODEL_PACKAGE):
            return None
        stood_for = name.removeprefix(MODEL_PACKAGE)
        parents = [self.type(each) for each in self.catalogue.parents.get(name, ())]
        if not parents and "." not in stood_for and not self.hierarchy.exists(stood_for):
            return None
        first, *others = parents or [stood_for]
        if (info := self.hierarchy.get(first)) and info.is_interface:
            return ClassInfo(name, OBJECT, (first, *others), 0)
        return ClassInfo(name, first, tuple(others), 0)


class ModelScope(Scope):
    def __init__(self, classes: ModelClasses, result: str) -> None:
        self.result = result
        self._classes = classes
        self._catalogue = classes.catalogue

    def type(self, name: str) -> str:
        return self._classes.type(name)

    def allocated(self, type_: str) -> str:
        return self._classes.standing_for(type_)

    def helper(self, name: str, arity: int) -> MethodRef | None:
        helper = self._catalogue.helpers.get(name)
        if helper and len(helper.params) != arity:
            raise ParseError(f"'{name}' takes {len(helper.params)} operands")
        return MethodRef(HELPERS, name, (OBJECT,) * arity, OBJECT) if helper else None

    def method(self, owner: str, name: str, arity: int) -> MethodRef:
        if name.startswith(INTERNAL):
            return super().method(owner, name, arity)
        methods = [m for m in self._classes.hierarchy.methods_of(owner) if not m.access & BRIDGE]
        fitting = [m.ref for m in methods if m.ref.name == name and len(m.ref.params) == arity]
        general = [ref for ref in fitting if set(ref.params) <= {OBJECT}] or fitting
        if not general:
            advice = suggest(name, (m.ref.name for m in methods))
            raise ParseError(f"{owner} has no method '{name}' with {arity} parameters{advice}")
        if len({ref.params for ref in general}) > 1:
            raise ParseError(f"{owner}#{name} is overloaded; write it as {name}:(types)result")
        return general[0]._replace(owner=owner)

    def field(self, owner: str, name: str) -> Field:
        return Field(owner, name, OBJECT)

    def model_field(self, name: str) -> Field:
        if name in self._catalogue.fields:
            return Field("", name, self.type(self._catalogue.fields[name]))
        return fj.LENGTH if name == fj.LENGTH.name else Field("", name, OBJECT)
