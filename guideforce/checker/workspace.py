"""The loaded inputs, and region inference on them."""

import gc
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial

from guideforce.checker.options import Options
from guideforce.checker.patterns import check_patterns
from guideforce.checker.vacuity import vacuity_warnings
from guideforce.frontend.loader import Loader, load
from guideforce.guideline.model import Guideline
from guideforce.inference.bounds import Bounds, Scale
from guideforce.inference.engine import Inference, Overrun
from guideforce.inference.scaling.interests import Interests
from guideforce.inference.signatures import Signature
from guideforce.link.classes import Classes, World
from guideforce.link.components import Components, instance_field
from guideforce.link.conditions import event_label
from guideforce.link.entries import Entries, Entry, Plan
from guideforce.link.program import JavaProgram
from guideforce.link.protocols import protocol
from guideforce.models.catalogue import load_catalogue
from guideforce.models.compiler import Library
from guideforce.translate.translator import Translator


@dataclass(frozen=True)
class Typed:
    """A class table, and the root in it of each entry."""

    inference: Inference
    world: World
    roots: dict[Entry, Signature]
    factories: dict[str, Signature]
    """The roots that make the container's components, by class."""


@contextmanager
def open_workspace(options: Options) -> Iterator["Workspace"]:
    options.progress("Reading classes", 0, None)
    with load(options.inputs, options.classpath, options.bridge) as loader:
        is_broad = not options.entries or any("*" in entry.owner for entry in options.entries)
        if options.jobs != 1 and is_broad:
            loader.lower_ahead()
        with _no_collections():
            yield Workspace(loader, options)


@contextmanager
def _no_collections() -> Iterator[None]:
    """Nearly all that the inference makes stays in use, so Python would search it in vain."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


class Workspace:
    def __init__(self, loader: Loader, options: Options) -> None:
        self.loader = loader
        self.classes = Classes(loader.hierarchy)
        self._options = options
        self._library = Library(load_catalogue(options.models), loader.hierarchy)
        self._translator = Translator(loader, self._library.catalogue.real_fields)
        self._components = Components(self.classes)
        self.entries = Entries(self.classes, self._components)
        self.warnings = self._library.check_user_models()
        for guideline in options.guidelines:
            self.warnings += check_patterns(guideline, self.classes)
            self.warnings += vacuity_warnings(guideline, self.classes)

    def infer(
        self, guidelines: Sequence[Guideline], plan: Plan, *, whole_traces: bool = False
    ) -> Typed:
        """If an initialiser has events, a small program is typed again with their order tracked.

        With `whole_traces`, the effects keep the order of events that a rule only bans.
        """
        program = JavaProgram(
            self.classes,
            self._translator,
            self._library,
            self._components,
            guidelines,
            plan.world,
            self.loader.damaged,
        )
        bounds = self._options.bounds
        if not all(guideline.proves_loops for guideline in guidelines):
            bounds = replace(bounds, proves_loops=False, unrolling=0)
        attempt = partial(
            self._infer_to_scale,
            program,
            plan,
            bounds,
            _interests(guidelines, whole_traces=whole_traces),
        )
        typed = attempt(frozenset())
        if typed.inference.effort.is_tight or all(each.only_bans for each in guidelines):
            return typed
        signatures = typed.inference.signatures
        eventful = frozenset(
            s.method.ref.owner for s in signatures if s.is_initialiser and s.eventful
        )
        return attempt(eventful) if eventful else typed

    def _infer_to_scale(
        self,
        program: JavaProgram,
        plan: Plan,
        bounds: Bounds,
        interests: Interests,
        tracked: frozenset[str],
    ) -> Typed:
        while True:
            inference = Inference(
                program,
                bounds,
                statics_exposed=plan.world >= World.CHOSEN,
                tracked_classes=tracked if bounds.scale == Scale.WHOLE else frozenset(),
                interests=interests,
                timeout=self._options.timeout,
            )
            try:
                return self._infer(inference, program, plan)
            except Overrun as overrun:
                bounds = overrun.bounds

    def _infer(self, inference: Inference, program: JavaProgram, plan: Plan) -> Typed:
        roots: dict[Entry, Signature] = {}
        factories: dict[str, Signature] = {}
        for entry in (*plan.entries, *plan.others):
            owner, is_launched = entry.owner.name, entry.caller == "launcher"
            has_instance = not (
                is_launched or entry.method.is_static or entry.method.ref.name == "<init>"
            )
            initialised = self.classes.hierarchy.superclasses(owner) if has_instance else []
            roots[entry] = inference.entry(
                self.entries.driver(entry), initialised, new_jvm=is_launched
            )
            if entry.caller == "container" and self._components.can_make(entry.owner):
                factory = program.initialiser(instance_field(owner).owner)
                assert factory is not None
                factories[owner] = inference.entry(factory)
        inference.run(lambda typed: self._options.progress("Typing methods", typed, None))
        reported = {entry: roots[entry] for entry in plan.entries}
        made = {
            e.owner.name: factories[e.owner.name] for e in plan.entries if e.owner.name in factories
        }
        return Typed(inference, plan.world, reported, made)


def _interests(guidelines: Sequence[Guideline], *, whole_traces: bool) -> Interests:
    ordered = (g for g in guidelines if not g.is_per_object and (whole_traces or not g.only_bans))
    return Interests(
        frozenset(event_label(g, event) for g in ordered for event in g.automaton.transitions),
        has_debts=not all(g.automaton.only_forbids for g in guidelines),
        watches_aliases=any(protocol(g).watches_aliases for g in guidelines if g.is_per_object),
    )
