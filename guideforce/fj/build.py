"""Shorthand for writing FJ from Python."""

from collections.abc import Iterable, Iterator
from itertools import count

from guideforce.fj import syntax as fj
from guideforce.fj.primitives import CLASS_CAST
from guideforce.names import BOXES, NULL, Operand

NOTHING = fj.Use(NULL)


def variables(prefix: str) -> Iterator[str]:
    return (f"{prefix}{number}" for number in count())


class Block:
    """Collects the bindings of one `Let`."""

    def __init__(self, line: int = 0, names: Iterator[str] | None = None) -> None:
        self.line = line
        self.handlers: tuple[fj.Handler, ...] = ()
        self.bindings: list[fj.Binding] = []
        self._names = names or variables("t")

    def nested(self) -> "Block":
        """A block for a subterm, whose variables do not clash with this one's."""
        return Block(self.line, self._names)

    def fresh(self) -> str:
        return next(self._names)

    def let(self, term: fj.Term) -> Operand:
        if isinstance(term, fj.Use):
            return term.value
        variable = next(self._names)
        self.bindings.append(fj.Binding(variable, term, self.handlers, self.line))
        return variable

    def do(self, term: fj.Term) -> None:
        self.bindings.append(fj.Binding(None, term, self.handlers, self.line))

    def primitive(self, name: str, type_: str, *args: Operand) -> Operand:
        return self.let(fj.Primitive(name, type_, args))

    def adapt(self, value: Operand, given: str, wanted: str) -> Operand:
        """The value boxed, unboxed, widened or cast, as a method handle would pass it."""
        if given == wanted or "void" in (given, wanted):
            return NULL if wanted == "void" else value
        if wanted in BOXES:
            if given not in BOXES and given not in BOXES.values():
                misfit = choose([NOTHING, throw_some(CLASS_CAST, unchecked=True)])
                self.do(fj.If(fj.InstanceOf(value, (BOXES[wanted],)), NOTHING, misfit))
            return self.primitive("convert", wanted, value)
        if given in BOXES:
            return self.primitive("convert", BOXES[given], value)
        return self.let(fj.Cast(wanted, value))

    def end(self, term: fj.Term = NOTHING) -> fj.Term:
        return fj.Let(tuple(self.bindings), term) if self.bindings else term

    def give(self, value: Operand) -> fj.Term:
        return self.end(fj.Use(value))


def choose(options: Iterable[fj.Term]) -> fj.Term:
    listed = tuple(options)
    return listed[0] if len(listed) == 1 else fj.Choose(listed)


def throw_some(
    type_: str, *sources: Operand, unchecked: bool = False, is_guessed: bool = False
) -> fj.Term:
    """Throws an exception of unknown origin, tainted by the sources."""
    made = fj.Primitive("quoting" if is_guessed and sources else "some", type_, sources)
    return fj.Let((fj.Binding("thrown", made),), fj.Throw("thrown", unchecked))


def parameters(arity: int, *, static: bool) -> tuple[str, ...]:
    """`this`, unless the method is static, and `arg0`, `arg1`, ... for its parameters."""
    return (*(() if static else ("this",)), *(f"arg{index}" for index in range(arity)))
