"""The calls of modelled JDK methods whose effect is known well enough to leave the call out."""

from guideforce.fj import primitives
from guideforce.fj import syntax as fj
from guideforce.jimple.classes import MethodInfo
from guideforce.models.catalogue import Line
from guideforce.names import CLASS, OBJECT, STRING, THROWABLE, Const, MethodRef
from guideforce.summaries.budget import NoSummary
from guideforce.summaries.recorder import Recorder
from guideforce.summaries.steps import Argument
from guideforce.summaries.values import (
    DATA,
    ONLY_NULL,
    Value,
    derived,
    only,
    variables_of,
)

BUILDERS = ("java.lang.StringBuilder", "java.lang.StringBuffer")
_ON_DATA = DATA | {"java.lang.Math", "java.lang.StrictMath"}
_READS_PROPERTY = ("getInteger", "getLong", "getBoolean")
_NAMES_CLASS = ("getName", "getSimpleName", "getTypeName")
_VALUE_OF = MethodRef(STRING, "valueOf", (OBJECT,), STRING)


class Composition:
    def __init__(self, recorder: Recorder) -> None:
        self._recorder = recorder

    def call(self, line: Line, method: MethodInfo, args: list[Argument]) -> Value | None:
        """The result, or for a constructor what now stands for the object. None leaves the call."""
        ref, recorder = method.ref, self._recorder
        if not line.is_bundled:
            return None
        receiver = None if method.is_static else only(args[0].value)
        if isinstance(receiver, str) and receiver in recorder.buffers:
            return self._on_builder(receiver, method, args[1:])
        if ref.name == "<init>":
            is_new = receiver in recorder.allocated
            return self._construct(line, method, args) if is_new or ref.owner == OBJECT else None
        if ref[:2] == ("java.util.Objects", "requireNonNull") and self._are_data(args[1:]):
            if recorder.is_null(args[0].value) is not False:
                recorder.fail(*(each.value for each in args[1:]))
            return args[0].value
        if ref[:2] == (OBJECT, "getClass"):
            read, may_fail = recorder.variable(CLASS), recorder.is_null(args[0].value) is not False
            if may_fail:
                recorder.fail()
            return recorder.do(
                read, lambda x: fj.Primitive("class", CLASS, (x,)), args, serves=read
            )
        if ref.owner == CLASS and ref.name in _NAMES_CLASS:
            self._fail(line, method, args)
            return derived(STRING, args[0].value)
        is_pure = ref.owner in _ON_DATA and ref.name not in _READS_PROPERTY
        if is_pure and ref.returns in DATA and self._are_data(args):
            self._fail(line, method, args)
            is_clean = ref.name in primitives.UNTAINTED
            return derived(ref.returns, *(() if is_clean else (each.value for each in args)))
        return None

    def text(self, argument: Argument, position: int) -> Value:
        """What string concatenation makes of it."""
        recorder = self._recorder
        if self._are_data([argument]):
            return argument.value
        made = recorder.variable(STRING, position)
        if argument.type == "char[]":
            recorder.fail()
            term = lambda x: fj.Primitive("some", STRING, (x,))  # noqa: E731
            return recorder.do(made, term, [argument], serves=made)
        return recorder.do(made, lambda x: fj.Call("static", _VALUE_OF, (x,)), [argument])

    def _construct(self, line: Line, method: MethodInfo, args: list[Argument]) -> Value | None:
        recorder, made = self._recorder, args[0].value
        if method.ref.owner == OBJECT:
            return made
        type_ = recorder.exact[str(only(made))]
        is_value = type_ in DATA or THROWABLE in recorder.library.supertypes(type_)
        if not (is_value and self._are_data(args[1:])):
            return None
        if not line.total:
            self._fail(line, method, args[1:])
        return derived(type_, *(each.value for each in args[1:]))

    def _on_builder(self, builder: str, method: MethodInfo, args: list[Argument]) -> Value:
        """It is taken to hold, at all times, whatever it is ever given."""
        ref, recorder, itself = method.ref, self._recorder, frozenset({builder})
        returns_itself = ref.name == "<init>" or ref.returns == ref.owner
        if ref.name == "getChars" or not (returns_itself or ref.returns in (*DATA, "void")):
            raise NoSummary("a string builder that escapes")
        texts = [self.text(each, position) for position, each in enumerate(args)]
        is_total = ref.name in ("append", "toString", "length") and len(args) <= 1
        if not is_total and not (ref.name == "<init>" and self._are_constants(args)):
            recorder.fail()
        if ref.returns in DATA:
            return derived(ref.returns, *(() if ref.name in primitives.UNTAINTED else [itself]))
        recorder.buffers[builder] |= variables_of(texts)
        recorder.carry(texts)
        return itself if returns_itself else ONLY_NULL

    def _fail(self, line: Line, method: MethodInfo, args: list[Argument]) -> None:
        """Of these methods, only those that parse or look up a text quote it."""
        recorder, values = self._recorder, [each.value for each in args]
        is_quiet = method.ref.owner == STRING and not any(
            name in method.ref.name for name in ("replaceAll", "replaceFirst", "matches")
        )
        if not line.total:
            recorder.fail(*(() if is_quiet else values))
        elif not method.is_static and recorder.is_null(values[0]) is not False:
            recorder.fail()
        for each in () if line.total else method.throws:
            recorder.fail(*values, type_=each)

    def _are_data(self, args: list[Argument]) -> bool:
        buffers = self._recorder.buffers.keys()
        return all(self._recorder.is_data(each.value - buffers, each.type) for each in args)

    def _are_constants(self, args: list[Argument]) -> bool:
        constants = [only(each.value) for each in args]
        return all(
            isinstance(each, Const) and each.value is not None and str(each.value)[:1] != "-"
            for each in constants
        )
