"""The paper's algorithm, on demand: signatures are typed as calls reach them, and typed again
when something that they read has changed."""

from collections.abc import Callable, Hashable, Iterable

from guideforce.fj.program import Program
from guideforce.fj.syntax import Emit, Gap, Method
from guideforce.graphs import reachable
from guideforce.inference.activation import Activation
from guideforce.inference.bounds import Bounds
from guideforce.inference.clock import Clock, OutOfTime
from guideforce.inference.draining import review
from guideforce.inference.heap.cells import Dependencies, catch_up
from guideforce.inference.heap.fields import FieldTyping
from guideforce.inference.joining import States
from guideforce.inference.regions import Context
from guideforce.inference.rules import Typing
from guideforce.inference.scaling.effort import Effort
from guideforce.inference.scaling.generic import Placeholders
from guideforce.inference.scaling.interests import Interests
from guideforce.inference.scaling.sketch import MetTaint, Sketch
from guideforce.inference.signatures import APART, IN_ORDER, Exit, Graph, Signature
from guideforce.inference.states import NEW_JVM, SUBJECT, State
from guideforce.inference.taint import TooGeneral
from guideforce.inference.values import Regions
from guideforce.inference.worklist import Worklist

_DEEPEST = 20
"""Callees are typed on the spot down to this depth, and from the worklist below it."""


class Overrun(Exception):
    """The inference has taken more steps than its scale allows."""

    def __init__(self, bounds: Bounds) -> None:
        super().__init__(bounds)
        self.bounds = bounds
        """Those to start again with."""


