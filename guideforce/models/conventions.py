"""What Java's conventions tell of a library method from its declaration alone."""

import re

from guideforce.jimple.classes import ABSTRACT, MethodInfo
from guideforce.jimple.hierarchy import Hierarchy
from guideforce.names import CLASS, OBJECT, MethodRef, is_array


def _verbs(*words: str) -> re.Pattern[str]:
    return re.compile(rf"({'|'.join(words)})(?![a-z])")


_LOOK_UPS = ("get", "find", "lookup", "lookUp", "query", "select", "search", "fetch", "list")
_LOOK_UP = _verbs(*_LOOK_UPS, "load")
_TEST = _verbs("is", "has", "can", "contains", "exists", "matches", "equals", "compare", "count")
_CONVERSION = _verbs(
    *_LOOK_UPS, "load", "read", "parse", "resolve", "to", "as", "from", "format", "convert",
    "encode", "decode", "escape", "unescape",
)  # fmt: skip
_ALSO_CHANGES = re.compile(r"(And|Or)(Create|Add|Put|Set|Update|Insert|Modify|Replace|Append)")
_FACTORY = _verbs("new", "create", "build", "builder", "make", "open", "to", "copy", "clone")
_GLOBAL = _verbs("get", "current", "instance")
_DESTINATIONS = (
    "java.lang.Appendable", "java.io.OutputStream", "java.io.DataOutput", "java.nio.Buffer",
    "java.nio.channels.WritableByteChannel", "javax.xml.transform.Result",
    "java.util.Collection", "java.util.Map",
)  # fmt: skip
_NOT_FUNCTIONS = (
    "java.lang.Iterable", "java.lang.Comparable", "java.lang.AutoCloseable", "java.io.Closeable",
    "java.io.Flushable", "java.lang.Readable",
)  # fmt: skip
_LOADERS = (CLASS, "java.lang.ClassLoader", "java.lang.reflect.Type", "java.util.ServiceLoader")


def is_query(hierarchy: Hierarchy, method: MethodInfo) -> bool:
    """Whether it is called for its result alone. A fluent builder's methods are not."""
    ref = method.ref
    if ref.returns == "void" or _ALSO_CHANGES.search(ref.name):
        return False
    if ref.returns == "boolean" or _TEST.match(ref.name):
        return bool(_TEST.match(ref.name))
    is_fluent = ref.returns != OBJECT and hierarchy.is_subtype(ref.owner, ref.returns)
    return bool(_CONVERSION.match(ref.name)) and (method.is_static or not is_fluent)


def is_look_up(method: MethodInfo) -> bool:
    return not method.is_static and bool(_LOOK_UP.match(method.ref.name))


def is_accessor(hierarchy: Hierarchy, method: MethodInfo) -> bool:
    """Whether its result may be the receiver, or a part of it."""
    ref = method.ref
    if method.is_static or _FACTORY.match(ref.name):
        return False
    return (
        is_look_up(method) or not ref.params or bool(hierarchy.is_subtype(ref.owner, ref.returns))
    )


def is_global(method: MethodInfo) -> bool:
    """Whether each call may give the same object, as `getInstance()` does."""
    return method.is_static and not method.ref.params and bool(_GLOBAL.match(method.ref.name))


def makes_objects(ref: MethodRef) -> bool:
    """Whether it may make objects of the application's classes by itself."""
    return ref.owner.startswith("java.lang.reflect.") or any(
        each in _LOADERS for each in (ref.owner, *ref.params)
    )


def is_destination(hierarchy: Hierarchy, type_: str) -> bool:
    """Whether a parameter of the type is commonly there to be filled."""
    if is_array(type_):
        return type_ in ("byte[]", "char[]", "int[]")
    return any(hierarchy.is_subtype(type_, each) for each in _DESTINATIONS)


def function_of(hierarchy: Hierarchy, type_: str) -> MethodRef | None:
    """The one abstract method of a functional interface."""
    info = hierarchy.get(type_)
    if info is None or not info.is_interface or type_ in _NOT_FUNCTIONS:
        return None
    abstract = {
        method.ref.descriptor: method.ref
        for method in hierarchy.methods_of(type_)
        if method.access & ABSTRACT and hierarchy.select(type_, method.ref) is method
    }
    own = [
        ref for ref in abstract.values() if not hierarchy.select(OBJECT, ref._replace(owner=OBJECT))
    ]
    return own[0]._replace(owner=type_) if len(own) == 1 else None
