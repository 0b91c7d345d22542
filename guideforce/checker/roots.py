"""The runs that get a result, and what could not be followed in each."""

from collections import Counter
from dataclasses import dataclass, field

from guideforce.checker.stages import Typed
from guideforce.fj.syntax import Emit, Source
from guideforce.graphs import reachable
from guideforce.inference.signatures import Signature
from guideforce.jimple.classes import SYNTHETIC, ClassInfo
from guideforce.link.classes import Classes
from guideforce.names import MethodRef
from guideforce.report.model import OUT_OF_TIME
from guideforce.report.names import plain
from guideforce.translate.lambdas import source_of

_NOT_MADE = "no way was found for the container to make the receiver"
_MOST_NAMED, _ANY_TASK = 64, "java.lang.Thread#run()"
"""The tasks that may run more of the application's methods share one result, of this name."""


@dataclass
class Run:
    name: str
    source: Source
    roots: list[Signature] = field(default_factory=list)
    reason: str | None = None
    """Why it cannot be said to adhere."""

    @property
    def is_unfinished(self) -> bool:
        """Its equations are incomplete, and cannot be solved."""
        return self.reason == OUT_OF_TIME


class Runs:
    def __init__(self, typed: Typed, classes: Classes) -> None:
        self._classes = classes
        self._typed = typed
        starts = [*typed.roots.values(), *typed.factories.values()]
        self.signatures = reachable(starts, lambda each: [*each.callees(), *each.graph.tasks])
        self._reasons = self._find_reasons()

    def all(self) -> list[Run]:
        """The entries; the threads and tasks that they start; constructions that have events."""
        runs: dict[str, Run] = {}
        inputs = self._classes.hierarchy.inputs

        def add(name: str, source: Source, root: Signature) -> Run:
            run = runs.setdefault(name, Run(name, source))
            run.roots += [] if root in run.roots else [root]
            run.reason = run.reason if run.is_unfinished else self._reasons.get(root, run.reason)
            return run

        for entry, root in self._typed.roots.items():
            run = add(entry.name, source_of(inputs[entry.method.ref.owner], entry.method), root)
            factory = self._typed.factories.get(entry.owner.name)
            if factory and not root.graph.departures:
                run.reason = run.reason or self._reasons.get(factory, _NOT_MADE)
        for name, factory in self._typed.factories.items():
            if factory.eventful:
                add(f"{name}#<init>()", Source(name, "<init>", inputs[name].file, 0), factory)
        for task in dict.fromkeys(t for spawner in self.signatures for t in spawner.graph.tasks):
            found = [(self._task_name(named), named, root) for root, named in _task_roots(task)]
            if len(found) > _MOST_NAMED:
                found = [(_ANY_TASK, found[0][1], task)]
            for name, named, root in found:
                assert named.method.source is not None
                add(name, named.method.source, root)
        return [runs[name] for name in sorted(runs)]

    def _task_name(self, signature: Signature) -> str:
        function = self._classes.lambdas.get(signature.method.ref.owner)
        ref = function.implementation if function else signature.method.ref
        owner = self._classes.hierarchy.inputs.get(ref.owner)
        return _lambda_names(owner).get(ref, str(ref)) if owner else str(ref)

    def _find_reasons(self) -> dict[Signature, str]:
        stale = {s: OUT_OF_TIME for s in self.signatures if s in self._typed.inference.stale}
        gaps = {s: plain(s.graph.gaps[0]) for s in self.signatures if s.graph.gaps}
        return self._with_callers(gaps) | self._with_callers(stale)

    def _with_callers(self, reasons: dict[Signature, str]) -> dict[Signature, str]:
        callers: dict[Signature, list[Signature]] = {}
        for signature in self.signatures if reasons else ():
            for callee in signature.callees():
                callers.setdefault(callee, []).append(signature)
        pending = list(reasons)
        for signature in pending:
            for caller in callers.get(signature, ()):
                if caller not in reasons:
                    reasons[caller] = reasons[signature]
                    pending.append(caller)
        return reasons


def _lambda_names(owner: ClassInfo) -> dict[MethodRef, str]:
    """`Class#method (lambda 2)` is the second lambda in the methods of that name."""
    bodies = (m for m in owner.methods if m.access & SYNTHETIC and m.ref.name.startswith("lambda$"))
    counts: Counter[str] = Counter()
    names = {}
    for body in sorted(bodies, key=lambda method: method.line):
        host = source_of(owner, body).name
        counts[host] += 1
        names[body.ref] = f"{owner.name}#{host} (lambda {counts[host]})"
    return names


def _task_roots(task: Signature) -> list[tuple[Signature, Signature]]:
    """The application's methods that a task runs, each with the root that is judged for it."""

    def library_callees(signature: Signature) -> list[Signature]:
        return [] if signature.method.source else signature.callees()

    inside = reachable([task], library_callees)
    named = [signature for signature in inside if signature.method.source]
    edges = (e for s in inside if not s.method.source for node in s.graph.edges for e in node)
    has_own_events = any(isinstance(edge.label, Emit) for edge in edges)
    return [(task if has_own_events else signature, signature) for signature in named]
