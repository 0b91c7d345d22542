"""Calls that may run a damaged class without naming it. Its supertypes are not known."""

from collections.abc import Iterable, Mapping

from guideforce.fj import syntax as fj
from guideforce.fj import walking
from guideforce.inference.regions import Constant, CreatedAt, Unknown
from guideforce.inference.signatures import Signature
from guideforce.inference.values import Value
from guideforce.jimple.classes import ABSTRACT
from guideforce.link.classes import Classes, World
from guideforce.names import MethodRef


def doubtful_calls(
    signatures: Iterable[Signature], classes: Classes, world: World, damaged: Mapping[str, str]
) -> dict[Signature, str]:
    """A reason for each signature that calls an abstract method on an object of the caller's."""
    if not damaged or world == World.PROGRAM:
        return {}
    name, why = min(damaged.items())
    reasons = {}
    for signature in signatures:
        reached = [*signature.callees(), *signature.graph.tasks]
        unsure = {each.method.ref.name for each in reached if not _is_known(each)}
        for term in walking.terms_of(signature.method) if unsure else ():
            call = term.call if isinstance(term, fj.Spawn) else term
            if not (isinstance(call, fj.Call) and call.kind == "virtual"):
                continue
            if call.method.name in unsure and _is_open(call.method, classes, world):
                reasons[signature] = f"{name} may implement {call.method.owner}, but {why}"
                break
    return reasons


def _is_known(callee: Signature) -> bool:
    """Whether the analysis saw its receiver being made."""
    if not callee.state.slots:
        return True
    slot = callee.state.slots[0]
    receiver = callee.state.heap[slot].region if isinstance(slot, int) else slot
    regions = receiver.regions if isinstance(receiver, Value) else (receiver,)
    is_made = any(isinstance(each, CreatedAt | Constant) for each in regions)
    return is_made and not any(isinstance(each, Unknown) for each in regions)


def _is_open(ref: MethodRef, classes: Classes, world: World) -> bool:
    """A container gives its own objects for the types of libraries."""
    owner, method = classes.hierarchy.get(ref.owner), classes.hierarchy.resolve_method(ref)
    is_abstract = (owner and owner.is_interface) or (method and method.access & ABSTRACT)
    return bool(is_abstract) and (world >= World.CHOSEN or ref.owner in classes.application)
