"""Objects whose class is named outside the code: by a computed string, or in a list of providers.

Any of the inputs' classes that has the type for which the object is wanted may be the one. That is
a guess. The type is the service's, or the one that the result of `newInstance` is cast to.
"""

from collections.abc import Callable

from msgspec.structs import replace

from guideforce.fj import syntax as fj
from guideforce.fj.build import Block, choose, throw_some, variables
from guideforce.fj.rewriting import replace_calls
from guideforce.fj.walking import terms_of
from guideforce.jimple.classes import ENUM, PUBLIC, MethodInfo
from guideforce.link.classes import Classes
from guideforce.link.jdk.members import CONSTRUCTOR, construct, on_method, wrapping
from guideforce.names import CLASS, OBJECT, MethodRef

PROVIDER = "$provider"
"""The method of a service's `Class` by which the model of `ServiceLoader` gets a new provider."""
_MAKERS = (CLASS, CONSTRUCTOR)
_NOT_PROVIDED = "java.util.ServiceConfigurationError"
_MOST_CLASSES = 64
"""A type with more classes says too little. An assumption is listed in their place."""


def is_narrowed(ref: MethodRef) -> bool:
    """Whether it is a `newInstance` that has the wanted type as that of its result."""
    return ref.name == "newInstance" and ref.owner in _MAKERS and ref.returns != OBJECT


class Instances:
    def __init__(self, classes: Classes) -> None:
        self._classes = classes
        self._inputs = classes.hierarchy.inputs

    def narrowed(self, method: fj.Method) -> fj.Method:
        """Each `newInstance` of an application's method is told what its result is used as."""
        owner = self._inputs.get(method.ref.owner)
        if owner is None or not any(f"{each}#newInstance" in owner.calls for each in _MAKERS):
            return method
        terms = terms_of(method)
        tested: dict[object, list[str]] = {}
        for term in terms:
            if isinstance(term, fj.Cast):
                tested.setdefault(term.value, []).append(term.type)
            elif isinstance(term, fj.If) and isinstance(term.test, fj.InstanceOf):
                tested.setdefault(term.test.value, []).extend(term.test.types)
        lets = (term for term in terms if isinstance(term, fj.Let))
        results = {id(each.bound): each.variable for let in lets for each in let.bindings}

        def change(call: fj.Call) -> fj.Term:
            ref = call.method
            if ref.name != "newInstance" or ref.owner not in _MAKERS:
                return call
            types = tested.get(results.get(id(call))) or [t for ts in tested.values() for t in ts]
            wanted = [each for each in dict.fromkeys(types) if self._constructors(each)]
            calls = [replace(call, method=ref._replace(returns=each)) for each in wanted]
            return choose(calls or [call])

        return replace_calls(method, change)

    def with_any_class(self, unresolved: fj.Method, wanted: str) -> fj.Method:
        """`newInstance` for a class that is not known."""
        ref, options = unresolved.ref, [unresolved.body]
        for constructor in self._constructors(wanted):
            block = Block(names=variables("$made"))
            guess = f"a class that is named at run time may be {constructor.ref.owner}"
            if ref.owner == CONSTRUCTOR:
                options.append(block.end(on_method(block, ref, constructor, guess)))
            elif not constructor.ref.params:
                options.append(block.end(construct(block, constructor, (), guess)))
        return replace(unresolved, body=choose(options))

    def provider(self, block: Block, service: str) -> fj.Term:
        """One of the inputs, or else one that the class path or a module's `provider()` gives."""

        def making(constructor: MethodInfo) -> Callable[[Block], fj.Term]:
            guess = f"{constructor.ref.owner} may be listed as a provider of {service}"
            return lambda inner: construct(inner, constructor, (), guess)

        options = [fj.Primitive("foreign", service, ()), throw_some(_NOT_PROVIDED, unchecked=True)]
        for each in self._constructors(service):
            if each.access & PUBLIC and not each.ref.params:
                inner = block.nested()
                options.append(inner.end(wrapping(inner, making(each), _NOT_PROVIDED)))
        if len(self._classes.below(service)) > _MOST_CLASSES:
            block.do(fj.Assume(f"the providers of {service} emit no events when they are made"))
        return choose(options)

    def _constructors(self, type_: str) -> list[MethodInfo]:
        below = [] if type_ == OBJECT else self._classes.below(type_)
        named = [
            info
            for info in below
            if info.name in self._inputs and info.is_concrete
            if not (info.is_local or info.access & ENUM)
        ]
        fitting = named if len(named) <= _MOST_CLASSES else []
        return [constructor for info in fitting for constructor in info.constructors]
