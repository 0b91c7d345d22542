"""Library code's allocations, and its reads and writes of fields and arrays."""

from guideforce.fj import syntax as fj
from guideforce.jimple.classes import FINAL
from guideforce.names import BOXES, NULL, OBJECT, Const, Field, zero
from guideforce.summaries.budget import NoSummary
from guideforce.summaries.recorder import Recorder
from guideforce.summaries.steps import Argument
from guideforce.summaries.values import Derived, Value, derived, one, only, variables_of


class Heap:
    def __init__(self, recorder: Recorder) -> None:
        self._recorder = recorder
        self._library = recorder.library

    def allocate(self, type_: str) -> str:
        recorder = self._recorder
        made = recorder.variable(type_)
        recorder.do(made, lambda: fj.New(type_, int(made[1:])), serves=made)
        recorder.allocated.add(made)
        recorder.exact[made] = type_
        if self._library.is_unmodelled(type_):
            recorder.own.add(made)
        return made

    def array(self, type_: str, sizes: list[Value]) -> Value:
        if len(sizes) > 1:
            raise NoSummary("an array of arrays")
        length = only(sizes[0])
        if not (isinstance(length, Const) and isinstance(length.value, int) and length.value >= 0):
            self._recorder.fail()
            length = Derived("int")
        made = one(self.allocate(type_))
        self._write(made, fj.LENGTH, None, Argument(one(length), "int"))
        self._write(made, fj.ELEMENT, fj.ANY_KEY, Argument(one(zero(type_[:-2])), OBJECT))
        return made

    def get_element(self, array: Value) -> Value:
        """Whichever the index, so the array is not empty."""
        self._recorder.fail()
        types = {self._recorder.types.get(each, OBJECT) for each in variables_of([array])}
        type_ = types.pop().removesuffix("[]") if len(types) == 1 else OBJECT
        read = self._recorder.variable(type_)
        term = lambda base: fj.Choose(  # noqa: E731
            (fj.Get(base, fj.ELEMENT, fj.ANY_KEY), fj.Use(zero(type_)))
        )
        args = [Argument(array, OBJECT)]
        return self._recorder.do(read, term, args, serves=read, may_fail=self._may_be_null(array))

    def set_element(self, array: Value, index: Value, value: Value) -> None:
        self._recorder.fail()
        key = only(index)
        is_known = isinstance(key, Const) and only(array) in self._recorder.allocated
        place = key if isinstance(key, Const) and is_known else fj.ANY_KEY
        self._write(array, fj.ELEMENT, place, Argument(value, OBJECT))

    def get_static(self, ref: Field) -> Value:
        recorder = self._recorder
        owner, info = self._library.field(ref)
        if ref.type == "boolean" or (info.access & FINAL and ref.type in BOXES):
            return derived(ref.type)
        read, field = recorder.variable(ref.type), info.declared_in(owner)
        if not (info.access & FINAL and self._library.is_constant(ref.type)):
            recorder.statics.add(read)
        return recorder.do(read, lambda: fj.Get(None, field), serves=read)

    def get(self, base: Value, ref: Field) -> Value:
        recorder, field = self._recorder, self._field(ref)
        may_fail = self._may_be_null(base)
        if ref.type == "boolean":
            if may_fail:
                recorder.fail()
            return derived(ref.type)
        read, args = recorder.variable(ref.type), [Argument(base, OBJECT)]
        value = recorder.do(read, lambda x: fj.Get(x, field), args, serves=read, may_fail=may_fail)
        if not self._is_own(base, ref):  # A model of a subclass may have stood in for the write.
            held = recorder.variable(ref.type, "held")
            value |= recorder.do(
                held, lambda x: fj.Primitive("any", ref.type, (x,)), args, serves=held
            )
        return derived(ref.type, value) if ref.type in BOXES else value

    def set(self, base: Value, ref: Field, value: Value) -> None:
        field = self._field(ref)
        if not self._is_own(base, ref):
            raise NoSummary("a write to an object that may have a model")
        if ref.type == "boolean" or (ref.type in BOXES and not variables_of([value])):
            if self._may_be_null(base):
                self._recorder.fail()
        else:
            self._write(base, field, None, Argument(value, ref.type))

    def _write(self, base: Value, field: Field, key: Const | None, value: Argument) -> None:
        recorder, target = self._recorder, only(base)
        step = recorder.variable("void", field)
        is_local = isinstance(target, str) and target in recorder.allocated
        recorder.do(
            step,
            lambda x, y: fj.Set(x, field, key, y),
            [Argument(base, OBJECT), value],
            serves=str(target) if is_local else None,
            may_fail=self._may_be_null(base),
        )

    def _field(self, ref: Field) -> Field:
        """A number's field has the type Object, for the numbers of a model carry no taint."""
        owner, _ = self._library.field(ref)
        if not self._library.is_unmodelled(owner.name) or owner.name == "java.lang.Enum":
            raise NoSummary("a field of a class that has a model")
        return Field("", f"{owner.name}#{ref.name}", OBJECT if ref.type in BOXES else ref.type)

    def _is_own(self, base: Value, ref: Field) -> bool:
        if self._library.is_final(ref.owner):
            return self._library.is_unmodelled(ref.owner)
        return base - {NULL} <= self._recorder.own

    def _may_be_null(self, base: Value) -> bool:
        return self._recorder.is_null(base) is not False
