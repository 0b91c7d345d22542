"""From the text of a rule to a small automaton with readable names."""

from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from guideforce.automata.automaton import Automaton, TooLargeError
from guideforce.automata.determinism import determinised
from guideforce.automata.expressions import parse_expression
from guideforce.automata.formulas import parse_formula
from guideforce.automata.glushkov import automaton_of
from guideforce.automata.languages import are_equivalent
from guideforce.automata.reduction import reduced, trimmed
from guideforce.automata.tableau import automaton_of_formula
from guideforce.bits import bit_set, members

MOST_STATES = 600
_MOST_POLISHED = 200
_LONGEST_NAME = 3


def compile_ltl(text: str, events: Sequence[str]) -> Automaton:
    return _finished(automaton_of_formula(parse_formula(text, events), events))


def compile_order(text: str, events: Sequence[str]) -> Automaton:
    """A run that ends must match. One that does not must stay where a match is still possible."""
    matches = trimmed(automaton_of(parse_expression(text, events), events))
    return _finished(replace(matches, recurring=matches.live, silent=matches.live))


def _finished(draft: Automaton) -> Automaton:
    automaton = reduced(_agreeing_off_cycles(reduced(draft)))
    if len(automaton.names) > MOST_STATES:
        raise TooLargeError
    if len(automaton.names) <= _MOST_POLISHED and automaton.live:
        with suppress(TooLargeError):  # Both steps only improve on what is right already.
            automaton = determinised(automaton) or automaton
            automaton = reduced(_agreeing(automaton))
    return _named(automaton)


def _agreeing_off_cycles(automaton: Automaton) -> Automaton:
    """Whether a state recurs is free if no run can be in it twice."""
    cyclic = automaton.cyclic
    return replace(automaton, recurring=automaton.recurring & cyclic | automaton.silent & ~cyclic)


def _agreeing(automaton: Automaton) -> Automaton:
    """With the same accepting states for different kinds of run, if that changes nothing."""
    everywhere = bit_set(range(len(automaton.names)))
    for candidate in (
        replace(automaton, final=everywhere, recurring=everywhere, silent=everywhere),
        replace(automaton, recurring=automaton.silent),
    ):
        if are_equivalent(automaton, candidate):
            return candidate
    return automaton


def _named(automaton: Automaton) -> Automaton:
    """Each state goes by a shortest trace that leads to it. The states come nearest first."""
    words: dict[int, tuple[str, ...]] = dict.fromkeys(members(automaton.initial), ())
    uses: Counter[str] = Counter()
    names = []
    for state in range(len(automaton.names)):
        word = words[state]
        for event, rows in automaton.transitions.items():
            for target in members(rows[state]):
                words.setdefault(target, (*word, event))
        shown = word if len(word) <= _LONGEST_NAME else ("...", *word[-_LONGEST_NAME:])
        name = " ".join(("after", *shown)) if word else "start"
        uses[name] += 1
        names.append(name if uses[name] == 1 else f"{name} ({uses[name]})")
    return replace(automaton, names=tuple(names))
