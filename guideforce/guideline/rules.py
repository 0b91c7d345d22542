"""The `[rule]` table."""

from collections.abc import Sequence

from guideforce.automata.automaton import Automaton, bit_set
from guideforce.errors import suggest
from guideforce.tomlfile import Item

MOST_STATES = 200


def read_rule(table: Item, events: Sequence[str]) -> tuple[Automaton, str]:
    """The rule's automaton, and a line that describes it."""
    keys = table.table(["automaton"])
    if len(keys) != 1:
        raise table.error("[rule] needs exactly one key: 'automaton'")
    automaton = _explicit(keys["automaton"], events)
    if not automaton.initial & automaton.live:
        raise keys["automaton"].error(
            "the rule allows no trace at all; make an accepting state reachable from 'initial'"
        )
    return automaton, f"an automaton with the states {', '.join(automaton.names)}"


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
