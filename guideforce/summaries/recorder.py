"""Collects the steps of one summary, and what is known of their results."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field

from guideforce.fj import syntax as fj
from guideforce.names import NULL, OBJECT, UNCHECKED, Const, MethodRef
from guideforce.summaries.library import LibraryCode
from guideforce.summaries.steps import (
    Argument,
    Failure,
    Guards,
    Loop,
    Maybe,
    Operation,
    Step,
    thrown_by,
)
from guideforce.summaries.values import DATA, Atom, Derived, Value, derived, one, variables_of


@dataclass
class Try:
    """A block that has handlers, while it is being interpreted."""

    types: tuple[str, ...]
    thrown: set[Atom] = field(default_factory=set)
    """What its handlers may catch. As long as there is nothing, the block runs on for certain."""


class Recorder:
    def __init__(self, library: LibraryCode, declared: tuple[str, ...]) -> None:
        self.library = library
        self.declared = declared
        """The exceptions that the method declares."""
        self.steps: list[Step] = []
        self.guards: Guards = ()
        self.tries: list[Try] = []
        self.place: Hashable = ()
        """The statement that is being interpreted, after the calls that lead to it."""
        self.types: dict[str, str] = {}
        self.exact: dict[str, str] = {}
        """The class of each variable's object, where that is known."""
        self.own: set[str] = set()
        """The variables that are never null, and of a class that keeps no state in a model."""
        self.allocated: set[str] = set()
        self.buffers: dict[str, set[str]] = {}
        """The string builders that the method makes, with the variables whose text they get."""
        self.statics: set[str] = set()
        """The variables that may hold, or reach, mutable static state."""
        self.carried: set[str] = set()
        """The variables whose value from an earlier round of a loop may be in use."""
        self.bound: dict[MethodRef, None] = {}
        """The virtual calls on `this` that were resolved by its class."""
        self.open_calls: set[str] = set()
        """The variables of the calls that have no model."""
        self._names: dict[Hashable, str] = {}
        self._defined: dict[str, Guards] = {}

    def variable(self, type_: str, part: Hashable = None) -> str:
        """The same in each round of a loop. `part` tells those of one statement apart."""
        name = self._names.setdefault((self.place, part), f"v{len(self._names)}")
        self.types[name] = type_
        self._defined[name] = self._defined[thrown_by(name)] = self.guards
        return name

    def do(
        self,
        variable: str,
        term: Callable[..., fj.Term],
        args: Iterable[Argument] = (),
        *,
        serves: str | None = None,
        may_fail: bool | None = None,
    ) -> Value:
        """Unless `may_fail` is given, an operation that serves no variable may throw anything."""
        guards = self._guards(variable)
        may_throw = serves is None if may_fail is None else may_fail
        caught = tuple({t: None for each in self.tries for t in each.types}) if may_throw else ()
        self.steps.append(
            Operation(guards, variable, term, tuple(args), serves, bool(may_fail), caught)
        )
        for each in self.tries if may_throw else ():
            each.thrown.add(Derived(UNCHECKED[0]) if may_fail else thrown_by(variable))
        return one(variable)

    def fail(self, *quoted: Value, type_: str = UNCHECKED[0]) -> None:
        thrown, above = derived(type_, *quoted), self.library.supertypes(type_)
        if not any(caught in above for each in self.tries for caught in each.types):
            self.steps.append(Failure(self.guards, type_, thrown))
        for each in self.tries:
            each.thrown |= thrown

    def is_null(self, value: Value) -> bool | None:
        """None if it may be either."""
        if all(self._is_object(each) for each in value):
            return False
        return True if value == {NULL} else None

    def is_data(self, value: Value, type_: str = OBJECT) -> bool:
        """`type_` is what the verifier knows of it."""
        return type_ in DATA or all(
            self.types.get(each) in DATA if isinstance(each, str) else each.type in DATA
            for each in value - {NULL}
        )

    def has_type(self, value: Value, type_: str) -> bool:
        """Whether a cast of it surely succeeds."""
        types = (
            self.types.get(each, OBJECT) if isinstance(each, str) else each.type
            for each in value - {NULL}
        )
        return all(type_ in self.library.supertypes(each) for each in types)

    def carry(self, values: Iterable[Value], loop: Loop | None = None) -> None:
        """The values get into the next round of the loop, or of any loop."""
        for name in variables_of(values):
            loops = [each for each in self._defined.get(name, ()) if type(each) is Loop]
            if loop in loops or (loops and loop is None):
                self.carried.add(name)

    def _is_object(self, atom: Atom) -> bool:
        if isinstance(atom, str):
            return atom == "this" or atom in self.allocated
        return not isinstance(atom, Const) or atom != NULL

    def _guards(self, variable: str) -> Guards:
        is_uncertain = any(each.thrown for each in self.tries)
        return (*self.guards, Maybe(variable)) if is_uncertain else self.guards
