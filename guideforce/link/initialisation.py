"""How classes are initialised (JVMS 5.5), and what their static and final fields start with."""

from guideforce.fj import syntax as fj
from guideforce.fj.build import Block, throw_some
from guideforce.fj.primitives import FAILED_BEFORE
from guideforce.jimple.classes import FINAL, PRIVATE, ClassInfo, FieldInfo
from guideforce.link.classes import Classes, World
from guideforce.names import BOXES, STRING, THROWABLE, Const, Field, MethodRef, zero
from guideforce.translate.linkage import initialised_with
from guideforce.translate.statics import Statics

_FAILED = "java.lang.ExceptionInInitializerError"


class Initialisation:
    def __init__(self, classes: Classes, statics: Statics, world: World) -> None:
        self._hierarchy = classes.hierarchy
        self._statics = statics
        self._world = world
        self._localised: dict[str, set[Field]] = {}

    def initialiser(self, info: ClassInfo) -> fj.Method | None:
        """Initialises the supertypes that go first, then the class. None if no code runs."""
        block = Block()
        for parent in [] if info.is_interface else self._initialised_first(info):
            block.do(fj.Initialise(parent))
        if info.initialiser:
            wrapped = fj.Choose(
                tuple(throw_some(e, "failure", unchecked=True) for e in (_FAILED, FAILED_BEFORE))
            )
            block.handlers = (
                fj.Handler(
                    "java.lang.Error", "failure", fj.Choose((fj.Throw("failure", True), wrapped))
                ),
                fj.Handler(THROWABLE, "failure", wrapped),
            )
            block.do(fj.Call("static", info.initialiser.ref, ()))
        ref = MethodRef(info.name, "<initialise>", (), "void")
        return fj.Method(ref, (), block.end()) if block.bindings else None

    def initial_values(self, field: Field) -> list[Const]:
        resolved = self._hierarchy.resolve_field(field)
        anything = [zero(field.type), Const(field.type, None)]
        if resolved is None:
            return anything[:1] if field.name[0] == "<" else anything
        owner, info = resolved
        if info.constant is not None and info.access & FINAL:
            return [info.constant]
        if owner.name not in self._hierarchy.inputs:
            return anything[1:] if info.access & FINAL else anything
        if self._is_set_unseen(field, info):
            return anything
        if owner.name not in self._localised:
            self._localised[owner.name] = set(self._statics.localised(owner))
        return [] if field in self._localised[owner.name] else [info.constant or zero(field.type)]

    def constructors(self, owner: ClassInfo) -> list[fj.Method]:
        """For each constructor, a call of it on an unknown object, with unknown arguments."""
        drivers = []
        for ref in (constructor.ref for constructor in owner.constructors):
            block = Block()
            this = block.primitive("supplied", owner.name)
            args = [block.primitive("any", type_) for type_ in ref.params]
            body = block.end(fj.Call("special", ref, (this, *args)))
            drivers.append(fj.Method(MethodRef(owner.name, "<construct>", (), "void"), (), body))
        return drivers

    def _is_set_unseen(self, field: Field, info: FieldInfo) -> bool:
        """Whether code that no entry reaches may assign a static field."""
        if info.access & FINAL or self._world == World.PROGRAM:
            return False
        if self._world == World.CONTAINER:
            is_setting = field.type in (*BOXES, *BOXES.values(), STRING)
            return bool(info.annotations) or (is_setting and self._statics.is_reassigned(field))
        return self._statics.is_reassigned(field) or not info.access & PRIVATE

    def _initialised_first(self, info: ClassInfo) -> list[str]:
        """The superclass, then each interface that has a default method, after those above it."""
        inputs = self._hierarchy.inputs
        with_defaults = initialised_with(self._hierarchy, info.interfaces)
        above = self._hierarchy.supertypes(info.superclass) if info.superclass else ()
        has_code = any(name in inputs and inputs[name].initialiser for name in above)
        return [info.superclass, *with_defaults] if info.superclass and has_code else with_defaults
