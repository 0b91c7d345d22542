"""A second attempt at a summary, in which parsers and encoders are calls and are not inlined.

Such a helper is a static method with a result, and with operands that it cannot change. It may use
static state, so the summary keeps all the flows through that state which the default has.
"""

from guideforce.fj import syntax as fj
from guideforce.jimple.classes import SYNTHETIC, MethodInfo
from guideforce.names import OBJECT, STRING, Field, MethodRef
from guideforce.summaries.library import LibraryCode
from guideforce.summaries.recorder import Recorder
from guideforce.summaries.steps import Argument
from guideforce.summaries.values import Value, derived, one

_STATIC_STATE = Field("", "<static state>", OBJECT)
"""What an object's methods may have given to helpers."""
_THIS = Argument(one("this"), OBJECT)


class Helpers:
    def __init__(self, library: LibraryCode, method: MethodInfo) -> None:
        self._library = library
        self._method = method
        self._were_met = False
        self._are_left_out = False

    def leave_out(self) -> bool:
        """Whether a second attempt will differ from the first."""
        self._are_left_out = self._were_met
        return self._were_met

    def is_left_out(self, recorder: Recorder, callee: MethodInfo, args: list[Argument]) -> bool:
        is_helper = self._is_helper(callee) and all(
            recorder.is_data(value) or self._library.is_constant(type_) for value, type_ in args
        )
        self._were_met |= is_helper
        return is_helper and self._are_left_out

    def enter(self, recorder: Recorder, params: tuple[str, ...]) -> None:
        if self._are_left_out and not self._method.is_static and params[1:]:
            data = Argument(derived(STRING, frozenset(params[1:])), STRING)
            step = recorder.variable("void")
            term = lambda x, y: fj.Set(x, _STATIC_STATE, fj.ANY_KEY, y)  # noqa: E731
            recorder.do(step, term, [_THIS, data], may_fail=False)

    def call(self, recorder: Recorder, ref: MethodRef, args: list[Argument]) -> Value:
        made = recorder.variable(ref.returns)
        recorder.open_calls.add(made)
        result = recorder.do(made, lambda *operands: fj.Call("static", ref, operands), args)
        if self._method.is_static or self._method.ref.name == "<init>":
            return result
        held = recorder.variable(ref.returns, "held")
        term = lambda x: fj.Primitive("any", ref.returns, (x,))  # noqa: E731
        return result | recorder.do(held, term, [_THIS], serves=held)

    def _is_helper(self, callee: MethodInfo) -> bool:
        """The default keeps static state by class, so it must have none in ours, or that be its."""
        ref, own, library = callee.ref, self._method.ref, self._library
        if not (callee.is_static and ref.params) or callee.access & SYNTHETIC:
            return False
        if ref.returns == "void" or not all(map(library.is_constant, own.params)):
            return False
        is_setter = self._method.is_static and own.returns == "void"
        return (ref.owner == own.owner and not is_setter) or not library.may_retain(own.owner)
