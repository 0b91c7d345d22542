"""The four stages of the inference, for the guidelines that share one program."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from guideforce.checker.options import Options
from guideforce.graphs import reachable
from guideforce.guideline.model import Guideline
from guideforce.inference.clock import Clock
from guideforce.inference.engine import Inference
from guideforce.inference.signatures import Signature
from guideforce.inference.slicing import Interests, Slice
from guideforce.link.classes import World
from guideforce.link.components import instance_field
from guideforce.link.entries import Entries, Entry, Plan
from guideforce.link.program import JavaProgram
from guideforce.link.protocols import run_automaton
from guideforce.pointsto.analysis import PointsTo
from guideforce.pointsto.callgraph import Procedure
from guideforce.taint.tabulation import TaintFlow


@dataclass(frozen=True)
class Typed:
    """A class table, and the root in it of each entry."""

    inference: Inference
    world: World
    roots: dict[Entry, Signature]
    factories: dict[str, Signature]
    """The roots that make the container's components, by class."""
    has_whole_traces: bool


def infer(
    program: JavaProgram,
    entries: Entries,
    plan: Plan,
    guidelines: Sequence[Guideline],
    options: Options,
    *,
    whole_traces: bool,
) -> Typed:
    """With `whole_traces`, every method is typed, and the effects keep the order of all events.

    Stages 1 to 3 serve all the entries at once, so they have the timeouts of all. Past that they
    raise OutOfTime, since nothing can be concluded from a part of their fixed points.
    """
    budgets, progress = options.budgets, options.progress
    clock = Clock(options.timeout and options.timeout * max(1, len(plan.entries)))
    clock.start(plan.world)

    def count(procedures: int) -> None:
        clock.check()
        progress("Building the call graph", procedures, None)

    if not all(guideline.proves_loops for guideline in guidelines):
        budgets = replace(budgets, proves_loops=False, unrolling=0)
    analysis = PointsTo(program, budgets)
    roots = {e: analysis.start(entries.driver(e)) for e in (*plan.entries, *plan.others)}
    factories: dict[str, Procedure] = {}
    for entry in filter(entries.is_made_by_container, plan.entries):
        factory = program.initialiser(instance_field(entry.owner.name).owner)
        assert factory is not None
        factories[entry.owner.name] = analysis.start(factory)
    analysis.solve(count)
    factories |= _collaborators(analysis, factories.values())

    progress("Following data", 0, None)
    flow = TaintFlow(analysis)
    flow.solve(clock.check)
    interests = _interests(guidelines, whole_traces=whole_traces)
    slice_ = Slice(flow, [roots[entry] for entry in plan.entries], interests, budgets, clock.check)

    inference = Inference(flow, slice_, interests, budgets, options.timeout)
    for entry, root in roots.items():
        inference.assume(root, entries.initialised(entry), new_jvm=entry.caller == "launcher")
    typed = Typed(
        inference,
        plan.world,
        {entry: inference.summary(roots[entry]) for entry in plan.entries},
        {name: inference.summary(factory) for name, factory in factories.items()},
        whole_traces,
    )
    progress("Typing methods", 0, None)
    inference.run(lambda done: progress("Typing methods", done, None))
    return typed


def _collaborators(analysis: PointsTo, factories: Iterable[Procedure]) -> dict[str, Procedure]:
    """The factories of all the components that these inject, directly or not."""

    def injected(factory: Procedure) -> list[Procedure]:
        owners = (load.field.owner for load in factory.head.constraints.loads)
        return [analysis.start(m) for m in map(analysis.program.initialiser, owners) if m]

    return {each.head.method.ref.owner: each for each in reachable(factories, injected)}


def _interests(guidelines: Sequence[Guideline], *, whole_traces: bool) -> Interests:
    ordered = [g for g in guidelines if whole_traces or not (g.is_per_object or g.only_bans)]
    labels = (label for each in ordered for label in run_automaton(each).transitions)
    rules = [each.automaton for each in ordered if not each.is_per_object]
    return Interests(
        frozenset(labels),
        has_obligations=whole_traces or not all(g.automaton.only_forbids for g in guidelines),
        judges_silence=not all(rule.initial & rule.final & rule.silent for rule in rules),
        wants_everything=whole_traces,
    )
