"""The static fields that code may read while a class's initialiser is still running."""

from collections.abc import Iterator

from guideforce.jimple import syntax as j
from guideforce.jimple.classes import FINAL, PRIVATE, ClassInfo, MethodInfo
from guideforce.names import BOXES, CLASS, OBJECT, STRING, Field
from guideforce.translate.context import Code
from guideforce.translate.lambdas import is_lambda

_MOST_METHODS = 60
_INERT = frozenset({*BOXES, *BOXES.values(), STRING})
"""Types whose values lead to no code of the application."""
_REFLECTING = ("java.lang.reflect.", "java.lang.invoke.", "java.util.ServiceLoader")
_INITIALISING = ("forName", "newInstance", "getEnumConstants")
_GIVEN_A_CLASS = ("java.util.EnumSet", "java.util.EnumMap", "java.lang.Enum", "sun.misc.Unsafe")


class Reach:
    """A cautious look at the code that an initialiser may run. None means any field."""

    def __init__(self, code: Code, owner: ClassInfo, extended: set[str]) -> None:
        self._code = code
        self._hierarchy = code.hierarchy
        self._owner = owner
        self._extended = extended
        self._has_callbacks = False
        self._read: dict[object, set[str] | None] = {}
        assert owner.initialiser is not None
        self._scan([owner.initialiser], stop_early=False)

    def fields_read(self, statement: j.Statement) -> set[str] | None:
        callees = self._callees(statement, self._owner)
        if callees is None:
            return None
        key = self._has_callbacks, *callees
        if key not in self._read:
            self._read[key] = self._scan(callees)
        return self._read[key]

    def fields_read_by_superclasses(self) -> set[str] | None:
        return self._scan([m for parent in self._owner.parents for m in self._initialisers(parent)])

    def _scan(self, methods: list[MethodInfo], *, stop_early: bool = True) -> set[str] | None:
        names: set[str] = set()
        for method in methods:
            body = self._code.body(method)
            if not isinstance(body, j.Body) or len(methods) > _MOST_METHODS:
                self._has_callbacks = True
                return None
            for statement in body.statements:
                if isinstance(statement, j.GetField) and statement.base is None:
                    names.add(statement.field.name)
                self._has_callbacks = self._has_callbacks or self._makes_callback(statement, method)
                callees = self._callees(statement, self._hierarchy.inputs[method.ref.owner])
                if callees is None and stop_early:
                    return None
                methods += [each for each in callees or () if each not in methods]
        return names

    def _callees(self, statement: j.Statement, holder: ClassInfo) -> list[MethodInfo] | None:
        match statement:
            case j.New(type=name) | j.GetField(base=None, field=Field(owner=name)):
                return list(self._initialisers(name))
            case j.PutField(base=None, field=Field(owner=name)):
                return list(self._initialisers(name))
            case j.Dynamic():
                if self._has_callbacks and statement.args:
                    return None
                site = holder.sites[statement.site]
                return list(self._initialisers(site.shape.returns)) if is_lambda(site) else []
            case j.Invoke(kind=kind, method=ref):
                target = self._hierarchy.resolve_method(ref)
                if target is None or target.ref.owner not in self._hierarchy.inputs:
                    is_plain = ref.name == "<init>" and ref.owner in (OBJECT, "java.lang.Enum")
                    return None if self._has_callbacks and not is_plain else []
                is_final = target.access & (FINAL | PRIVATE) or ref.owner not in self._extended
                if kind == "virtual" and not is_final:
                    return None
                return [target, *self._initialisers(target.ref.owner)]
        return []

    def _initialisers(self, name: str) -> Iterator[MethodInfo]:
        for each in self._hierarchy.supertypes(name):
            info = self._hierarchy.inputs.get(each)
            if info and info.initialiser and info is not self._owner:
                yield info.initialiser

    def _makes_callback(self, statement: j.Statement, method: MethodInfo) -> bool:
        """Whether the statement may yield an object through which a library can call back."""
        if isinstance(statement, j.Dynamic):
            site = self._hierarchy.inputs[method.ref.owner].sites[statement.site]
            return "LambdaMetafactory" in site.bootstrap
        if isinstance(statement, j.GetField):
            return statement.base is None and self._is_foreign(statement)
        if isinstance(statement, j.Invoke):
            owner, name, params, _ = statement.method
            if owner in _GIVEN_A_CLASS:
                return CLASS in params
            return owner.startswith(_REFLECTING) or (owner == CLASS and name in _INITIALISING)
        if not isinstance(statement, j.New):
            return False
        supertypes = list(self._hierarchy.known_supertypes(statement.type))
        own = [info for info in supertypes if info.name in self._hierarchy.inputs]
        return any(
            method.is_virtual and method.ref.descriptor in library.by_descriptor
            for info in own
            for method in info.methods
            for library in supertypes
            if library not in own
        )

    def _is_foreign(self, read: j.GetField) -> bool:
        """Whether another class's field may be, or hold, a callback that was made before."""
        resolved = self._hierarchy.resolve_field(read.field)
        if resolved is None or resolved[0] is self._owner:
            return False
        is_inert = read.field.type.partition("[")[0] in _INERT
        return resolved[0].name in self._hierarchy.inputs and not is_inert
