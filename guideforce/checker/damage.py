"""Calls that may run a damaged class without naming it. Its supertypes are not known."""

from collections.abc import Iterable, Iterator, Mapping

from guideforce.fj import syntax as fj
from guideforce.inference.engine import Inference
from guideforce.inference.signatures import Signature
from guideforce.jimple.classes import ABSTRACT
from guideforce.link.classes import Classes, World
from guideforce.names import MethodRef


def doubtful_calls(
    inference: Inference,
    signatures: Iterable[Signature],
    classes: Classes,
    world: World,
    damaged: Mapping[str, str],
) -> dict[Signature, str]:
    """A reason for each signature that calls an abstract method on an object of the caller's."""
    if not damaged or world == World.PROGRAM:
        return {}
    name, why = min(damaged.items())
    reasons = {}
    for signature in signatures:
        for ref in _called_on_unknown(inference, signature):
            if _is_open(ref, classes, world):
                reasons[signature] = f"{name} may implement {ref.owner}, but {why}"
                break
    return reasons


def _called_on_unknown(inference: Inference, signature: Signature) -> Iterator[MethodRef]:
    own, analysis = signature.instance, inference.analysis
    for instance in own.procedure.instances if signature.is_skeleton else [own]:
        for call in (edge.call for edges in instance.calls.values() for edge in edges):
            if isinstance(call.term, fj.Call) and call.term.kind == "virtual":
                receivers = analysis.graph.points_to[instance.first + call.args[0]]
                yield from [call.term.method] * bool(receivers & analysis.regions.unknown)


def _is_open(ref: MethodRef, classes: Classes, world: World) -> bool:
    """A container gives its own objects for the types of libraries."""
    owner, method = classes.hierarchy.get(ref.owner), classes.hierarchy.resolve_method(ref)
    is_abstract = (owner and owner.is_interface) or (method and method.access & ABSTRACT)
    return bool(is_abstract) and (world >= World.CHOSEN or ref.owner in classes.application)
