"""What region inference leaves behind: signatures, and the equations between their effects.

The equations of one signature are a graph. A node stands for the traces that lead to it from the
start, node 0, and an edge appends an event or a callee's effect. Values never depend on effects,
so the same graph is then solved in the algebra of each guideline.

What is made by the million is a plain class, as compiled code makes named tuples no faster.
"""

from typing import Literal, NamedTuple, TypeAlias

from guideforce.fj.syntax import Emit, Gap
from guideforce.inference.states import State
from guideforce.inference.taint import Taints
from guideforce.pointsto.callgraph import Instance
from guideforce.pointsto.constraints import Guess

StepKind: TypeAlias = Literal["branch", "throw", "catch", "return", "guess", "tainted"]


HANDLES = 1
"""A callee must be told which of the shared objects that it is given are the same."""
THE_SUBJECT = 2
"""A callee must be told of a shared subject, even if it is not given it."""

APART, IN_ORDER = 1, 3
"""What a signature's events are to its callers. Most are judged apart: those that a rule only
bans, and those of a subject that is neither passed in nor handed back."""
ANY_FUNCTION = -2
"""In a skeleton, which does not know where in its method something happens."""
GUESS_DOUBT = 1_000_000
"""More than any way without a guess can cost."""


class Sink(NamedTuple):
    """A test that has found taint."""

    node: int
    taints: Taints


class Trail:
    """The last of the steps without an event since the previous node, for counterexamples."""

    __slots__ = ("detail", "doubt", "guess", "kind", "line", "previous", "sink")

    def __init__(
        self, previous: "Trail | None", kind: StepKind, line: int, detail: str, doubt: int = 0
    ) -> None:
        self.previous = previous
        self.kind = kind
        self.line = line
        self.detail = detail
        self.doubt: int = doubt + (previous.doubt if previous else 0)
        """How much it and the steps before it ask a reader to believe."""
        self.guess: Guess | None = None
        self.sink: Sink | None = None

    @staticmethod
    def guessing(previous: "Trail | None", line: int, guess: Guess) -> "Trail":
        trail = Trail(previous, "guess", line, guess.text, GUESS_DOUBT)
        trail.guess = guess
        return trail


class Exit(NamedTuple):
    """One summand of T or H. The slots are the result, then the objects that were passed in."""

    throws: bool
    excused: bool
    """Every run that leaves this way has met an unchecked exception."""
    state: State


class Return(NamedTuple):
    callee: "Signature"
    exit: int


class Edge:
    __slots__ = ("excused", "label", "line", "target", "trail")

    def __init__(
        self,
        target: int,
        label: Emit | Return | Gap | None,
        excused: bool,
        line: int,
        trail: Trail | None,
    ) -> None:
        self.target = target
        self.label = label
        self.excused = excused
        self.line = line
        self.trail = trail


class Departure:
    """A point from which a run may never come back: a call, or with no callee, a halt."""

    __slots__ = ("callee", "excused", "function", "line", "node", "trail")

    def __init__(
        self,
        node: int,
        callee: "Signature | None",
        excused: bool,
        line: int,
        trail: Trail | None,
        function: int = -1,
    ) -> None:
        self.node = node
        self.callee = callee
        self.excused = excused
        self.line = line
        self.trail = trail
        self.function = function


class LoopHead(NamedTuple):
    order: int
    """Smaller for a loop than for the loops inside it."""
    finite: bool
    line: int
    drained: tuple[str, ...] = ()
    """It is finite only if its body adds to no collection of these types."""
    advances: bool = False
    """It has a counter or an iterator, though that may not prove it finite."""


class Graph:
    __slots__ = ("assumptions", "departures", "edges", "exits", "gaps", "heads", "refills", "tasks")

    def __init__(self) -> None:
        self.edges: list[list[Edge]] = [[]]
        self.exits: dict[int, int] = {}
        """The node of each exit that is reached."""
        self.departures: list[Departure] = []
        self.heads: dict[int, LoopHead] = {}
        self.tasks: list[Signature] = []
        self.assumptions: list[str] = []
        self.refills: list[tuple[int, str]] = []
        """The types of the collections that each function may add to."""
        self.gaps: list[str] = []


class Signature:
    """A method with regions for its arguments: the paper's (C, r, m, s̄)."""

    def __init__(self, instance: Instance, state: State, serial: int) -> None:
        method = instance.method
        self.instance = instance
        self.method = method
        self.name = f"{method.ref.owner}#{method.ref.name}"
        self.state = state
        self.serial = serial
        self.owner: Signature | None = None
        """The root that pays for typing it."""
        self.graph = Graph()
        self.exits: list[Exit] = []
        self.eventful = 0
        """APART, IN_ORDER, or 0 if a call adds nothing to the trace."""
        self.needs = 0
        """HANDLES, THE_SUBJECT, or both."""
        self.depth = 0
        """The calls that lead to it from the slice, if a subject has been followed out of that."""
        self.level = 0
        """The level of detail that its method was granted when it was last typed."""
        self.is_initialiser = instance.procedure.is_initialiser and instance.site is None
        self.is_detached = False
        """It stands for all calls from outside the slice, whose callers take nothing back."""
        self.is_skeleton = False
        self.revisions = 0
        self.callers: dict[Signature, None] = {}

    def callees(self) -> list["Signature"]:
        return [each.callee for each in self.graph.departures if each.callee is not None]

    def __repr__(self) -> str:
        return f"<{self.serial}: {self.method.ref}>"
