"""Library methods that initialise a class which they are given."""

from collections.abc import Sequence

from msgspec.structs import replace

from guideforce.fj import syntax as fj
from guideforce.fj.build import Block, choose
from guideforce.jimple.hierarchy import Hierarchy
from guideforce.names import CLASS, Const, MethodRef
from guideforce.translate.linkage import initialised_with

_OF_A_CLASS = {
    ("java.lang.Enum", "valueOf"),
    ("java.util.EnumSet", "noneOf"),
    ("java.util.EnumSet", "allOf"),
    ("java.util.EnumMap", "<init>"),
    (CLASS, "getEnumConstants"),
    ("java.lang.invoke.MethodHandles$Lookup", "ensureInitialized"),
    ("sun.misc.Unsafe", "ensureClassInitialized"),
    ("sun.misc.Unsafe", "allocateInstance"),
}
_UNKNOWN = "a class that a library initialises, and that is not known, emits no events then"


def is_trigger(ref: MethodRef) -> bool:
    return ref[:2] in _OF_A_CLASS and CLASS in (ref.owner, *ref.params)


def triggered(method: fj.Method, constants: Sequence[Const | None]) -> str | None:
    """The class that a trigger is given, if it is known."""
    given = constants[0 if method.ref.owner == CLASS else method.params.index("arg0")]
    return str(given.value) if given and given.type == CLASS else None


def initialising(method: fj.Method, name: str | None) -> fj.Method:
    return _after(fj.Initialise(name) if name else fj.Assume(_UNKNOWN), method)


def with_proxied_interfaces(method: fj.Method, hierarchy: Hierarchy) -> fj.Method:
    """A proxy's class may implement any interface, and is initialised like any other."""
    if method.ref[:2] != ("java.lang.reflect.Proxy", "newProxyInstance"):
        return method
    interfaces = (name for name, info in hierarchy.inputs.items() if info.is_interface)
    steps = [fj.Initialise(name) for name in initialised_with(hierarchy, interfaces)]
    return _after(fj.Repeat(choose(steps)), method) if steps else method


def _after(first: fj.Term, method: fj.Method) -> fj.Method:
    block = Block()
    block.do(first)
    return replace(method, body=block.end(method.body))
