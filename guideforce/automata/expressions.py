"""Regular and ω-regular expressions over events. `expressions.lark` has the grammar."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any, TypeAlias

from lark import UnexpectedInput

from guideforce.errors import suggest
from guideforce.grammars import parser

DEEPEST = 50
_MOST_EVENTS = 200


@dataclass(frozen=True)
class Event:
    name: str


@dataclass(frozen=True)
class Concatenation:
    """With no parts, the empty word."""

    parts: tuple["Expression", ...]


@dataclass(frozen=True)
class Choice:
    """With no options, no word at all."""

    options: tuple["Expression", ...]


@dataclass(frozen=True)
class Plus:
    body: "Expression"


@dataclass(frozen=True)
class Omega:
    """The body for ever. If it may be empty, the run may fall silent."""

    body: "Expression"


Expression: TypeAlias = Event | Concatenation | Choice | Plus | Omega

EMPTY = Concatenation(())
NOTHING = Choice(())


class ExpressionError(Exception):
    def __init__(self, index: int, message: str) -> None:
        self.column = index + 1
        self.message = message
        super().__init__(f"column {self.column}: {message}")


def parse_expression(text: str, events: Collection[str], *, endless: bool = False) -> Expression:
    """`^w` is allowed only with `endless`."""
    check_brackets(text)
    try:
        tree = parser("automata/expressions.lark").parse(text)
    except UnexpectedInput as error:
        if getattr(getattr(error, "token", None), "type", "") == "$END":
            raise ExpressionError(len(text), "an event is missing at the end") from error
        index = error.pos_in_stream or 0
        advice = "write events, with brackets and | * + ?" + " ^w" * endless
        raise ExpressionError(index, f"unexpected '{text[index]}'; {advice}") from error
    names: list[Any] = [each.children[0] for each in tree.find_data("event")]
    if len(names) > _MOST_EVENTS:
        message = f"events are written more than {_MOST_EVENTS} times; split the rule"
        raise ExpressionError(sorted(name.start_pos for name in names)[_MOST_EVENTS], message)
    return _read(tree, events, endless)


def check_brackets(text: str) -> None:
    opened: list[int] = []
    for index, character in enumerate(text):
        if character == "(":
            opened.append(index)
            if len(opened) > DEEPEST:
                raise ExpressionError(index, "the brackets are nested too deeply")
        elif character == ")":
            if not opened:
                raise ExpressionError(index, "this bracket was never opened")
            opened.pop()
    if opened:
        raise ExpressionError(opened[-1], "this bracket is never closed")


def _read(tree: Any, events: Collection[str], endless: bool) -> Expression:
    if tree.data == "event":
        (name,) = tree.children
        if name not in events:
            raise ExpressionError(name.start_pos, f"unknown event '{name}'{suggest(name, events)}")
        return Event(str(name))
    if tree.data == "repeated":
        body, operator = _read(tree.children[0], events, endless), tree.children[1]
        match operator:
            case "?":
                return Choice((body, EMPTY))
            case "*":
                return Choice((Plus(body), EMPTY))
            case "+":
                return Plus(body)
        if not endless:
            raise ExpressionError(operator.start_pos, f"'{operator}' is not allowed here; use *")
        return Omega(body)
    parts = tuple(_read(child, events, endless) for child in tree.children)
    if len(parts) == 1:
        return parts[0]
    return Choice(parts) if tree.data == "choice" else Concatenation(parts)
