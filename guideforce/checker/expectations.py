"""Which events a rule is waiting for, so that a finding can name them."""

from guideforce.automata.automaton import Automaton


def owed(rule: Automaton, states: int) -> list[str]:
    """The events that start a shortest way from these states to one where the run may end."""
    reached = {event: rule.step(states, event) for event in rule.transitions}
    for _ in rule.names if not states & rule.final else ():
        if settling := [event for event, after in reached.items() if after & rule.final]:
            return settling
        reached = {event: _successors(rule, after) for event, after in reached.items()}
    return []


def instead_of(rule: Automaton, states: int, forbidden: str) -> list[str]:
    """The events that are allowed in these states; none if this one is allowed in no state."""
    if not rule.step(rule.live, forbidden) & rule.live:
        return []
    return [event for event in rule.transitions if rule.step(states, event) & rule.live]


def _successors(rule: Automaton, states: int) -> int:
    after = 0
    for event in rule.transitions:
        after |= rule.step(states, event)
    return after
