"""What region inference leaves behind: signatures, and the equations between their effects.

The equations of one signature are a graph. A node stands for the traces that lead to it from the
start, node 0, and an edge appends an event or a callee's effect. Regions never depend on effects,
so the same graph is then solved in the algebra of each guideline.
"""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

from guideforce.fj.syntax import Emit, Gap, Method
from guideforce.inference.regions import Context
from guideforce.inference.states import State
from guideforce.inference.taint import Taints

StepKind: TypeAlias = Literal["branch", "throw", "catch", "return", "flow", "tainted"]


HANDLES = 1
"""A callee must be told which of the shared objects that it is given are the same."""
THE_SUBJECT = 2
"""A callee must be told of a shared subject, even if it is not given it."""
ITS_CALLER = 4
"""In a crowded program: what becomes of a subject that it chose is up to its caller."""
INTO_A_FIELD = 8
"""That is because it stores one in an object that it knows nothing about."""

APART, IN_ORDER = 1, 3
"""What a signature's events are to its callers. In a crowded program most are judged apart: those
that a rule only bans, and those of a subject that is neither passed in nor handed back."""


class Trail(NamedTuple):
    """The last of the steps without an event since the previous node, for counterexamples."""

    previous: "Trail | None"
    kind: StepKind
    line: int
    detail: str
    taints: Taints = ()
    doubt: int = 0
    """How much it and the steps before it ask a reader to believe."""


class Exit(NamedTuple):
    """One summand of T or H. The slots are the result, then the objects that were passed in."""

    throws: bool
    excused: bool
    """Every run that leaves this way has met an unchecked exception."""
    state: State


class Return(NamedTuple):
    callee: "Signature"
    exit: int


class Edge(NamedTuple):
    target: int
    label: Emit | Return | Gap | None
    excused: bool
    line: int
    trail: Trail | None


class Departure(NamedTuple):
    """A point from which a run may never come back: a call, or with no callee, a halt."""

    node: int
    callee: "Signature | None"
    excused: bool
    line: int
    trail: Trail | None
    function: int = -1


class LoopHead(NamedTuple):
    order: int
    """Smaller for a loop than for the loops inside it."""
    finite: bool
    line: int
    drained: tuple[str, ...] = ()
    """It is finite only if its body adds to no collection of these types."""
    advances: bool = False
    """It has a counter or an iterator, though that may not prove it finite."""


@dataclass(slots=True)
class Graph:
    edges: list[list[Edge]] = field(default_factory=lambda: [[]])
    exits: dict[int, int] = field(default_factory=dict)
    """The node of each exit that is reached."""
    departures: list[Departure] = field(default_factory=list)
    heads: dict[int, LoopHead] = field(default_factory=dict)
    tasks: list["Signature"] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)
    refills: list[tuple[int, str]] = field(default_factory=list)
    """The types of the collections that each function may add to."""
    gaps: list[str] = field(default_factory=list)


@dataclass(slots=True, eq=False)
class Signature:
    """A method with regions for its arguments: the paper's (C, r, m, s̄)."""

    method: Method
    state: State
    serial: int
    site: int
    """For library code, the call in the application that first led here."""
    context: Context
    """The call that it is typed for, if the objects that it makes are to be named after that."""
    owner: "Signature | None"
    """The root that pays for typing it."""
    graph: Graph = field(default_factory=Graph)
    exits: list[Exit] = field(default_factory=list)
    eventful: int = 0
    """APART, IN_ORDER, or 0 if a call adds nothing to the trace."""
    needs: int = 0
    """Any of HANDLES, THE_SUBJECT, ITS_CALLER and INTO_A_FIELD."""
    reach: int = 0
    """In a crowded program, the depth of the calls below it that are worth a full typing."""
    level: int = 0
    """The level of detail that its method was granted when it was last typed."""
    is_initialiser: bool = False
    is_flat: bool = False
    is_sketch: bool = False
    is_too_general: bool = False
    """It has placeholders, and cannot be typed with them."""
    revisions: int = 0
    callers: dict["Signature", None] = field(default_factory=dict)
    name: str = field(init=False)

    def __post_init__(self) -> None:
        self.name = f"{self.method.ref.owner}#{self.method.ref.name}"

    def callees(self) -> list["Signature"]:
        return [each.callee for each in self.graph.departures if each.callee]

    def __repr__(self) -> str:
        return f"<{self.serial}: {self.method.ref}>"
