"""The objects that a container makes, with their collaborators injected."""

from guideforce.fj import syntax as fj
from guideforce.fj.build import NOTHING, Block, choose
from guideforce.graphs import reachable
from guideforce.jimple.classes import (
    ABSTRACT,
    FINAL,
    PUBLIC,
    STATIC,
    ClassInfo,
    FieldInfo,
    MethodInfo,
)
from guideforce.link import frameworks
from guideforce.link.classes import Classes
from guideforce.names import NULL, OBJECT, PRIMITIVE_TYPES, Field, MethodRef, Operand, string

_PREFIX = "<component> "
_INJECTING = ("Autowired", "Inject", "Resource", "Value", "Context", "EJB", "PersistenceContext")


def instance_field(name: str) -> Field:
    """A static field that holds the component. Reading it is what has the component made."""
    return Field(_PREFIX + name, "instance", name)


class Components:
    def __init__(self, classes: Classes) -> None:
        self._classes = classes
        self._hierarchy = classes.hierarchy

    def can_make(self, info: ClassInfo) -> bool:
        """A class that is abstract, local or nested in an instance is made by other code."""
        is_inner = any(field.name.startswith("this$") for field in info.fields)
        return info.is_concrete and not info.is_local and not is_inner and bool(_constructors(info))

    def factory(self, owner: str) -> fj.Method | None:
        info = self._hierarchy.inputs.get(owner.removeprefix(_PREFIX)) if owner[0] == "<" else None
        if info is None:
            return None
        block = Block()
        block.do(fj.Initialise(info.name))
        made = block.let(fj.New(info.name, 0))
        block.do(
            choose(self._call(block.nested(), info, made, each) for each in _constructors(info))
        )
        injected = [
            field.declared_in(above)
            for above in self._own_supertypes(info)
            for field in above.fields
            if field.annotations and not field.access & (STATIC | FINAL)
        ]
        for field in injected:
            block.do(fj.Set(made, field, None, self._collaborator(block, info, field.type)))
        block.do(fj.Set(None, instance_field(info.name), None, made))
        for setter in self._setters(info):
            block.do(choose([self._call(block.nested(), info, made, setter), NOTHING]))
        return fj.Method(MethodRef(info.name, "<init>", (), "void"), (), block.end())

    def _call(self, block: Block, info: ClassInfo, made: Operand, method: MethodInfo) -> fj.Term:
        args = [self._collaborator(block, info, type_) for type_ in method.ref.params]
        return block.end(fj.Call("special", method.ref, (made, *args)))

    def _collaborator(self, block: Block, needy: ClassInfo, type_: str) -> Operand:
        """The components of the type; if that does not settle it, also its one unknown bean."""
        found = self._providers(type_) or self._made_on_demand(needy, type_)
        is_circular = needy in reachable(found, self._needs)
        options: list[fj.Term] = [fj.Get(None, instance_field(each.name)) for each in found]
        if (
            found
            and type_ in self._hierarchy.inputs
            and not (is_circular or self._is_produced(type_))
        ):
            return block.let(choose(options))
        if type_ in PRIMITIVE_TYPES:
            return block.primitive("some", type_)
        bean = block.primitive("supplied", type_, string("bean"))
        others = [] if is_circular or not options else [block.let(choose(options))]
        return block.primitive("either", type_, bean, NULL, *others)

    def _providers(self, type_: str) -> list[ClassInfo]:
        below = [] if type_ == OBJECT else self._classes.below(type_)
        return [
            i for i in below if frameworks.is_component(self._hierarchy, i) and self.can_make(i)
        ]

    def _made_on_demand(self, needy: ClassInfo, type_: str) -> list[ClassInfo]:
        """Guice and CDI make a class that is no component, if `@Inject` asks for it."""
        info = self._hierarchy.inputs.get(type_)
        if info is None or not self.can_make(info):
            return []
        members: list[FieldInfo | MethodInfo] = [*needy.fields, *needy.methods]
        is_asked = any(name.endswith(".Inject") for each in members for name in each.annotations)
        has_way = any(_is_injected(each) or not each.ref.params for each in info.constructors)
        return [info] if is_asked and has_way else []

    def _needs(self, info: ClassInfo) -> list[ClassInfo]:
        types = [type_ for each in _constructors(info) for type_ in each.ref.params]
        types += [
            f.type for above in self._own_supertypes(info) for f in above.fields if f.annotations
        ]
        return [p for t in types for p in self._providers(t) or self._made_on_demand(info, t)]

    def _is_produced(self, type_: str) -> bool:
        """Whether some class of the type is no component, and so may come from a factory method."""
        concrete = [info for info in self._classes.below(type_) if info.is_concrete]
        return len(concrete) > len(self._providers(type_))

    def _setters(self, info: ClassInfo) -> list[MethodInfo]:
        return [
            method
            for above in self._own_supertypes(info)
            for method in above.methods
            if not method.access & (STATIC | ABSTRACT) and method.ref.name != "<init>"
            if _is_injected(method)
            or (method.access & PUBLIC and method.ref.name.startswith("set"))
        ]

    def _own_supertypes(self, info: ClassInfo) -> list[ClassInfo]:
        inputs = self._hierarchy.inputs
        return [inputs[name] for name in self._hierarchy.superclasses(info.name) if name in inputs]


def _is_injected(method: MethodInfo) -> bool:
    return any(name.rpartition(".")[2] in _INJECTING for name in method.annotations)


def _constructors(info: ClassInfo) -> list[MethodInfo]:
    return list(filter(_is_injected, info.constructors)) or info.constructors
