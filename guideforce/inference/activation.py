"""What all typing rules need while they type one signature."""

from typing import Protocol

from guideforce.fj import primitives
from guideforce.fj.program import Program
from guideforce.fj.syntax import Emit, Gap, Method
from guideforce.inference.bounds import Bounds
from guideforce.inference.clock import Clock
from guideforce.inference.heap.fields import FieldTyping
from guideforce.inference.joining import States
from guideforce.inference.merging import Merger
from guideforce.inference.paths import Path
from guideforce.inference.regions import Context, Taints
from guideforce.inference.scaling.effort import Effort
from guideforce.inference.scaling.generic import Placeholders
from guideforce.inference.scaling.interests import Interests
from guideforce.inference.signatures import Graph, Signature, StepKind, Trail
from guideforce.inference.states import SUBJECT, Local, Slot, State, Subject, subject_in
from guideforce.inference.values import Regions, Value
from guideforce.names import Operand


class Tables(Protocol):
    """The class table under construction."""

    program: Program
    regions: Regions
    fields: FieldTyping
    states: States
    bounds: Bounds
    clock: Clock
    effort: Effort
    interests: Interests
    placeholders: Placeholders
    tracked_classes: frozenset[str]
    has_taint: bool
    """Whether a source has been met."""
    memo: dict[object, object]

    def find(self, method: Method, state: State, context: Context = ()) -> Signature | None: ...

    def create(
        self, method: Method, state: State, site: int, context: Context = ()
    ) -> Signature: ...

    def create_flat(self, method: Method, state: State, site: int) -> Signature: ...

    def widen(self, signature: Signature, state: State) -> None:
        """Gives a flat signature wider arguments."""

    def weight(self, label: Emit | Gap) -> int:
        """APART or IN_ORDER."""

    def promote(self) -> None:
        """Has the sketch at hand replaced by a full typing."""

    def consult(self, signature: Signature) -> None:
        """Brings a callee's typing as far as it can be, and depends on it."""

    def demand(self, method: Method) -> None:
        """Types a method without parameters for what it does to the heap."""

    def start(self, signature: Signature) -> None:
        """Makes a signature a root."""

    def revisit(self, *, callers: bool = False) -> None:
        """Has the signature at hand, or else its callers, typed again."""


