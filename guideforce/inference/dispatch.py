"""The methods that a call may run, each with the part of the arguments that leads to it."""

from collections.abc import Sequence
from itertools import product
from math import prod
from typing import NamedTuple, cast

from guideforce.fj import syntax as fj
from guideforce.fj.build import parameters
from guideforce.inference.activation import Activation
from guideforce.inference.paths import Path
from guideforce.inference.regions import Constant, CreatedAt, Region, Unknown
from guideforce.inference.states import Slot
from guideforce.inference.values import Value
from guideforce.names import OBJECT, MethodRef

_MOST_INLINE = 4
_MOST_FILTERED = 12
MOST_FORWARDED_EXACTLY = 24
"""Past so many targets, only their forwarder needs to know which they are."""
_MOST_VERSIONS = 64


class Target(NamedTuple):
    method: fj.Method
    receiver: Value
    shared_classes: tuple[str, ...] = ()
    """If any are given, one of them must have been exposed."""
    forwards: int = 0
    """For a method that only dispatches again, the number of methods that it may run."""


def targets(now: Activation, receiver: Value, ref: MethodRef) -> list[Target]:
    """Many targets are reached through one forwarding method, which all their callers share."""
    unknown = [region.type for region in receiver.unknown]
    if OBJECT in unknown and len(receiver.regions) > 1:  # What any object may do is typed once.
        rest = [region for region in receiver.regions if region != Unknown(OBJECT)]
        parts = (now.regions.of(part, receiver.taints) for part in ([Unknown(OBJECT)], rest))
        return [target for part in parts for target in targets(now, part, ref)]
    found = _remembered(now, receiver, ref, ())
    if unknown and (
        len(found) <= MOST_FORWARDED_EXACTLY or _forwarder(now, ref) is now.signature.method
    ):
        bases = [ref.owner if each == OBJECT else each for each in unknown]
        exposed = tuple([c for each in bases for c in now.fields.exposed_classes.below(each)])
        found = _remembered(now, receiver, ref, exposed) if exposed else found
    if unknown and len(found) <= _MOST_FILTERED:
        found = _possible(now, found)
    if len(found) > _MOST_INLINE and _forwarder(now, ref) is not now.signature.method:
        return [Target(_forwarder(now, ref), receiver, forwards=len(found))]
    return _possible(now, found) if len(found) > _MOST_FILTERED else found


def _remembered(
    now: Activation, receiver: Value, ref: MethodRef, exposed: tuple[str, ...]
) -> list[Target]:
    memo, key = now.tables.memo, (receiver, ref, exposed)
    found = memo.get(key)
    if found is None:
        if receiver.taints:
            found = [
                Target(method, now.regions.tainted(part, receiver.taints), classes, forwards)
                for method, part, classes, forwards in _remembered(
                    now, receiver.clean, ref, exposed
                )
            ]
        else:
            found = _targets(now, receiver, ref, exposed)
        memo[key] = found
    return cast("list[Target]", found)


def _possible(now: Activation, found: list[Target]) -> list[Target]:
    return [
        target
        for target in found
        if not target.shared_classes
        or any(map(now.fields.exposed_classes.has, target.shared_classes))
    ]


def versions(
    now: Activation, path: Path, method: fj.Method, args: list[Slot]
) -> list[tuple[fj.Method, list[Slot]]]:
    """The method's version for each combination of the constants that its arguments may be."""
    parts = [_by_constant(now, arg) for arg in args]
    if prod(map(len, parts)) > _MOST_VERSIONS:
        parts = [[arg] for arg in args]
    found = []
    for combination in product(*parts):
        choices = [now.view(path, arg).constants or () for arg in combination]
        constants = [each[0] if len(each) == 1 else None for each in choices]
        found.append((now.program.specialise(method, constants), list(combination)))
    return found


def _by_constant(now: Activation, slot: Slot) -> Sequence[Slot]:
    if isinstance(slot, int):
        return [slot]
    parts: list[list[Region]] = [[each] for each in slot.regions if type(each) is Constant]
    parts.append([each for each in slot.regions if type(each) is not Constant])
    return [now.regions.of(part, slot.taints) for part in parts if part]


def _targets(
    now: Activation, receiver: Value, ref: MethodRef, exposed: tuple[str, ...]
) -> list[Target]:
    regions: dict[fj.Method, list[Region]] = {}
    conditions: dict[fj.Method, list[str | None]] = {}
    for region in receiver.regions:
        if type(region) in (CreatedAt, Constant):
            method = now.program.select(region.type, ref)
            found: list[tuple[fj.Method, Region, str | None]]
            found = [(method, region, None)] if method else []
        else:
            found = [
                (each.method, Unknown(each.type), each.type if each.only_if_shared else None)
                for each in now.program.candidates(region.type, ref)
            ]
        for method, narrowed, condition in found:
            regions.setdefault(method, []).append(narrowed)
            conditions.setdefault(method, []).append(condition)
    for name in exposed:
        if now.program.is_application(name):
            methods = [each.method for each in now.program.candidates(name, ref)]
        else:
            methods = list(filter(None, [now.program.select(name, ref)]))
        for method in methods:
            if method not in regions:
                regions[method], conditions[method] = [Unknown(name)], [None]
    return [
        Target(
            method,
            now.regions.of(regions[method]),
            () if None in conditions[method] else tuple(filter(None, conditions[method])),
        )
        for method in regions
    ]


def _forwarder(now: Activation, ref: MethodRef) -> fj.Method:
    key = "forwarder", ref
    if key not in now.tables.memo:
        params = parameters(len(ref.params), static=False)
        now.tables.memo[key] = fj.Method(
            ref, params, fj.Call("virtual", ref, params), fan=fj.Fan.FORWARDER
        )
    return cast("fj.Method", now.tables.memo[key])
