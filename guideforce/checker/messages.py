"""The sentences of a finding: its headline, and what each step does."""

from collections.abc import Sequence
from typing import NamedTuple

from guideforce.link.protocols import CHOSEN, LOST, RELEASED
from guideforce.report.model import Kind, StepKind
from guideforce.report.names import plain, short
from guideforce.witness.steps import RawStep

SUBJECT_EVENTS = (CHOSEN, RELEASED, LOST)

_MOST_EVENTS = 3
_ENDINGS = {"returns": "returns", "throws": "ends in an exception"}
_HOPS = {
    "argument": "it is passed to {method}",
    "result": "{method} returns it",
    "exception": "{method} throws an exception that holds it",
    "stored": "it is stored in {field}",
    "loaded": "it is read from {field}",
    "through": "it passes through {method}",
    "kept": "{method} keeps it in an object",
    "fetched": "{method} takes it out of that object",
    "combined": "it becomes part of a new value",
}


class Facts(NamedTuple):
    """What a headline is made from. Events have the guideline's names."""

    kind: Kind
    ending: str
    event: str | None
    """The event that is to blame."""
    call: str
    source: str | None
    """Where the tainted data came from."""
    subject: str | None
    wanted: Sequence[str]
    """The events that the rule was waiting for; none if it has no use for the event anywhere."""


def headline(facts: Facts) -> str:
    if facts.kind == "forbidden":
        return _forbidden(facts)
    after = f"after '{facts.event}', " if facts.event else ""
    owed, ending = _one_of(facts.wanted), _ENDINGS.get(facts.ending, "halts")
    if facts.kind == "infinite" and not facts.wanted:
        on = f" on {facts.subject}" if facts.subject else ""
        return f"{after}events{on} may repeat for ever in a way that the rule does not allow"
    if facts.subject and facts.kind == "unfinished":
        return f"{after}{facts.subject} may still owe {owed} when the run {ending}"
    if facts.subject:
        how = " in silence" * (facts.kind == "silent")
        return f"{after}{facts.subject} may still owe {owed} while the run goes on for ever{how}"
    if facts.kind == "unfinished":
        return f"{after}{owed} may still be owed when the run {ending}"
    how = "go on" if facts.kind == "infinite" else "fall silent"
    return f"{after}the run may {how} for ever without {owed}"


def _forbidden(facts: Facts) -> str:
    if facts.source:
        return f"data from {short(facts.source)} may reach {short(facts.call)}"
    on = f" on {facts.subject}" if facts.subject else ""
    if not facts.wanted:
        return f"'{facts.event}' is not allowed{on}, but {short(facts.call)} may cause it here"
    return (
        f"'{facts.event}' is not allowed{on} at this point;"
        f" the rule expects {_one_of(facts.wanted)}"
    )


def _one_of(events: Sequence[str]) -> str:
    if not 0 < len(events) <= _MOST_EVENTS:
        return "another event"
    *others, last = (f"'{event}'" for event in events)
    return f"{', '.join(others)} or {last}" if others else last


def subject_name(call: str, *, is_acquired: bool) -> str:
    if is_acquired:
        return f"the receiver of {short(call)}"
    return f"the {short(call)}" if "#<init>" in call else f"the result of {short(call)}"


def narration(step: RawStep, event: str | None, subject: str | None) -> tuple[StepKind, str]:
    detail, is_call = short(step.detail), "#" in step.detail
    match step.kind:
        case "event" if event in SUBJECT_EVENTS:
            return "subject", {
                CHOSEN: f"{subject} is followed from here",
                RELEASED: "the object is stored where it outlives the run",
                LOST: "that reference to the object is overwritten",
            }[event]
        case "event":
            return "event", f"calls {detail}"
        case "call":
            return "call", f"enters {detail}"
        case "branch":
            return "branch", f"goes on at line {step.detail}"
        case "throw":
            return "throw", f"{detail} throws" if is_call else f"throws {detail or 'an exception'}"
        case "catch":
            return "catch", f"catches {detail}"
        case "loop":
            return "loop", "the loop goes round"
        case "source":
            return "source", f"tainted data comes from {detail}"
        case "flow" | "tainted":
            assert step.hop is not None
            is_element = step.hop in ("stored", "loaded") and not step.detail
            field = "an array" if is_element else f"the field {detail}"
            return "flow", _HOPS[step.hop].format(method=detail, field=field)
        case "guess":
            return "branch", plain(step.detail)
        case "return":
            return "end", "the run returns"
        case "halt":
            return "end", "the JVM halts"
