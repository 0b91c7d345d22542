"""Looks for a deterministic automaton that allows the same traces and is no larger."""

from dataclasses import replace

from guideforce.automata.automaton import Automaton
from guideforce.automata.languages import are_equivalent, cycles, side_by_side, subsets
from guideforce.automata.reduction import merged, trimmed
from guideforce.bits import bit_set


def determinised(automaton: Automaton) -> Automaton | None:
    """One state for each set of continuations. Some languages, as that of `F G a`, need more."""
    candidate = _residuals(automaton)
    size = len(automaton.names)
    if len(candidate.names) > size:
        return None
    both = side_by_side(automaton, replace(candidate, recurring=0))
    reached = subsets(both)
    rejecting = 0
    for cycle in cycles(both):
        for states in reached:
            if not states & cycle.accepted:
                rejecting |= (states & cycle.returns) >> size
    candidate = replace(candidate, recurring=candidate.recurring & ~rejecting)
    return candidate if are_equivalent(automaton, candidate) else None


def _residuals(automaton: Automaton) -> Automaton:
    """The subset construction, minimised. All of its states recur, so it may allow too much."""
    sets = [states for states in subsets(automaton) if states]
    bits = {0: 0} | {states: 1 << number for number, states in enumerate(sets)}
    final, silent = (
        bit_set(number for number, states in enumerate(sets) if states & goal)
        for goal in (automaton.final, automaton.silent)
    )
    transitions = {
        event: tuple(bits[automaton.step(states, event)] for states in sets)
        for event in automaton.transitions
    }
    powerset = Automaton(("",) * len(sets), 1, transitions, final, (1 << len(sets)) - 1, silent)
    if len(merged(powerset).names) > len(automaton.names):
        return powerset
    goals = [automaton.final, automaton.silent, *{cycle.accepted for cycle in cycles(automaton)}]
    return trimmed(merged(powerset, [tuple(bool(s & goal) for goal in goals) for s in sets]))
