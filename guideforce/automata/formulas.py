"""Formulas of linear temporal logic. `formulas.lark` has the grammar."""

import re
from collections.abc import Collection
from typing import Any, NamedTuple

from lark import UnexpectedInput

from guideforce.automata.expressions import DEEPEST, ExpressionError, check_brackets
from guideforce.errors import suggest
from guideforce.grammars import parser

_SPELLINGS = {
    "and": "&", "∧": "&", "or": "|", "∨": "|", "not": "!", "~": "!", "¬": "!",  # noqa: RUF001
    "implies": "->", "=>": "->", "→": "->", "iff": "<->", "<=>": "<->", "↔": "<->",
    "always": "G", "globally": "G", "[]": "G", "□": "G", "g": "G", "never": "G !",
    "eventually": "F", "finally": "F", "<>": "F", "◇": "F", "f": "F",
    "next": "X", "x": "X", "until": "U", "u": "U", "unless": "W", "w": "W", "r": "R",
}  # fmt: skip


class Formula(NamedTuple):
    operator: str
    """As it is written; or `true`, `false` or `event`. `&` and `|` take any number of operands."""
    operands: tuple["Formula", ...] = ()
    event: str = ""

    def events(self) -> set[str]:
        if self.operator == "event":
            return {self.event}
        return {event for operand in self.operands for event in operand.events()}


def parse_formula(text: str, events: Collection[str]) -> Formula:
    check_brackets(text)
    try:
        tree = parser("automata/formulas.lark").parse(text)
    except UnexpectedInput as error:
        is_cut = getattr(getattr(error, "token", None), "type", "") == "$END"
        raise _mistake(text, len(text) if is_cut else error.pos_in_stream or 0, events) from error
    return _read(tree, events, 0)


def _mistake(text: str, index: int, events: Collection[str]) -> ExpressionError:
    """What is wrong with a text that the parser could read only as far as the index."""
    for word in re.finditer(r"[^\W\d](?:\w|-(?=\w))*|<?->|<?=>|\[\]|<>|\S", text):
        start, found = word.start(), word[0]
        if found in events and re.fullmatch("[XFG]+", found):
            return ExpressionError(start, f"the event '{found}' reads as an operator; rename it")
        if found not in events and found.lower() in _SPELLINGS and found not in "XFGUWR":
            return ExpressionError(start, f"write '{_SPELLINGS[found.lower()]}' for '{found}'")
        if word.end() > index:
            advice = "write events, with brackets and ! & | -> <-> X F G U W R"
            return ExpressionError(start, f"unexpected '{found}'; {advice}")
    return ExpressionError(index, "an event is missing at the end")


def _read(tree: Any, events: Collection[str], depth: int) -> Formula:
    if tree.data == "name":
        return _name(tree.children[0], events)
    is_prefixed = tree.data == "prefixed"
    depth += len(tree.children[0]) if is_prefixed else 1
    if depth > DEEPEST:
        raise ExpressionError(
            tree.meta.start_pos,
            f"the operators are nested more than {DEEPEST} deep; split the rule",
        )
    if is_prefixed:
        formula = _read(tree.children[1], events, depth)
        for operator in reversed(str(tree.children[0])):
            formula = Formula(operator, (formula,))
        return formula
    operator = {"&&": "&", "||": "|"}.get(tree.children[1], str(tree.children[1]))
    return Formula(operator, tuple(_read(child, events, depth) for child in tree.children[::2]))


def _name(name: Any, events: Collection[str]) -> Formula:
    if name in events:
        return Formula("event", event=str(name))
    if name in ("true", "false"):
        return Formula(str(name))
    glued = re.fullmatch("([XFG]+)(.+)", name)
    advice = (
        f"; did you mean '{glued[1]} {glued[2]}'?"
        if glued and glued[2] in events
        else suggest(name, events)
    )
    raise ExpressionError(name.start_pos, f"unknown event '{name}'{advice}")
