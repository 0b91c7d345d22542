"""Which methods a call may run, by what is known of its receiver."""

from collections.abc import Iterator
from functools import cache

from guideforce.fj import syntax as fj
from guideforce.fj.program import Candidate
from guideforce.jimple.classes import ABSTRACT, FINAL, PRIVATE, ClassInfo, MethodInfo
from guideforce.link.classes import Classes, World
from guideforce.link.jdk.proxies import PROXY
from guideforce.link.methods import Methods
from guideforce.models.default import CALLBACK
from guideforce.names import MODEL_PACKAGE, OBJECT, MethodRef, is_array
from guideforce.summaries.summaries import Binding

_MOST_NAMED = 32
"""Classes that are told apart as receivers of a method that they inherit from Object."""


class Dispatch:
    """Answers the questions of the same names in `fj.program.Program`."""

    def __init__(self, classes: Classes, methods: Methods, world: World) -> None:
        self._classes = classes
        self._hierarchy = classes.hierarchy
        self._application = classes.application
        self._methods = methods
        self._world = world
        self._targets: dict[tuple[str, MethodRef], fj.Method] = {}
        self.is_subtype = cache(self._is_subtype)
        self.select = cache(self._select)
        self.candidates = cache(self._candidates)
        self.implementers = cache(self._implementers)

    def target(self, call: fj.Call, caller: str) -> fj.Method:
        ref, is_static = call.method, call.kind == "static"
        is_super = not is_static and ref.name != "<init>" and caller in self._application
        receiver = caller if is_super else ref.owner
        if (receiver, ref) not in self._targets:
            info = (
                None if ref.owner.startswith(MODEL_PACKAGE) else self._hierarchy.resolve_method(ref)
            )
            self._targets[receiver, ref] = self._methods.of(
                receiver, ref, info, static=is_static, binding=Binding.DIRECT
            )
        return self._targets[receiver, ref]

    def _is_subtype(self, name: str, of: str) -> bool | None:
        """An object that a model makes may be of any library class that fits."""
        answer = self._hierarchy.is_subtype(name, of)
        if answer or not name.startswith(MODEL_PACKAGE) or of.startswith(MODEL_PACKAGE):
            return answer
        above, info = self._hierarchy.get(of), self._hierarchy.get(name)
        if name == PROXY:
            return None if above is None or above.is_interface else False
        if of in self._application or is_array(of) or info is None:
            return False
        parents = [each for each in info.parents if each != OBJECT]
        return None if all(self._hierarchy.may_overlap(each, of) for each in parents) else False

    def _select(
        self, name: str, ref: MethodRef, binding: Binding = Binding.EXACT
    ) -> fj.Method | None:
        if ref in self._methods.callbacks:
            return self._methods.callback(name, ref, keeps_results=ref != CALLBACK)
        if self.is_subtype(name, ref.owner) is False:
            return None
        info = self._hierarchy.select(name, ref) or self._hierarchy.resolve_method(ref)
        if name == PROXY and not (info and info.access & FINAL):
            return self._methods.proxy(info or MethodInfo(ref, 0), is_certain=True)
        if info and info.access & ABSTRACT and info.ref.owner in self._application:
            return self._methods.unwritten(info)
        return self._methods.of(name, ref, info, static=False, binding=binding)

    def _candidates(self, name: str, ref: MethodRef) -> list[Candidate]:
        if ref in self._methods.callbacks:
            if name not in self._application:
                return []
            return [Candidate(name, self._methods.callback(name, ref, keeps_results=True))]
        hierarchy = self._hierarchy
        if name.startswith(MODEL_PACKAGE) and (method := self.select(name, ref)):
            return [Candidate(name, method)]
        base = name if hierarchy.is_subtype(name, ref.owner) else ref.owner
        declared = hierarchy.select(base, ref) or hierarchy.resolve_method(ref)
        if (
            declared
            and declared.access & (PRIVATE | FINAL)
            and declared.ref.owner in self._application
        ):
            return [Candidate(base, self._methods.of(base, ref, declared, static=False))]
        found = self._in_application(name, base, ref) if base in self._application else []
        if base not in self._application:
            found.append(Candidate(base, self._methods.of(base, ref, declared, static=False)))
        elif declared is None or declared.ref.owner not in self._application:
            is_open = declared and self._classes.may_be_overridden(base, declared, self._world)
            if is_open or not found:
                found.append(Candidate(base, self._methods.of(base, ref, declared, static=False)))
        else:
            found += self._unwritten(base, declared, is_alone=all(c.only_if_escaped for c in found))
        if self._may_be_left_open(ref) and (damaged := self._methods.of_damaged_class(ref)):
            found.append(Candidate(base, damaged))
        info = hierarchy.get(base)
        is_final = declared and declared.access & FINAL
        may_be_proxy = base in self._application or self._world >= World.CHOSEN
        if info and info.is_interface and self._has_proxies and may_be_proxy and not is_final:
            proxy = self._methods.proxy(declared or MethodInfo(ref, 0), is_certain=False)
            found.append(Candidate(PROXY, proxy, only_if_escaped=True))
        return found

    def _may_be_left_open(self, ref: MethodRef) -> bool:
        """Whether it is abstract, and the caller may have chosen the receiver's class. A container
        gives its own objects for the types of libraries."""
        owner, method = self._hierarchy.get(ref.owner), self._hierarchy.resolve_method(ref)
        is_abstract = (owner and owner.is_interface) or (method and method.access & ABSTRACT)
        is_callers = self._world >= World.CHOSEN or ref.owner in self._application
        return bool(is_abstract) and is_callers and self._world != World.PROGRAM

    def _implementers(self, name: str, ref: MethodRef) -> list[tuple[str, bool]]:
        base = name if self._hierarchy.is_subtype(name, ref.owner) else ref.owner
        if base in self._application or name.startswith(MODEL_PACKAGE):
            return []
        return [(info.name, self._is_hidden(info)) for info in self._receivers(name, base, ref)]

    def _in_application(self, name: str, base: str, ref: MethodRef) -> list[Candidate]:
        found: dict[Candidate, None] = {}
        are_many = len(self._classes.below(base)) > _MOST_NAMED
        for info in self._receivers(name, base, ref):
            if method := self.select(info.name, ref, Binding.OPEN):
                selected, is_hidden = self._hierarchy.select(info.name, ref), self._is_hidden(info)
                is_own = selected is not None and selected.ref.owner in self._application
                owner = method.ref.owner if is_own else info.name
                type_ = owner if self._hierarchy.is_subtype(owner, base) else base
                if are_many and selected and selected.ref.owner == OBJECT:
                    type_, is_hidden = base, False
                found[Candidate(info.name if is_hidden else type_, method, is_hidden)] = None
        return list(found)

    def _receivers(self, name: str, base: str, ref: MethodRef) -> Iterator[ClassInfo]:
        """The application's classes that an object of both types may be of."""
        hierarchy = self._hierarchy
        for info in (*self._classes.below(base), *self._classes.perhaps_below(base)):
            if info.is_concrete and hierarchy.is_subtype(info.name, name) is not False:
                selected = hierarchy.select(info.name, ref)
                is_own = selected is not None and selected.ref.owner in self._application
                if is_own or hierarchy.is_subtype(info.name, base):
                    yield info

    def _is_hidden(self, info: ClassInfo) -> bool:
        """Whether others can only be given objects of the class, as of a lambda's."""
        return info.is_local and self._world != World.CHOSEN

    def _unwritten(self, base: str, declared: MethodInfo, *, is_alone: bool) -> list[Candidate]:
        """What an object of a class that is not among the inputs may do."""
        found = []
        is_abstract = declared.access & ABSTRACT
        if self._classes.may_be_overridden(base, declared, self._world) or (
            is_alone and is_abstract
        ):
            found.append(Candidate(base, self._methods.unwritten(declared)))
        if not is_abstract and (is_alone or self._world >= World.CHOSEN):
            found.append(
                Candidate(base, self._methods.of(base, declared.ref, declared, static=False))
            )
        return found

    @property
    def _has_proxies(self) -> bool:
        return "newProxyInstance" in self._classes.called
