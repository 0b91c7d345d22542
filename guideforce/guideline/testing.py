"""Tries a guideline's rule on traces, with no program."""

from typing import NamedTuple

from guideforce.automata.automaton import Automaton
from guideforce.automata.expressions import ExpressionError
from guideforce.automata.traces import Trace, parse_trace
from guideforce.errors import InputError
from guideforce.guideline.model import Guideline


class Trial(NamedTuple):
    has_passed: bool
    text: str


def try_examples(guideline: Guideline) -> Trial:
    automaton, examples = guideline.automaton, guideline.examples
    if not examples:
        return Trial(True, f"{guideline.name}: has no [examples]; add some, or give --trace\n")
    wrong = [each for each in examples if each.trace.is_allowed(automaton) != each.adheres]
    lines = [
        f'{each.where}: "{each.trace}" should '
        + (
            f"adhere, but {_fault(automaton, each.trace)}\n"
            if each.adheres
            else "violate the rule, but is allowed\n"
        )
        for each in wrong
    ]
    score = (
        f"{guideline.name}: {len(examples) - len(wrong)} of {len(examples)} examples are right\n"
    )
    return Trial(not wrong, "".join([*lines, score]))


def try_trace(guideline: Guideline, text: str) -> Trial:
    automaton = guideline.automaton
    try:
        trace = parse_trace(text, automaton.transitions)
    except ExpressionError as error:
        raise InputError(f"--trace: {error}") from error
    if trace.is_allowed(automaton):
        return Trial(True, f'{guideline.name}: "{trace}" adheres\n')
    return Trial(False, f'{guideline.name}: "{trace}" violates: {_fault(automaton, trace)}\n')


def _fault(automaton: Automaton, trace: Trace) -> str:
    """Why a trace is not allowed."""
    states = automaton.initial & automaton.live
    if not states:
        return "the rule allows no trace at all"
    rounds = (trace.cycle or ()) * (len(automaton.names) + 1)
    for number, event in enumerate(trace.prefix + rounds, 1):
        states = automaton.step(states, event) & automaton.live
        if not states:
            return f"event {number}, '{event}', is forbidden there"
    if trace.cycle is None:
        return "the run ends while it owes an event"
    if not trace.cycle:
        return "the run falls silent while it owes an event"
    return f"the rule does not allow '{' '.join(trace.cycle)}' to repeat for ever"
