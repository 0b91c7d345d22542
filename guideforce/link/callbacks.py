"""What code that is not analysed can call on an application object."""

from guideforce.fj import syntax as fj
from guideforce.fj.build import NOTHING, Block
from guideforce.jimple.classes import BRIDGE, PROTECTED, PUBLIC, ClassInfo, MethodInfo
from guideforce.link.classes import Classes
from guideforce.models.default import CALLING_BACK, calling_back
from guideforce.names import NULL, OBJECT, STRING, Field, MethodRef, zero

_RESULTS = Field(CALLING_BACK, "<result>", OBJECT)
"""Stands for the code that was called back for them, and has them now."""
_INERT_ANNOTATIONS = ("java.", "kotlin.", "org.jetbrains.", "org.checkerframework.", "lombok.")
_INERT_WORDS = (
    "Null",
    "Nonnull",
    "Generated",
    "CanIgnore",
    "CheckReturn",
    "VisibleFor",
    "Suppress",
)


class Callbacks:
    def __init__(
        self,
        classes: Classes,
        *,
        knows_application: bool,
        sees_all: bool = False,
    ) -> None:
        self._classes = classes
        self._hierarchy = classes.hierarchy
        self._knows_application = knows_application
        self._sees_all = sees_all
        self._methods: dict[str, list[MethodRef]] = {}
        self._overriders: dict[str, dict[MethodRef, list[str]]] = {}

    def exist_for(self, name: str) -> bool:
        return bool(self._reachable_through(name))

    def overrides_library(self, name: str, library: str) -> bool:
        """Whether the class replaces a method that the library class may call on itself."""
        above = {
            m.ref.descriptor for m in self._hierarchy.methods_of(library) if m.ref.owner != OBJECT
        }
        return any(ref.descriptor in above for ref in self._of_class(name))

    def options(self, name: str, *, keeps_results: bool) -> list[fj.Term]:
        """Each of the calls on `this`, an object of the type, with unknown arguments. Each
        gives the text of its result, which escapes, and may be called back in turn."""
        options: list[fj.Term] = []
        for ref, classes in self._reachable_through(name).items():
            block = Block()
            data = block.primitive("some", STRING, "arg0")
            args = [block.primitive("any", type_, data) for type_ in ref.params]
            result = block.let(fj.Call("virtual", ref, ("this", *args)))
            if keeps_results and zero(ref.returns) == NULL and ref.returns != "void":
                block.do(fj.Set(None, _RESULTS, None, result))
            block.primitive("share", "void", result)
            text = block.primitive("some", STRING, result)
            if zero(ref.returns) == NULL and ref.returns not in ("void", STRING):
                further = calling_back(
                    block.nested(), block.primitive("kept", OBJECT, result), data
                )
                text = block.primitive("some", STRING, text, block.let(further))
            call = block.give(text)
            options.append(fj.If(fj.InstanceOf("this", tuple(classes)), call, NOTHING))
        return options

    def _reachable_through(self, name: str) -> dict[MethodRef, list[str]]:
        """The callbacks of an object of this type, each with the classes that have it."""
        if name not in self._overriders:
            found = self._overriders[name] = {}
            if name in self._classes.application:
                for info in self._classes.below(name):
                    for ref in self._of_class(info.name):
                        owner = ref.owner if self._hierarchy.is_subtype(ref.owner, name) else name
                        found.setdefault(ref._replace(owner=owner), [owner])
                return found
            visible = {m.ref.descriptor for m in self._hierarchy.methods_of(name)}
            is_known = self._hierarchy.is_complete(name) and not self._sees_all
            for info in self._classes.below(name):
                for ref in self._of_class(info.name):
                    if ref.descriptor in visible or not is_known:
                        through = ref._replace(owner=name) if is_known else ref
                        if ref.owner not in found.setdefault(through, []):
                            found[through].append(ref.owner)
        return self._overriders[name]

    def _of_class(self, name: str) -> list[MethodRef]:
        if name not in self._methods:
            application = self._classes.application
            above = list(self._hierarchy.known_supertypes(name))
            outside = [
                info
                for info in above
                if info.name not in application or self._is_public_interface(info)
            ]
            is_complete = self._hierarchy.is_complete(name)
            found = {
                method.ref.descriptor: method.ref
                for info in reversed(above)
                if info.name in application
                for method in info.methods
                if method.is_virtual
                and (
                    self._sees_all
                    or any(_overrides(method, other) for other in outside)
                    or _is_advertised(method)
                    or (not is_complete and method.access & (PUBLIC | PROTECTED))
                )
            }
            self._methods[name] = [ref for ref in found.values() if ref.name != "finalize"]
        return self._methods[name]

    def _is_public_interface(self, info: ClassInfo) -> bool:
        return self._knows_application and info.is_interface and bool(info.access & PUBLIC)


def _overrides(method: MethodInfo, other: ClassInfo) -> bool:
    above = other.by_descriptor.get(method.ref.descriptor)
    is_objects_own = other.name == OBJECT and method.ref.name == "clone"
    return above is not None and above.is_virtual and not is_objects_own


def _is_advertised(method: MethodInfo) -> bool:
    """Frameworks find methods by their annotations."""
    return not method.access & BRIDGE and any(
        not name.startswith(_INERT_ANNOTATIONS) and not any(word in name for word in _INERT_WORDS)
        for name in method.annotations
    )
