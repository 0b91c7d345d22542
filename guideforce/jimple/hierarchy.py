"""Subtyping, resolution and selection as the JVM defines them (JVMS 5.4.3, 5.4.5, 5.4.6).

Classes may be missing, so a question may have the answer None, for "maybe".
"""

from collections.abc import Callable, Container, Iterable, Iterator

from guideforce.graphs import reachable
from guideforce.jimple.classes import (
    ABSTRACT,
    FINAL,
    NATIVE,
    PRIVATE,
    PROTECTED,
    PUBLIC,
    ClassInfo,
    FieldInfo,
    MethodInfo,
)
from guideforce.names import OBJECT, PRIMITIVE_TYPES, Field, MethodRef, is_array, package_of

_ABOVE_ARRAYS = ("java.lang.Cloneable", "java.io.Serializable", OBJECT)


class Hierarchy:
    def __init__(
        self, inputs: Iterable[ClassInfo], library: Callable[[str], ClassInfo | None]
    ) -> None:
        self.inputs = {info.name: info for info in sorted(inputs, key=lambda info: info.name)}
        """The classes whose code is analysed."""
        self.made_up: Callable[[str], ClassInfo | None] = lambda name: None
        """Is asked first for a class that is not an input. The library models have such classes."""
        self._library = library
        self._classes: dict[str, ClassInfo | None] = dict(self.inputs)
        self._supertypes: dict[str, dict[str, None]] = {}
        self._subtypes: dict[tuple[str, str], bool | None] = {}
        self._superclasses: dict[str, list[str]] = {}
        self._complete: dict[str, bool] = {}
        self._named: dict[tuple[str, str], list[MethodInfo]] = {}
        self._selected: dict[tuple[str, MethodRef], MethodInfo | None] = {}
        self._resolved: dict[MethodRef, MethodInfo | None] = {}

    def exists(self, name: str) -> bool:
        return self.get(name) is not None

    def get(self, name: str) -> ClassInfo | None:
        if name not in self._classes:
            self._classes[name] = (
                (self.made_up(name) or self._library(name)) if _is_class(name) else None
            )
        return self._classes[name]

    def define(self, info: ClassInfo) -> None:
        """Adds a class that has no class file, such as a lambda's."""
        self._classes[info.name] = info

    def superclasses(self, name: str) -> list[str]:
        """The class and its superclasses, upwards, as far as they are known."""

        def parent(name: str) -> tuple[str, ...]:
            info = self.get(name)
            return (info.superclass,) if info and info.superclass else ()

        if name not in self._superclasses:
            found = [name, OBJECT] if is_array(name) else reachable([name], parent)
            self._superclasses[name] = found
        return self._superclasses[name]

    def supertypes(self, name: str) -> dict[str, None]:
        """The type, its superclasses, then its interfaces, and Object last."""
        found = self._supertypes.get(name)
        if found is None:
            if is_array(name):
                above = [name, *_ABOVE_ARRAYS]
            else:
                above = reachable(self.superclasses(name), self._parents)
            found = dict.fromkeys([*(each for each in above if each != OBJECT), OBJECT])
            self._supertypes[name] = found
        return found

    def known_supertypes(self, name: str) -> Iterator[ClassInfo]:
        return filter(None, map(self.get, self.supertypes(name)))

    def is_complete(self, name: str) -> bool:
        if name not in self._complete:
            above = self.supertypes(name)
            self._complete[name] = all(is_array(each) or self.get(each) for each in above)
        return self._complete[name]

    def is_subtype(self, name: str, of: str) -> bool | None:
        key = name, of
        if key not in self._subtypes:
            self._subtypes[key] = self._is_subtype(name, of)
        return self._subtypes[key]

    def may_overlap(self, one: str, other: str) -> bool:
        """Whether some object may have both types."""
        if self.is_subtype(one, other) is not False or self.is_subtype(other, one) is not False:
            return True
        if is_array(one) and is_array(other):
            return self.may_overlap(one[:-2], other[:-2])
        first, second = self.get(one), self.get(other)
        if first is None or second is None or (first.access | second.access) & FINAL:
            return False
        return first.is_interface or second.is_interface

    def resolve_method(self, ref: MethodRef) -> MethodInfo | None:
        """The declaration that a call names, or None if it is not in any known class."""
        if ref not in self._resolved:
            self._resolved[ref] = self._resolve_method(ref)
        return self._resolved[ref]

    def select(self, name: str, ref: MethodRef) -> MethodInfo | None:
        """The method that a virtual call runs on an object of exactly this class.

        The result is abstract if nothing implements it, and None if it is not declared anywhere.
        """
        if (name, ref) not in self._selected:
            self._selected[name, ref] = self._select(name, ref)
        return self._selected[name, ref]

    def special(self, caller: str, ref: MethodRef) -> MethodRef:
        """What `invokespecial` runs: whichever superclass it names, it looks from the nearest."""
        above = self.superclasses(caller)
        if ref.name == "<init>" or ref.owner not in above[2:]:
            return ref
        nearest = ref._replace(owner=above[1])
        return ref if self.resolve_method(nearest) == self.resolve_method(ref) else nearest

    def resolve_field(self, ref: Field) -> tuple[ClassInfo, FieldInfo] | None:
        """Looks in the class, then in each interface with all above it, then in the superclass."""
        pending, seen = [ref.owner], set()
        while pending:
            name = pending.pop()
            if name not in seen and (info := self.get(name)):
                seen.add(name)
                for field in info.fields:
                    if (field.name, field.type) == (ref.name, ref.type):
                        return info, field
                pending += filter(None, (info.superclass, *reversed(info.interfaces)))
        return None

    def methods_of(self, name: str, among: Container[str] | None = None) -> Iterator[MethodInfo]:
        """The methods that the class declares, and those of its supertypes that it may inherit."""
        for info in self.known_supertypes(name):
            if among is None or info.name in among:
                yield from (
                    info.methods if info.name == name else filter(_is_inherited, info.methods)
                )

    def methods_named(self, name: str, method: str) -> list[MethodInfo]:
        if (name, method) not in self._named:
            self._named[name, method] = [
                each
                for info in self.known_supertypes(name)
                for each in info.by_name.get(method, ())
                if info.name == name or _is_inherited(each)
            ]
        return self._named[name, method]

    def _parents(self, name: str) -> tuple[str, ...]:
        info = self.get(name)
        return info.parents if info else ()

    def _is_subtype(self, name: str, of: str) -> bool | None:
        if name in PRIMITIVE_TYPES or of in PRIMITIVE_TYPES:
            return name == of
        if of in self.supertypes(name):
            return True
        if is_array(name) or is_array(of):
            return is_array(name) and is_array(of) and self.is_subtype(name[:-2], of[:-2])
        if self.is_complete(name):
            return False
        above = self.get(of)
        if above is None:
            return None
        if above.access & FINAL or name in self.supertypes(of):
            return False
        reaches_object = self.superclasses(name)[-1] == OBJECT
        return False if reaches_object and not above.is_interface else None

    def _resolve_method(self, ref: MethodRef) -> MethodInfo | None:
        owner = self.get(ref.owner)
        for info in filter(None, map(self.get, self.superclasses(ref.owner))):
            if method := info.by_descriptor.get(ref.descriptor):
                if owner and owner.is_interface and not (info is owner or method.access & PUBLIC):
                    break  # An interface has only the public methods of Object.
                return method
            if ref.name == "<init>":
                return None
            if info.name in ("java.lang.invoke.MethodHandle", "java.lang.invoke.VarHandle"):
                for method in info.methods:
                    if method.ref.name == ref.name and method.access & NATIVE:
                        return MethodInfo(ref, method.access, throws=method.throws)
        return self._from_interfaces(ref.owner, ref)

    def _select(self, name: str, ref: MethodRef) -> MethodInfo | None:
        resolved = self.resolve_method(ref)
        if resolved is not None and resolved.access & PRIVATE:
            return resolved
        descriptor = ref.descriptor
        declared = [
            method
            for info in filter(None, map(self.get, self.superclasses(name)))
            if (method := info.by_descriptor.get(descriptor)) and method.is_virtual
        ]
        if resolved in declared:  # What stands above it cannot override it, nor pass that on.
            del declared[declared.index(resolved) + 1 :]
        selected = None
        overridden = [] if resolved is None else [resolved]
        for method in reversed(declared):
            if not overridden or any(_can_override(method, above) for above in overridden):
                overridden.append(method)
                selected = method
        return selected or self._from_interfaces(name, ref)

    def _from_interfaces(self, name: str, ref: MethodRef) -> MethodInfo | None:
        """A maximally specific superinterface method, with a body if there is such a one."""
        found = [
            method
            for info in self.known_supertypes(name)
            if info.is_interface
            and (method := info.by_descriptor.get(ref.descriptor))
            and method.is_virtual
        ]
        specific = [
            method
            for method in found
            if not any(
                other is not method and method.ref.owner in self.supertypes(other.ref.owner)
                for other in found
            )
        ]
        return min(specific, key=lambda method: method.access & ABSTRACT, default=None)


def _is_inherited(method: MethodInfo) -> bool:
    return not (method.access & PRIVATE or method.ref.name[0] == "<")


def _can_override(method: MethodInfo, above: MethodInfo) -> bool:
    same_package = package_of(method.ref.owner) == package_of(above.ref.owner)
    return same_package or bool(above.access & (PUBLIC | PROTECTED))


def _is_class(name: str) -> bool:
    return not is_array(name) and name not in PRIMITIVE_TYPES
