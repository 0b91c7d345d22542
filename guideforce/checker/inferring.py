"""Region inference for some guidelines: its roots, and the attempts that it may take."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from guideforce.checker.options import Options
from guideforce.guideline.model import Guideline
from guideforce.inference.bounds import Bounds, Scale
from guideforce.inference.engine import Inference, Overrun
from guideforce.inference.scaling.interests import Interests
from guideforce.inference.signatures import Signature
from guideforce.link.classes import World
from guideforce.link.components import instance_field
from guideforce.link.conditions import event_label
from guideforce.link.entries import Entries, Entry, Plan
from guideforce.link.program import JavaProgram
from guideforce.link.protocols import protocol


@dataclass(frozen=True)
class Typed:
    """A class table, and the root in it of each entry."""

    inference: Inference
    world: World
    roots: dict[Entry, Signature]
    factories: dict[str, Signature]
    """The roots that make the container's components, by class."""


class Inferrer:
    def __init__(
        self,
        program: JavaProgram,
        entries: Entries,
        guidelines: Sequence[Guideline],
        options: Options,
        *,
        whole_traces: bool,
    ) -> None:
        """With `whole_traces`, the effects keep the order of events that a rule only bans."""
        self.bounds = options.bounds
        if not all(guideline.proves_loops for guideline in guidelines):
            self.bounds = replace(self.bounds, proves_loops=False, unrolling=0)
        self._program = program
        self._entries = entries
        self._options = options
        self._interests = _interests(guidelines, whole_traces=whole_traces)
        self._only_bans = all(guideline.only_bans for guideline in guidelines)

    def infer(self, plan: Plan) -> Typed:
        """If an initialiser has events, a small program is typed again with their order tracked."""
        typed = self._infer_to_scale(plan, frozenset())
        if typed.inference.effort.is_tight or self._only_bans:
            return typed
        signatures = typed.inference.signatures
        eventful = frozenset(
            s.method.ref.owner for s in signatures if s.is_initialiser and s.eventful
        )
        return self._infer_to_scale(plan, eventful) if eventful else typed

    def start(self, plan: Plan, bounds: Bounds, tracked: frozenset[str] = frozenset()) -> Typed:
        """An inference that has its roots, and is yet to run."""
        inference = Inference(
            self._program,
            bounds,
            statics_exposed=plan.world >= World.CHOSEN,
            tracked_classes=tracked if bounds.scale == Scale.WHOLE else frozenset(),
            interests=self._interests,
            timeout=self._options.timeout,
        )
        roots: dict[Entry, Signature] = {}
        factories: dict[str, Signature] = {}
        for entry in (*plan.entries, *plan.others):
            roots[entry] = inference.entry(
                self._entries.driver(entry),
                self._entries.initialised(entry),
                new_jvm=entry.caller == "launcher",
            )
            if self._entries.is_made_by_container(entry):
                factory = self._program.initialiser(instance_field(entry.owner.name).owner)
                assert factory is not None
                factories[entry.owner.name] = inference.entry(factory)
        reported = {entry: roots[entry] for entry in plan.entries}
        made = {
            e.owner.name: factories[e.owner.name] for e in plan.entries if e.owner.name in factories
        }
        return Typed(inference, plan.world, reported, made)

    def _infer_to_scale(self, plan: Plan, tracked: frozenset[str]) -> Typed:
        bounds = self.bounds
        while True:
            typed = self.start(plan, bounds, tracked)
            try:
                typed.inference.run(lambda n: self._options.progress("Typing methods", n, None))
            except Overrun as overrun:
                bounds = overrun.bounds
            else:
                return typed


def _interests(guidelines: Sequence[Guideline], *, whole_traces: bool) -> Interests:
    ordered = (g for g in guidelines if not g.is_per_object and (whole_traces or not g.only_bans))
    return Interests(
        frozenset(event_label(g, event) for g in ordered for event in g.automaton.transitions),
        has_debts=not all(g.automaton.only_forbids for g in guidelines),
        watches_aliases=any(protocol(g).watches_aliases for g in guidelines if g.is_per_object),
    )
