"""Turns a violation into a finding that speaks of the user's source, in the guideline's words."""

from typing import NamedTuple

from msgspec.structs import replace

from guideforce.automata.automaton import members
from guideforce.fj.syntax import Source
from guideforce.guideline.model import Guideline
from guideforce.inference.taint import Origin
from guideforce.link.conditions import event_label
from guideforce.link.protocols import CHOSEN, LOST, RELEASED, run_automaton
from guideforce.names import simple_name
from guideforce.report.model import Finding, Location, Step, StepKind
from guideforce.witness.judge import Violation
from guideforce.witness.observers import Monitor, Place, Watch
from guideforce.witness.steps import RawStep, Speller

_SUBJECT_STEPS = {
    CHOSEN: "the object comes from {}",
    RELEASED: "the object is stored where it outlives the run",
    LOST: "that reference to the object is overwritten",
}


_ENDINGS = {"returns": "returns", "throws": "ends in an exception", "halts": "halts"}


class Explained(NamedTuple):
    """A finding that has no fingerprint yet, and what that will be made from."""

    finding: Finding
    place: Place
    cause: str


class Explainer:
    def __init__(self, guideline: Guideline, kind: int) -> None:
        self._automaton = run_automaton(guideline)
        self._monitor = Monitor(self._automaton, excuses=False)
        self._events = {
            event_label(guideline, e): e
            for e in (*guideline.automaton.transitions, *_SUBJECT_STEPS)
        }
        self._kind = kind
        rule = guideline.automaton
        settling = [
            e
            for e, rows in rule.transitions.items()
            if any(rows[s] & rule.final for s in members(rule.live & ~rule.final))
        ]
        self._owed = f"'{settling[0]}'" if len(settling) == 1 else "an event"

    def explain(self, violation: Violation, entry: Source) -> Explained:
        start = Place(entry, entry.line)
        speller = Speller(start, self._events)
        prefix, cycle = speller.spell(violation.prefix), speller.spell(violation.cycle)
        culprit = self._replay(violation, prefix, cycle)
        if culprit and self._events[culprit.event or ""] == LOST:
            culprit = next(
                step for step in prefix + cycle if self._events.get(step.event or "") == CHOSEN
            )
        place = culprit.place if culprit else cycle[-1].place if cycle else start
        origin = self._origin(prefix) if violation.kind == "forbidden" else None
        steps, states = self._steps(_with_source(prefix, origin), origin, self._automaton.initial)
        if violation.ending in ("returns", "throws"):
            returns = violation.ending == "returns"
            ways_out = [step for step in prefix if step.kind == ("return" if returns else "throw")]
            end = _step(ways_out[-1] if ways_out else RawStep("halt", start), self._names(states))
            ending = "the run returns" if returns else "the exception ends the run"
            steps.append(replace(end, kind="end", message=ending))
        source = place.source or entry
        finding = Finding(
            kind=violation.kind,
            message=self._message(violation, culprit, origin),
            fingerprint="",
            location=Location(source.owner, source.name, source.file, place.line or None),
            prefix=tuple(steps),
            cycle=tuple(self._steps(cycle, None, states)[0]),
        )
        return Explained(finding, place, f"{culprit.event} {culprit.detail}" if culprit else "")

    def _replay(
        self, violation: Violation, prefix: list[RawStep], cycle: list[RawStep]
    ) -> RawStep | None:
        """Confirms that the automaton rejects the trace. Returns the event that is to blame."""
        automaton, kind = self._automaton, violation.kind
        events = [step for step in prefix if step.event]
        repeated = [step for step in cycle if step.event]
        watch, culprit, kept = Watch(automaton.initial), None, []
        for index, step in enumerate([*events, *repeated, *repeated]):
            assert step.event is not None
            if kind == "forbidden" and index == len(events) - 1:
                assert self._monitor.forbids(watch.states, step.event), "the event is allowed"
                return step
            if index < len(events) and not self._monitor.forbids(watch.states, step.event):
                kept.append(step.event)
            before, watch = watch, self._monitor.read(watch, step.event, step.place)
            culprit = None if watch.debt is None else step if before.debt is None else culprit
        if kind == "unfinished":
            assert not automaton.accepts(kept), "the trace is allowed"
        else:
            assert not automaton.accepts_lasso(kept, [s.event or "" for s in repeated]), (
                "the lasso is allowed"
            )
        return culprit or next(iter(repeated), None)

    def _origin(self, steps: list[RawStep]) -> Origin | None:
        """Where the taint came from that made the last event fire."""
        taints = [
            taint
            for step in steps
            if step.kind == "tainted" and step.place[:2] == steps[-1].place[:2]
            for taint in step.taints
            if taint.live & self._kind
        ]
        passed = {taint.origin for step in steps if step.kind == "flow" for taint in step.taints}
        origins = [taint.origin for taint in taints]
        return next((each for each in origins if each in passed), next(iter(origins), None))

    def _steps(
        self, raw: list[RawStep], origin: Origin | None, states: int
    ) -> tuple[list[Step], int]:
        steps: list[Step] = []
        for index, step in enumerate(raw):
            if step.event:
                is_skipped = index < len(raw) - 1 and self._monitor.forbids(states, step.event)
                states = self._monitor.read(Watch(states), step.event, step.place).states
                note = "; it is forbidden, and checking goes on without it" * is_skipped
                step = step._replace(event=self._events[step.event], detail=step.detail + note)
            elif (
                step.kind in ("tainted", "return")
                or (step.kind == "call" and index == 0)
                or (step.kind == "flow" and not any(t.origin == origin for t in step.taints))
            ):
                continue
            shown = _step(step, self._names(states))
            last = steps[-1] if steps else None
            is_same_line = last is not None and (last.file, last.line) == (shown.file, shown.line)
            if (
                last
                and is_same_line
                and last.kind == "flow"
                and shown.kind in ("event", "source", "call")
            ):
                steps[-1] = shown
            elif not (last and is_same_line and _adds_nothing(shown, last)):
                steps.append(shown)
        return steps, states

    def _names(self, states: int) -> tuple[str, ...]:
        return tuple(
            self._automaton.names[state]
            for state in members(states)
            if self._automaton.names[state]
        )

    def _message(self, violation: Violation, culprit: RawStep | None, origin: Origin | None) -> str:
        event = f"'{self._events[culprit.event]}'" if culprit and culprit.event else ""
        after = f" after {event}" if event else ""
        if culprit and event.strip("'") in _SUBJECT_STEPS:
            what = f"the object from {_short(culprit.detail).replace('#<init>', '')}"
            how = _ENDINGS.get(violation.ending, "goes on for ever")
            return f"{what} may still owe {self._owed} when the run {how}"
        if violation.kind == "forbidden":
            assert culprit is not None
            if origin:
                return f"data from {_short(origin.name)} may reach {_short(culprit.detail)}"
            return f"{event} is not allowed at this point"
        if violation.kind == "unfinished":
            how = {"returns": "return", "throws": "end in an exception"}.get(
                violation.ending, "halt"
            )
            return f"the run may {how}{after} while it owes {self._owed}"
        if violation.kind == "silent":
            return f"the run may go on for ever{after} without {self._owed}"
        return f"the run may go on for ever{after} in a way that the rule does not allow"


