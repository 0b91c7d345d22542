"""The `[rule]` table."""

from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from guideforce.automata.automaton import Automaton, TooLargeError
from guideforce.automata.compiling import MOST_STATES, compile_ltl, compile_order
from guideforce.automata.languages import allows_everything
from guideforce.bits import bit_set
from guideforce.errors import suggest
from guideforce.guideline.notation import mistakes_at
from guideforce.tomlfile import Item

_COMPILERS = {"ltl": compile_ltl, "order": compile_order}
_LONGEST_TEXT = 10_000


class Rule(NamedTuple):
    automaton: Automaton
    text: str
    warnings: tuple[str, ...]


def read_rule(table: Item, events: Sequence[str]) -> Rule:
    keys = table.table([*_COMPILERS, "automaton"])
    if len(keys) != 1:
        raise table.error("[rule] needs exactly one key: 'ltl', 'order' or 'automaton'")
    ((kind, item),) = keys.items()
    if kind == "automaton":
        automaton = _explicit(item, events)
        text = f"an automaton with the states {', '.join(automaton.names)}"
    else:
        automaton, text = _compiled(item, events), " ".join(item.text().split())
    doubt = _doubt(automaton)
    return Rule(automaton, text, (f"{item.where}: {doubt}",) if doubt else ())


def _compiled(item: Item, events: Sequence[str]) -> Automaton:
    advice = "split it into several guidelines, or simplify it"
    if len(item.text()) > _LONGEST_TEXT:
        raise item.error(f"the rule is longer than {_LONGEST_TEXT} characters; {advice}")
    try:
        with mistakes_at(item):
            return _COMPILERS[item.name](item.of(str), events)
    except TooLargeError as error:
        raise item.error(
            "the rule is too large: its automaton takes too long to build, or has more than"
            f" {MOST_STATES} states; {advice}"
        ) from error


def _doubt(automaton: Automaton) -> str | None:
    if not automaton.initial & automaton.live:
        return (
            "the rule allows no trace at all, so every program violates it;"
            " look for demands that contradict each other, as a step has exactly one event"
        )
    with suppress(TooLargeError):
        if allows_everything(automaton):
            return (
                "the rule allows every trace, so a pass means nothing;"
                " add a trace that should fail to [examples], and run `guideforce guideline test`"
            )
    return None


def _explicit(item: Item, events: Sequence[str]) -> Automaton:
    required = ["initial", "accepting", "transitions"]
    keys = item.table(required)
    for key in required:
        if key not in keys:
            raise item.error(f"the automaton needs '{key}'")
    keys["transitions"].of(list)
    moves = [_transition(each, events) for each in keys["transitions"].each()]
    initial = [each.text() for each in keys["initial"].each()]
    names = tuple(dict.fromkeys([*initial, *(state for move in moves for state in move[::2])]))
    if not initial or len(names) > MOST_STATES:
        raise item.error(f"the automaton needs an initial state, and at most {MOST_STATES} states")
    used = {state for move in moves for state in move[::2]}
    for each in keys["initial"].each() + keys["accepting"].each():
        known = used or names
        if each.text() not in known:
            raise each.error(
                f"no transition has the state '{each.text()}'{suggest(each.text(), known)}"
            )
    entered = {*initial, *(target for _, _, target in moves)}
    for each, (source, _, _) in zip(keys["transitions"].each(), moves, strict=True):
        if source not in entered:
            raise each.error(f"nothing leads to the state '{source}'{suggest(source, entered)}")
    transitions = {event: [0] * len(names) for event in events}
    for source, label, target in moves:
        for event in events if label == "*" else [label]:
            transitions[event][names.index(source)] |= 1 << names.index(target)
    accepting = bit_set(names.index(each.text()) for each in keys["accepting"].each())
    rows = {event: tuple(row) for event, row in transitions.items()}
    return Automaton(
        names, bit_set(map(names.index, initial)), rows, accepting, accepting, accepting
    )


def _transition(item: Item, events: Sequence[str]) -> tuple[str, str, str]:
    parts = item.value if isinstance(item.value, list) else []
    if len(parts) != 3 or not all(isinstance(part, str) for part in parts):
        raise item.error('a transition is three strings, as in ["s0", "access", "s1"]')
    source, event, target = (part.strip() for part in parts)
    if event not in (*events, "*"):
        raise item.error(f"unknown event '{event}'{suggest(event, events)}")
    return source, event, target