class Activation:
    def __init__(self, tables: Tables, signature: Signature) -> None:
        self.tables = tables
        self.program = tables.program
        self.regions = tables.regions
        self.fields = tables.fields
        self.signature = signature
        self.graph = Graph()
        bounds = tables.effort.bounds(signature.method)
        self.merger = Merger(tables.regions, tables.states, bounds, self.graph)
        self.has_handles = tables.program.has_acquired_subjects
        self.eventful = 0
        self.needs = 0
        self.is_relevant = False
        self.function = -1
        self.line = 0
        self.thrown: list[Path] = []
        """The paths on which the term being typed throws, while it has handlers around it."""
        self.handlers = 0
        self.leaving: dict[object, Path] = {}
        """The paths on which an exception leaves the method. Most differ in nothing else."""
        self._is_visible = signature.method.source is not None

    def start(self) -> Path:
        signature = self.signature
        slots, heap, facts = signature.state
        env = dict(zip(signature.method.params, slots, strict=True))
        return Path(env, heap, range(len(heap)), facts, self.regions.null)

    def reference(self, path: Path, operand: Operand) -> Slot:
        """The operand with its identity, for passing it on."""
        return path.env[operand] if isinstance(operand, str) else self.regions.constant(operand)

    def slot(self, path: Path, operand: Operand) -> Slot:
        """The operand for operating on it: a handle gives its shared value."""
        slot = path.env[operand] if isinstance(operand, str) else self.regions.constant(operand)
        if type(slot) is int and type(region := path.heap[slot].region) is Value:
            return region
        return slot

    def shared(self, path: Path, slot: Slot) -> Value:
        """The slot as a shared value. A local object escapes."""
        if not isinstance(slot, int):
            return slot
        self.escape(path, [slot])
        return self.view(path, slot)

    def escape(self, path: Path, slots: list[Slot]) -> dict[int, Slot]:
        path.heap = heap = list(path.heap)
        moved = self.tables.states.escape(slots, heap)
        path.replace(moved)
        return moved

    def view(self, path: Path, slot: Slot) -> Value:
        """The slot's regions, for questions about its class. Nothing escapes."""
        return self.tables.states.value(path.heap[slot]) if isinstance(slot, int) else slot

    def refine(self, path: Path, operand: Operand, value: Value) -> None:
        """Notes that the operand is known to be within a part of what it was."""
        if isinstance(operand, str):
            slot = path.env[operand]
            if not isinstance(slot, int):
                path.env[operand] = value
            elif isinstance(old := path.heap[slot].region, Value) and old is not value:
                if isinstance(path.heap[slot].role, Subject):
                    value = self.regions.within(old, value)
                path.put(slot, path.heap[slot]._replace(region=value))

    def pin(self, path: Path, operand: Operand) -> int:
        """The operand's local object. If it is shared, it gets a handle."""
        slot = self.reference(path, operand)
        if isinstance(slot, int):
            return slot
        path.heap = [*path.heap, Local(slot)]
        if isinstance(operand, str):
            path.env[operand] = len(path.heap) - 1
        return len(path.heap) - 1

    def dereference(self, path: Path, operand: Operand) -> Slot | None:
        """The operand on the runs that go on; None if there are none, as it is always null."""
        slot = self.slot(path, operand)
        if isinstance(slot, int) or not slot.nullable:
            return slot
        self.fault(path, primitives.NULL_POINTER)
        slot = self.regions.non_null(slot)
        self.refine(path, operand, slot)
        return slot if slot.regions else None

    def emit(self, path: Path, label: Emit | Gap) -> None:
        self.eventful |= self.tables.weight(label)
        self.is_relevant = True
        path.advance(self.graph, label, self.line)

    def fault(self, path: Path, exception: str) -> None:
        """The JVM may raise an exception here."""
        self.throw(path, self.regions.some(exception), exception, excused=True)

    def throw(
        self, path: Path, exception: Slot, detail: str | None, *, excused: bool, doubt: int = 0
    ) -> None:
        """Records that the path may throw. The path itself stays as it is."""
        excused |= path.excused
        if excused and SUBJECT in path.facts:
            protocol = subject_in(path.heap)[1].protocol
            if protocol.only_debts and protocol.excuses:  # Nothing more can go wrong on this run.
                path = path.fork()
                path.value = exception
                path.forget_subject()
                exception = path.value
        if not self.handlers and not isinstance(exception, int):
            key = (
                path.node,
                excused,
                path.facts,
                (id(path.heap), id(path.lent)) if path.lent or SUBJECT in path.facts else 0,
            )
            if (first := self.leaving.get(key)) is not None:
                first.value = self.regions.join(self.view(first, first.value), exception)
                if first.doubt > path.doubt + doubt:
                    first.trail = path.trail
                    self._note_throw(first, detail, doubt)
                return
            failing = self.leaving[key] = path.fork()
        else:
            failing = path.fork()
            self.thrown.append(failing)
        failing.value = exception
        failing.excused = excused
        self._note_throw(failing, detail, doubt)

    def _note_throw(self, path: Path, detail: str | None, doubt: int) -> None:
        if detail is not None and self._is_visible:
            path.trail = Trail(path.trail, "throw", self.line, detail, (), path.doubt + doubt)

    def note(self, path: Path, kind: StepKind, detail: str, taints: Taints = ()) -> None:
        self.is_relevant = self.is_relevant or bool(taints)
        if self._is_visible or kind == "tainted":
            path.trail = Trail(path.trail, kind, self.line, detail, taints, path.doubt)
