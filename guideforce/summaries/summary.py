"""The summary of one method."""

from typing import NamedTuple

from guideforce.fj import syntax as fj
from guideforce.fj import walking
from guideforce.fj.build import parameters
from guideforce.jimple.classes import MethodInfo
from guideforce.names import MethodRef
from guideforce.summaries import budget
from guideforce.summaries.budget import NoSummary
from guideforce.summaries.emission import Emission
from guideforce.summaries.helpers import Helpers
from guideforce.summaries.interpreter import Interpreter
from guideforce.summaries.library import LibraryCode
from guideforce.summaries.recorder import Recorder
from guideforce.summaries.slicing import needed
from guideforce.summaries.values import one


class Receiver(NamedTuple):
    """What a summary may take for granted about `this`."""

    type: str | None = None
    """The class whose methods its virtual calls run."""
    is_unmodelled: bool = False
    """No model keeps state in it."""


class Summary(NamedTuple):
    body: fj.Term
    bound: tuple[MethodRef, ...]
    """It does not hold for a subclass of the receiver's type that overrides one of these."""


def summarise(library: LibraryCode, method: MethodInfo, receiver: Receiver) -> Summary:
    """Raises `NoSummary`."""
    helpers = Helpers(library, method)
    try:
        return _attempt(library, method, receiver, helpers)
    except NoSummary:
        if not helpers.leave_out():
            raise
    return _attempt(library, method, receiver, helpers)


def _attempt(
    library: LibraryCode, method: MethodInfo, receiver: Receiver, helpers: Helpers
) -> Summary:
    ref, recorder = method.ref, Recorder(library, method.throws)
    params = parameters(len(ref.params), static=method.is_static)
    recorder.types.update(zip(params[::-1], (*ref.params[::-1], ref.owner), strict=False))
    recorder.exact.update({"this": receiver.type} if receiver.type else {})
    recorder.own.update(["this"] * receiver.is_unmodelled)
    helpers.enter(recorder, params)
    result = Interpreter(recorder, helpers).inline(method, [one(each) for each in params])
    body = Emission(recorder, method).method(needed(recorder, result), result).body
    if len(walking.subterms(body)) > budget.MOST_TERMS:
        raise NoSummary("too many terms")
    return Summary(body, tuple(recorder.bound))
