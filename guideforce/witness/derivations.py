"""Shortest derivations in the equations: Knuth's version of Dijkstra's search, with summaries.

An observer reads the events along the way. For each state of it that a node can be reached in,
the search keeps the cheapest way there.
"""

from collections.abc import Callable, Hashable, Iterable
from heapq import heappop, heappush
from itertools import count
from typing import Generic, NamedTuple, Protocol, TypeVar, cast

from guideforce.fj.syntax import Emit
from guideforce.inference.signatures import Departure, Edge, Return, Signature

S = TypeVar("S", bound=Hashable)

_EVENT_COST = 100
_DOUBT_COST = 8
"""For a step that is less likely to be real than most, such as a call with very many targets."""
_EXCUSE_COST = 100_000
_FREE_WAYS = 15_000
"""Past so many returns, calls that change nothing are not spelt out, and a method passes on only
the nearest of the faults in its callees."""


class Derivation(NamedTuple):
    """A way through the program: an earlier one, and then an edge or a call that is entered."""

    cost: int
    previous: "Derivation | None"
    signature: Signature
    move: Edge | Departure
    inner: "Derivation | None" = None
    """The way through the callee, for an edge that returns from one."""


def cost_of(derivation: Derivation | None) -> int:
    return derivation.cost if derivation else 0


def extend(
    previous: Derivation | None,
    signature: Signature,
    move: Edge | Departure,
    inner: Derivation | None = None,
) -> Derivation:
    cost = cost_of(previous) + cost_of(inner) + 1
    cost += _EVENT_COST * (isinstance(move, Edge) and isinstance(move.label, Emit))
    cost += _EXCUSE_COST * (move.excused and not (previous and previous.move.excused))
    cost += _DOUBT_COST * (move.trail.doubt if move.trail else 0)
    if isinstance(move, Departure) and (callee := move.callee):
        cost += _DOUBT_COST * callee.is_initialiser
    return Derivation(cost, previous, signature, move, inner)


class Observer(Protocol[S]):
    excused: bool
    """Whether it follows the runs that meet an unchecked exception."""

    def move(self, state: S, signature: Signature, move: Edge | Departure) -> S:
        """The state after an edge's own event, or where a call is made."""

    def enter(self, state: S) -> S:
        """The part of the state that a callee's summary depends on."""

    def is_done(self, state: S) -> bool:
        """Whether nothing of interest can follow."""

    def is_spare(self, state: S, known: Iterable[S]) -> bool:
        """Whether the known states lead to the same verdicts, and name enough places at fault."""

    def resume(self, state: S, inner: S, signature: Signature, line: int) -> S:
        """The state once a callee, entered in `state`, has got as far as `inner`."""


class Table(Generic[S]):
    def __init__(self, signature: Signature, members: frozenset[int] | None = None) -> None:
        self.signature = signature
        self.members = members
        """The nodes that the search may use, if not all."""
        self.reached: dict[int, dict[S, Derivation | None]] = {}
        self.waiting: dict[int, list[tuple[Table[S], S, Derivation | None, Edge]]] = {}


class Search(Generic[S]):
    def __init__(
        self, observer: Observer[S], passes: Callable[[S, Return], bool] = lambda *_: False
    ) -> None:
        """`passes` says if a call matters only in that it may leave the state as it is."""
        self._passes = passes
        self.observer = observer
        self._tables: dict[tuple[Signature, S], Table[S]] = {}
        self._queue: list[tuple[int, int, Table[S], int, S, Derivation | None]] = []
        self._serial = count()
        self._ways = 0
        self.has_left_out = False

    def from_start(self, signature: Signature, state: S) -> Table[S]:
        table = self._table(signature, state)
        self._drain()
        return table

    def around(
        self, signature: Signature, head: int, members: frozenset[int], state: S
    ) -> Table[S]:
        """The ways that leave a loop head and stay in the loop."""
        table: Table[S] = Table(signature, members)
        self._leave(table, head, state, None)
        self._drain()
        return table

    def _table(self, signature: Signature, state: S) -> Table[S]:
        if (signature, state) not in self._tables:
            self._tables[signature, state] = Table(signature)
            self._offer(self._tables[signature, state], 0, state, None)
        return self._tables[signature, state]

    def _offer(self, table: Table[S], node: int, state: S, way: Derivation | None) -> None:
        if state not in table.reached.get(node, ()):
            heappush(self._queue, (cost_of(way), next(self._serial), table, node, state, way))

    def _drain(self) -> None:
        while self._queue:
            _, _, table, node, state, way = heappop(self._queue)
            known = table.reached.setdefault(node, {})
            if state not in known and not (way and way.inner and self._is_spare(state, known)):
                self._ways += bool(way and way.inner)
                known[state] = way
                self._leave(table, node, state, way)
                for waiter in table.waiting.get(node, ()):
                    self._return(*waiter, state, way)

    def _skips(self, state: S, edge: Edge) -> bool:
        is_pressed = self._ways > _FREE_WAYS and isinstance(edge.label, Return)
        return is_pressed and self._passes(state, cast("Return", edge.label))

    def _is_spare(self, state: S, known: Iterable[S]) -> bool:
        is_spare = self._ways > _FREE_WAYS and self.observer.is_spare(state, known)
        self.has_left_out |= is_spare
        return is_spare

    def _leave(self, table: Table[S], node: int, state: S, way: Derivation | None) -> None:
        for edge in table.signature.graph.edges[node]:
            is_inside = table.members is None or edge.target in table.members
            if not is_inside or edge.excused > self.observer.excused:
                continue
            moved = self.observer.move(state, table.signature, edge)
            if self.observer.is_done(moved):
                continue
            if edge.label is None or isinstance(edge.label, Emit) or self._skips(moved, edge):
                self._offer(table, edge.target, moved, extend(way, table.signature, edge))
            elif isinstance(edge.label, Return):
                callee, index = edge.label
                if (end := callee.graph.exits.get(index)) is not None:
                    inner = self._table(callee, self.observer.enter(moved))
                    inner.waiting.setdefault(end, []).append((table, moved, way, edge))
                    for result in inner.reached.get(end, {}).items():
                        self._return(table, moved, way, edge, *result)

    def _return(
        self,
        table: Table[S],
        state: S,
        way: Derivation | None,
        edge: Edge,
        result: S,
        inner: Derivation | None,
    ) -> None:
        resumed = self.observer.resume(state, result, table.signature, edge.line)
        self._offer(table, edge.target, resumed, extend(way, table.signature, edge, inner))
