"""A guideline, as the rest of GuideForce sees it."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal, NamedTuple, TypeAlias

from guideforce.automata.automaton import Automaton
from guideforce.automata.traces import Trace
from guideforce.guideline.patterns import Pattern

Returns: TypeAlias = Literal[True, False, "null", "nonnull", "any"]
Wanted: TypeAlias = bool | int | str


@dataclass(frozen=True)
class Trigger:
    """One way for an event to fire. Operands are `this`, `arg0`, `arg1` and so on."""

    event: str
    pattern: Pattern
    returns: Returns | None = None
    tainted: tuple[str, ...] = ()
    """One of these operands must be tainted; `any` stands for all of them."""
    when: tuple[tuple[str, tuple[Wanted, ...]], ...] = ()
    """Each of these operands must have one of its values."""
    on: str = "this"
    """In a per-object rule, the operand that must be the subject; or `result`."""


class Subjects(NamedTuple):
    created_by: tuple[Pattern, ...] = ()
    acquired_by: tuple[Pattern, ...] = ()


class TaintPolicy(NamedTuple):
    sources: tuple[Pattern, ...] = ()
    sanitizers: tuple[Pattern, ...] = ()
    decoders: tuple[Pattern, ...] = ()


class Example(NamedTuple):
    trace: Trace
    adheres: bool
    where: str


@dataclass(frozen=True, eq=False)
class Guideline:
    name: str
    file: Path
    triggers: tuple[Trigger, ...]
    """In the file's order."""
    automaton: Automaton
    rule: str
    """The rule, in a line for people to read."""
    description: str = ""
    severity: str = "error"
    cwe: tuple[int, ...] = ()
    help: str = ""
    entries: tuple[Pattern, ...] = ()
    taint: TaintPolicy = TaintPolicy()  # noqa: RUF009
    subjects: Subjects = Subjects()  # noqa: RUF009
    follows_aliases: bool = True
    """An event on an object that only may be the subject may count."""
    proves_loops: bool = True
    excuses: bool = True
    """A run that meets an unchecked exception can go wrong only by a forbidden event."""
    examples: tuple[Example, ...] = ()
    warnings: tuple[str, ...] = ()
    """What is suspicious about the rule, whatever the program."""
    is_bundled: bool = False
    expects_calls: bool = True
    """Inputs that never make a call of its events deserve a warning."""

    @property
    def only_bans(self) -> bool:
        """Whether it only forbids some events, wherever in a run they come."""
        return not self.is_per_object and self.automaton.only_bans

    @property
    def is_per_object(self) -> bool:
        return any(self.subjects)

    def patterns(self) -> list[Pattern]:
        others = (pattern for part in (*self.taint, *self.subjects) for pattern in part)
        return [*(each.pattern for each in self.triggers), *others]