class Inference:
    def __init__(
        self,
        program: Program,
        bounds: Bounds,
        *,
        statics_exposed: bool = False,
        tracked_classes: frozenset[str] = frozenset(),
        interests: Interests | None = None,
        timeout: float | None = None,
    ) -> None:
        self.program = program
        self.bounds = bounds
        self.interests = interests or Interests()
        self.tracked_classes = tracked_classes
        """The classes for which it matters which use is the first."""
        self.regions = Regions(program)
        self.effort = Effort(bounds)
        self._dependencies = Dependencies(self._wake, puts_off=self.effort.is_crowded)
        self.fields = FieldTyping(
            program, self.regions, self._dependencies, bounds, statics_exposed=statics_exposed
        )
        self.states = States(program, self.regions, self.fields)
        self.placeholders = Placeholders(self.regions)
        self.has_taint = False
        self.memo: dict[object, object] = {}
        self.signatures: list[Signature] = []
        self.stale: set[Signature] = set()
        """Those whose typing is missing or out of date. After `run`, only a timeout leaves any
        that a root reaches."""
        self._table: dict[tuple[Method, State, Context], Signature] = {}
        self._queue = Worklist(explores_first=self.effort.is_crowded)
        self._promoted: dict[Signature, None] = {}
        self._retired: list[Signature] = []
        self._active: list[Signature] = []
        self._roots: set[Signature] = set()
        self._next_sweep = 0
        self.clock = Clock(timeout)

    def entry(
        self, method: Method, initialised: Iterable[str] = (), *, new_jvm: bool = False
    ) -> Signature:
        """Adds a root: a method without parameters."""
        facts = self.tracked_classes.intersection(initialised)
        state = State((), (), facts | {NEW_JVM} if new_jvm and self.tracked_classes else facts)
        signature = self.find(method, state) or self.create(method, state, 0)
        self.start(signature)
        return signature

    def run(self, progress: Callable[[int], None] = lambda signatures: None) -> None:
        """Gives the class table its final form."""
        self.settle(progress)
        self._spread_events()
        review(self.program, self.signatures)

    def settle(self, progress: Callable[[int], None] = lambda signatures: None) -> None:
        """Types the roots in order; then, in rounds and callees first, all that is out of date.

        Raises `Overrun` if the program is too large for the scale.
        """
        while self._queue or self._retired or self._promoted:
            if not self._queue:
                self._resume()
            if self.effort.total + self.effort.sketched > self._next_sweep:
                self._sweep()
            for signature in self._queue.round():
                if signature in self.stale and self._is_needed(signature):
                    if self._is_outgrown(signature):
                        self._retire(signature)
                    else:
                        self._type_in_time(signature)
                    progress(len(self.signatures))
            catch_up(self._dependencies)

    def find(self, method: Method, state: State, context: Context = ()) -> Signature | None:
        return self._table.get((method, state, context))

    def create(self, method: Method, state: State, site: int, context: Context = ()) -> Signature:
        signature = Signature(method, state, len(self.signatures), site, context)
        self._table[method, state, context] = signature
        return self._add(signature)

    def create_flat(self, method: Method, state: State, site: int) -> Signature:
        signature = Signature(method, state, len(self.signatures), site)
        signature.is_flat = True
        return self._add(signature)

    def widen(self, signature: Signature, state: State) -> None:
        signature.state = state
        if signature.revisions or signature in self._active:
            self._wake(signature)

    def weight(self, label: Emit | Gap) -> int:
        is_ordered = isinstance(label, Emit) and label.event in self.interests.ordered_events
        return IN_ORDER if is_ordered or not self.effort.is_crowded else APART

    def promote(self) -> None:
        self._promoted[self._active[-1]] = None

    def consult(self, signature: Signature) -> None:
        self._catch_up(signature)
        if not signature.is_too_general:
            signature.callers[self._active[-1]] = None

    def demand(self, method: Method) -> None:
        state = State(())
        signature = self.find(method, state) or self.create(method, state, 0)
        self._roots.add(signature)
        self._catch_up(signature)

    def start(self, signature: Signature) -> None:
        if signature not in self._roots:
            self._roots.add(signature)
            signature.owner = signature
            self._queue.add(signature)

    def revisit(self, *, callers: bool = False) -> None:
        for signature in list(self._active[-1].callers) if callers else self._active[-1:]:
            self._wake(signature)

    def _add(self, signature: Signature) -> Signature:
        self.signatures.append(signature)
        self.stale.add(signature)
        return signature

    def _catch_up(self, signature: Signature) -> None:
        """A signature that other callers already depend on waits for its turn in the worklist."""
        if signature not in self.stale or signature in self._active:
            return
        is_waiting = signature.revisions and signature.callers
        signature.owner = self._active[-1].owner
        if is_waiting or len(self._active) >= _DEEPEST:
            self._queue.add(signature)
        else:
            self._type(signature)

    def _resume(self) -> None:
        """Takes up the work that was put off. A full typing waits for the sketches to settle."""
        while self._retired:
            self._queue.add(self._retired.pop())
        for signature in self._promoted:
            self._fill_in(signature)
            self._wake(signature)
        self._promoted.clear()

    def _fill_in(self, signature: Signature) -> None:
        signature.is_sketch = False
        signature.reach = self.bounds.reach if signature.method.source else 0

    def _spread_events(self) -> None:
        """Events that are judged apart change no caller's typing, so they have woken none."""
        eventful = [each for each in self.signatures if each.eventful]
        for signature in reachable(eventful, lambda each: each.callers):
            signature.eventful |= APART

    def _is_outgrown(self, signature: Signature) -> bool:
        is_precise = signature.revisions and not signature.is_flat
        return bool(is_precise) and signature.level < self.effort.level(signature.method)

    def _retire(self, signature: Signature) -> None:
        """Its callers are typed first: they will mostly move on to a coarser signature."""
        signature.level = self.effort.level(signature.method)
        for caller in signature.callers:
            self._wake(caller)
        self._retired.append(signature)

    def _sweep(self) -> None:
        """Lets go of the signatures that no root reaches any more, so that none is typed again."""
        live = self._queue.rank(sorted(self._roots, key=lambda root: root.serial))
        for signature in self.signatures:
            if signature not in live and signature.graph.departures:
                self._release(signature)
                signature.graph = Graph()
                self.stale.add(signature)
        self._next_sweep = self.effort.total + self.effort.sketched + 2 * len(self.signatures)

    def _release(self, signature: Signature) -> None:
        for callee in signature.callees():
            callee.callers.pop(signature, None)

    def _is_needed(self, signature: Signature) -> bool:
        return bool(signature.callers) or signature in self._roots

    def _type_in_time(self, signature: Signature) -> None:
        self.clock.start(signature.owner)
        try:
            self._type(signature)
        except OutOfTime:
            self.stale.update(self._active)
            self._active.clear()
        self.clock.stop()

    def _check_scale(self) -> None:
        """Only taint and ordered events are cheaper in a swamped program than in a crowded one."""
        effort = self.effort
        has_next = not effort.is_crowded or self.has_taint or self.interests.ordered_events
        is_tangled = (
            self.fields.callbacks.are_tangled and self.program.size > self.bounds.many_methods
        )
        if has_next and not effort.is_swamped and effort.is_overrun(is_tangled=is_tangled):
            raise Overrun(self.bounds.next_scale(is_tangled=is_tangled))

    def _type(self, signature: Signature) -> None:
        self.clock.check()
        self._check_scale()
        self.stale.discard(signature)
        self._release(signature)
        signature.level = self.effort.level(signature.method)
        self._active.append(signature)
        reader, self._dependencies.reader = self._dependencies.reader, signature
        typing, exits = self._apply_rules(signature)
        self._dependencies.reader = reader
        self._active.pop()
        signature.graph = typing.graph
        if exits is None:
            self._give_up(signature)
            return
        has_changed = exits != signature.exits or bool(typing.needs & ~signature.needs)
        if typing.eventful > signature.eventful:
            signature.eventful = typing.eventful
            has_changed |= typing.eventful == IN_ORDER or SUBJECT in signature.state.facts
        if has_changed or not signature.revisions:
            signature.exits = exits
            signature.needs |= typing.needs
            self.effort.account(signature.method).needs |= typing.needs
            signature.revisions += 1
            for caller in signature.callers if has_changed else ():
                self._wake(caller)

    def _apply_rules(self, signature: Signature) -> tuple[Activation, list[Exit] | None]:
        """There are no exits for a signature that is too general."""
        if signature.is_sketch:
            try:
                return (sketch := Sketch(self, signature)), sketch.run()
            except MetTaint:
                self._fill_in(signature)
        typing = Typing(self, signature)
        try:
            exits = typing.run()
        except TooGeneral:
            return typing, None
        has_little_detail = signature.is_flat and signature.method.source and not signature.reach
        if typing.is_relevant and has_little_detail:
            self.promote()
        return typing, exits

    def _give_up(self, signature: Signature) -> None:
        self._release(signature)
        signature.graph, signature.exits, signature.is_too_general = Graph(), [], True
        self.effort.account(signature.method).generality -= 2
        for caller in signature.callers:
            self._wake(caller)
        signature.callers.clear()

    def _wake(self, signature: Hashable) -> None:
        assert isinstance(signature, Signature)
        self.stale.add(signature)
        self._queue.add(signature)
