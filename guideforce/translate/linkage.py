"""What the JVM does when an instruction names a class: it links it, and may initialise it."""

from collections.abc import Iterable

from guideforce.fj import syntax as fj
from guideforce.fj.build import NOTHING, Block, choose, throw_some
from guideforce.graphs import postorder
from guideforce.jimple import syntax as j
from guideforce.jimple.classes import ABSTRACT, STATIC
from guideforce.jimple.hierarchy import Hierarchy
from guideforce.names import BOXES, CLASS, Const

_LINKAGE_ERROR = "java.lang.LinkageError"
_NAMING = frozenset({j.New, j.NewArray, j.InstanceOf, j.GetField, j.PutField, j.Invoke, j.Dynamic})


def is_linked(statement: j.Statement) -> bool:
    """Whether the JVM must resolve a class or a member for the statement."""
    if type(statement) in _NAMING or (type(statement) is j.Cast and statement.type not in BOXES):
        return True
    return any(type(each) is Const and each.type == CLASS for each in statement.operands)


def may_fail_to_link(block: Block, hierarchy: Hierarchy) -> None:
    """Code that catches a LinkageError by name expects to run with other classes than these."""
    errors = []
    for handler in block.handlers:
        if _LINKAGE_ERROR in hierarchy.supertypes(handler.type):
            errors.append(throw_some(handler.type, unchecked=True))
    if errors:
        block.do(choose([NOTHING, *errors]))


def initialised_with(hierarchy: Hierarchy, interfaces: Iterable[str]) -> list[str]:
    """The interfaces whose initialisers run with that of a class which implements these.

    They are those with an instance method that has a body, each after those above it (JVMS 5.5).
    """
    inputs = hierarchy.inputs
    above = postorder(interfaces, lambda name: inputs[name].interfaces if name in inputs else ())
    return [
        name
        for name in above
        if name in inputs and inputs[name].initialiser
        if any(not method.access & (ABSTRACT | STATIC) for method in inputs[name].methods)
    ]


def initialise_interfaces(block: Block, hierarchy: Hierarchy, interfaces: Iterable[str]) -> None:
    for name in initialised_with(hierarchy, interfaces):
        block.do(fj.Initialise(name))
