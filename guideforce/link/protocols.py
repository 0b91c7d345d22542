"""A per-object rule, as an automaton over all of a run, and as hints for the inference."""

from guideforce.automata.automaton import Automaton
from guideforce.bits import bit_set, members
from guideforce.fj.syntax import Protocol
from guideforce.guideline.model import Guideline
from guideforce.link.conditions import event_label, labelled_automaton

CHOSEN, RELEASED, LOST = "<chosen>", "<released>", "<lost>"


def run_automaton(guideline: Guideline) -> Automaton:
    """The automaton that judges a run: the rule's own, unless the rule is per object.

    Then it waits for the choice of a subject, and has two copies of the rule: one in which the
    subject owes its events, and one for when it outlives the entry. A second choice allows all.
    """
    rule = labelled_automaton(guideline)
    if not guideline.is_per_object:
        return rule
    size, live = len(rule.names), rule.live
    waiting, ignoring = 1 << 2 * size, 2 << 2 * size
    own = [live & 1 << state for state in range(size)]
    transitions = {
        event: (*(r & live for r in rows), *((r & live) << size for r in rows), waiting, ignoring)
        for event, rows in rule.transitions.items()
    }
    transitions[event_label(guideline, CHOSEN)] = (*[ignoring] * 2 * size, rule.initial, ignoring)
    transitions[event_label(guideline, RELEASED)] = (
        *[s << size for s in own] * 2,
        waiting,
        ignoring,
    )
    transitions[event_label(guideline, LOST)] = (*own * 2, waiting, ignoring)
    free = live << size | waiting | ignoring
    accepting = (states | free for states in (rule.final, rule.recurring, rule.silent))
    return Automaton((*rule.names, *rule.names, "", ""), waiting, transitions, *accepting)


def protocol(guideline: Guideline) -> Protocol:
    rule = labelled_automaton(guideline)
    done = rule.carefree
    subsets = [rule.initial & rule.live]
    phases: list[dict[str, int | None]] = []
    forbids = False
    for states in subsets:
        phases.append({})
        for event in rule.transitions:
            after = rule.step(states, event) & rule.live
            forbids |= not after
            after = after or states  # Checking goes on as if a forbidden event had not happened.
            subsets += [] if after in subsets or after & done else [after]
            phases[-1][event] = None if after & done else subsets.index(after)
    harmless = _harmless(rule) if guideline.follows_aliases else frozenset(rule.transitions)
    acquiring = {
        event_label(guideline, trigger.event)
        for trigger in guideline.triggers
        if trigger.pattern in guideline.subjects.acquired_by
    }
    watches_aliases = harmless != set(rule.transitions)
    settled = {None, *(n for n, states in enumerate(subsets) if states & rule.final & rule.silent)}
    stays_settled = all(
        after in settled
        for number in settled - {None}
        for event, after in phases[number or 0].items()
        if event not in acquiring
    )
    return Protocol(
        phases=tuple(phases),
        harmless=harmless,
        released=event_label(guideline, RELEASED),
        lost=event_label(guideline, LOST),
        only_obliges=not forbids,
        excuses=guideline.excuses,
        watches_aliases=watches_aliases,
        needs_callers=forbids or watches_aliases or not stays_settled,
        is_idle_at_first=bool(subsets[0] & rule.final & rule.silent)
        and all(phase == 0 for event, phase in phases[0].items() if event not in acquiring),
    )


def _harmless(rule: Automaton) -> frozenset[str]:
    """The events that never turn an allowed trace into one that is not, wherever they are added.

    Such an event always leads to a state that simulates the one before it.
    """
    live, kinds = list(members(rule.live)), (rule.final, rule.recurring, rule.silent)
    above = {
        low: bit_set(s for s in live if all(k >> s & 1 >= k >> low & 1 for k in kinds))
        for low in live
    }
    has_changed = True
    while has_changed:
        has_changed = False
        for low in live:
            for high in members(above[low]):
                rows = rule.transitions.values()
                if not all(r[high] & above[s] for r in rows for s in members(r[low] & rule.live)):
                    above[low] &= ~(1 << high)
                    has_changed = True
    if rule.silent & rule.live & ~rule.recurring:
        return frozenset()
    return frozenset(
        e for e, rows in rule.transitions.items() if all(rows[s] & above[s] for s in live)
    )
