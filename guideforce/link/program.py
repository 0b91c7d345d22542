"""The inputs, the library and the guidelines, as one FJ program."""

from collections.abc import Sequence
from functools import cache

from guideforce.fj import syntax as fj
from guideforce.fj.program import Candidate
from guideforce.guideline.model import Guideline
from guideforce.jimple.classes import ABSTRACT, FINAL, PRIVATE, MethodInfo
from guideforce.link.callbacks import Callbacks
from guideforce.link.classes import Classes, World
from guideforce.link.components import Components
from guideforce.link.identity import Identity
from guideforce.link.initialisation import Initialisation
from guideforce.link.methods import Methods
from guideforce.link.proxies import PROXY
from guideforce.link.watching import Watcher
from guideforce.models.compiler import Library
from guideforce.models.default import ANY_METHOD, CALLBACK, CLIENT_CALLBACK
from guideforce.names import MODEL_PACKAGE, OBJECT, Const, Field, MethodRef, is_array
from guideforce.translate.translator import Translator

_MOST_NAMED = 32
"""Classes that are told apart as receivers of a method that they inherit from Object."""


class JavaProgram:
    def __init__(
        self,
        classes: Classes,
        translator: Translator,
        library: Library,
        components: Components,
        guidelines: Sequence[Guideline],
        world: World,
        damaged: dict[str, str],
    ) -> None:
        self._classes = classes
        self._hierarchy = classes.hierarchy
        self._library = library
        self._components = components
        self._world = world
        self._damaged = damaged
        self._callbacks = {
            CALLBACK: Callbacks(classes, knows_application=False),
            ANY_METHOD: Callbacks(classes, knows_application=True, sees_all=True),
            CLIENT_CALLBACK: Callbacks(classes, knows_application=world >= World.CHOSEN),
        }
        self._initialisation = Initialisation(classes, translator.statics, world)
        for pattern in (each for guideline in guidelines for each in guideline.patterns()):
            if (
                pattern.owner in library.catalogue.parents
            ):  # A model's class exists once it is named.
                library.classes.type(pattern.owner.removeprefix(MODEL_PACKAGE))
        watcher = Watcher(classes, guidelines)
        self._methods = Methods(classes, translator, library, self._callbacks, watcher, damaged)
        identity = Identity(classes, library.catalogue, guidelines)
        self.has_acquired_subjects = bool(identity.acquired)
        self.is_stable = cache(identity.is_stable)
        self.leads_to_subject = cache(lambda name: identity.leads_to_subject(name))
        self.is_refillable = cache(self._is_refillable)
        self._targets: dict[tuple[str, MethodRef], fj.Method] = {}
        # The inference asks the same questions over and over, and tells methods apart by identity.
        self.is_subtype = cache(self._is_subtype)
        self.supertypes = self._hierarchy.supertypes
        self.may_overlap = cache(self._hierarchy.may_overlap)
        self.is_immutable = cache(self._is_immutable)
        self.declares_exceptions = cache(self._declares_exceptions)
        self.calls_back = cache(self._calls_back)
        self.select = cache(self._select)
        self.candidates = cache(self._candidates)
        self.initialiser = cache(self._initialiser)
        self.initial_values = cache(self._initial_values)
        self._constructors = cache(self._initialisation.constructors)

    def is_application(self, name: str) -> bool:
        return name in self._classes.application

    def is_own_class(self, name: str) -> bool:
        return self.is_application(name) and not self._classes.application[name].is_interface

    def is_hidden(self, name: str) -> bool:
        return self.is_application(name) and self._classes.application[name].is_local

    def is_finite_iterator(self, name: str) -> bool:
        return name in self._library.catalogue.finite

    def _is_refillable(self, name: str) -> bool:
        """Other collections fail at once, or iterate over a snapshot."""
        above, info = self._hierarchy.supertypes(name), self._hierarchy.get(name)
        if (
            "java.util.List" in above
            or not {"java.util.Collection", "java.util.Map"} & above.keys()
        ):
            return False
        is_open = info is None or not info.is_concrete or not name.startswith("java.")
        return is_open or name.startswith("java.util.concurrent.")

    def equals_only_itself(self, name: str) -> bool:
        equals = self._hierarchy.select(name, MethodRef(OBJECT, "equals", (OBJECT,), "boolean"))
        is_plain = equals is not None and equals.ref.owner in (OBJECT, "java.lang.Enum")
        return is_plain and self.is_application(name) and self._hierarchy.is_complete(name)

    def is_stand_in(self, name: str) -> bool:
        return name.startswith((MODEL_PACKAGE, "java.util.Optional"))

    def keeps_objects(self, name: str) -> bool:
        is_third_party = not name.startswith(("java.", MODEL_PACKAGE)) and not is_array(name)
        return is_third_party and not self.is_application(name)

    def specialise(self, method: fj.Method, constants: Sequence[Const | None]) -> fj.Method:
        return self._methods.specialise(method, constants)

    def target(self, call: fj.Call, caller: str) -> fj.Method:
        ref, is_static = call.method, call.kind == "static"
        is_super = not is_static and ref.name != "<init>" and self.is_application(caller)
        receiver = caller if is_super else ref.owner
        if (receiver, ref) not in self._targets:
            info = (
                None if ref.owner.startswith(MODEL_PACKAGE) else self._hierarchy.resolve_method(ref)
            )
            self._targets[receiver, ref] = self._methods.of(receiver, ref, info, static=is_static)
        return self._targets[receiver, ref]

    def constructors(self, field: Field) -> Sequence[fj.Method] | None:
        if self._methods.serialisation.restores(field):
            return None
        if field.owner in self._classes.lambdas:
            return None if self._world >= World.CHOSEN else ()
        owner = self._hierarchy.inputs.get(field.owner)
        return (owner and self._constructors(owner)) or None

    def _is_subtype(self, name: str, of: str) -> bool | None:
        """An object that a model makes may be of any library class that fits."""
        answer = self._hierarchy.is_subtype(name, of)
        if answer or not name.startswith(MODEL_PACKAGE) or of.startswith(MODEL_PACKAGE):
            return answer
        above, info = self._hierarchy.get(of), self._hierarchy.get(name)
        if name == PROXY:
            return None if above is None or above.is_interface else False
        if self.is_application(of) or is_array(of) or info is None:
            return False
        parents = [each for each in info.parents if each != OBJECT]
        return None if all(self._hierarchy.may_overlap(each, of) for each in parents) else False

    def _declares_exceptions(self, ref: MethodRef) -> bool:
        info = None if ref.owner.startswith(MODEL_PACKAGE) else self._hierarchy.resolve_method(ref)
        return bool(info and info.throws)

    def _is_immutable(self, name: str) -> bool:
        immutable = self._library.catalogue.immutable
        return not self.is_application(name) and not immutable.isdisjoint(
            self._hierarchy.supertypes(name)
        )

    def _calls_back(self, name: str) -> bool:
        return name != PROXY and self._callbacks[CLIENT_CALLBACK].exist_for(name)

    def _select(self, name: str, ref: MethodRef) -> fj.Method | None:
        if ref in self._callbacks:
            return self._methods.callback(name, ref, keeps_results=ref != CALLBACK)
        if self.is_subtype(name, ref.owner) is False:
            return None
        info = self._hierarchy.select(name, ref) or self._hierarchy.resolve_method(ref)
        if name == PROXY and not (info and info.access & FINAL):
            return self._methods.proxy(info or MethodInfo(ref, 0), is_certain=True)
        if info and info.access & ABSTRACT and self.is_application(info.ref.owner):
            return self._methods.unwritten(info)
        return self._methods.of(name, ref, info, static=False)

    def _candidates(self, name: str, ref: MethodRef) -> list[Candidate]:
        if ref in self._callbacks:
            return [Candidate(name, self._methods.callback(name, ref, keeps_results=True))]
        hierarchy = self._hierarchy
        if name.startswith(MODEL_PACKAGE) and (method := self.select(name, ref)):
            return [Candidate(name, method)]
        base = name if hierarchy.is_subtype(name, ref.owner) else ref.owner
        declared = hierarchy.select(base, ref) or hierarchy.resolve_method(ref)
        if (
            declared
            and declared.access & (PRIVATE | FINAL)
            and self.is_application(declared.ref.owner)
        ):
            return [Candidate(base, self._methods.of(base, ref, declared, static=False))]
        found = self._in_application(name, base, ref)
        if not self.is_application(base):
            found.append(Candidate(base, self._methods.of(base, ref, declared, static=False)))
        elif declared is None or not self.is_application(declared.ref.owner):
            is_open = declared and self._classes.may_be_overridden(base, declared, self._world)
            if is_open or not found:
                found.append(Candidate(base, self._methods.of(base, ref, declared, static=False)))
        else:
            found += self._unwritten(base, declared, is_alone=all(c.only_if_shared for c in found))
        info = hierarchy.get(base)
        if (
            info
            and info.is_interface
            and self._has_proxies
            and not (declared and declared.access & FINAL)
        ):
            proxy = self._methods.proxy(declared or MethodInfo(ref, 0), is_certain=False)
            found.append(Candidate(PROXY, proxy, only_if_shared=True))
        return found

    def _in_application(self, name: str, base: str, ref: MethodRef) -> list[Candidate]:
        found: dict[Candidate, None] = {}
        surely = self._classes.below(base)
        for info in (*surely, *self._classes.perhaps_below(base)):
            if not info.is_concrete or self._hierarchy.is_subtype(info.name, name) is False:
                continue
            selected = self._hierarchy.select(info.name, ref)
            is_own = selected is not None and self.is_application(selected.ref.owner)
            if (is_own or self._hierarchy.is_subtype(info.name, base)) and (
                method := self.select(info.name, ref)
            ):
                if (
                    not is_own
                    and not self.is_application(base)
                    and method is self._methods.of(base, ref, selected, static=False)
                ):
                    continue
                is_hidden = info.is_local and self._world != World.CHOSEN
                owner = method.ref.owner if is_own else info.name
                type_ = owner if self._hierarchy.is_subtype(owner, base) else base
                if len(surely) > _MOST_NAMED and selected and selected.ref.owner == OBJECT:
                    type_, is_hidden = base, False
                found[Candidate(info.name if is_hidden else type_, method, is_hidden)] = None
        return list(found)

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
        is_used = "newProxyInstance" in self._classes.called
        return is_used and self._library.classes.type("Proxy") == PROXY

    def _initialiser(self, name: str) -> fj.Method | None:
        if name in self._damaged and name not in self._hierarchy.inputs:
            return fj.Method(
                MethodRef(name, "<initialise>", (), "void"), (), fj.Gap(self._damaged[name])
            )
        info = self._hierarchy.inputs.get(name)
        return self._initialisation.initialiser(info) if info else self._components.factory(name)

    def _initial_values(self, field: Field) -> Sequence[Const]:
        stand_in = self._library.catalogue.real_fields.get(f"{field.owner}#{field.name}")
        if stand_in and field.owner not in self._classes.called.get(f"set{field.name.title()}", ()):
            return [Const(self._library.classes.type(stand_in), None)]
        is_component = self.initialiser(field.owner) and field.owner[0] == "<"
        return () if is_component else self._initialisation.initial_values(field)