def _with_source(steps: list[RawStep], origin: Origin | None) -> list[RawStep]:
    """A source in a callee without events, or in another run, is not on the way: it is added."""
    if origin is None or origin.source is None:
        return steps
    place = Place(origin.source, origin.line)
    carrying = [i for i, s in enumerate(steps) if any(t.origin == origin for t in s.taints)]
    first = carrying[0]
    source = RawStep("source", place, origin.name)
    return [*steps[:first], source, *steps[first:]]


def _adds_nothing(step: Step, last: Step) -> bool:
    if step.kind == "flow":
        return last.kind in ("flow", "source")
    return step.kind == last.kind and step.kind in ("loop", "throw", "branch")


def _step(step: RawStep, states: tuple[str, ...]) -> Step:
    source, line, _ = step.place
    assert source is not None
    detail = _short(step.detail)
    kind: StepKind
    match step.kind:
        case "event" if step.event in _SUBJECT_STEPS:
            return Step(
                None,
                source.file,
                line or None,
                "subject",
                _SUBJECT_STEPS[step.event].format(detail),
                states,
            )
        case "event":
            kind, message = "event", f"calls {detail}"
        case "call":
            kind, message = "call", f"enters {detail}"
        case "branch":
            is_elsewhere = step.detail not in ("0", str(line))
            kind, message = (
                "branch",
                f"goes on at line {detail}" if is_elsewhere else "takes a branch",
            )
        case "throw":
            how = f"{detail} throws" if "#" in detail else f"raises {detail}"
            kind, message = "throw", how if detail else "throws"
        case "catch":
            kind, message = "catch", f"catches {detail}"
        case "loop":
            kind, message = "loop", "is at the start of the loop"
        case "source":
            kind, message = "source", f"tainted data comes from {detail}"
        case "flow" | "tainted":
            kind, message = (
                "flow",
                "the data passes here" + (f", through {detail}" if "#" in detail else ""),
            )
        case "halt" | "return":
            kind, message = "end", "the JVM halts"
    return Step(step.event, source.file, line or None, kind, message, states)


def _short(name: str) -> str:
    """`Class#method` without its package and parameters; a lambda by what it is."""
    owner, mark, member = name.partition("(")[0].partition("#")
    if "$$Lambda" in owner or member.startswith("lambda$"):
        return "a lambda"
    return "@" * owner.startswith("@") + simple_name(owner.removeprefix("@")) + mark + member
