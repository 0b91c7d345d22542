"""T and H in a Büchi algebra: the least solution of the equations that region inference left."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from heapq import heappop, heappush

from guideforce.buchi.algebra import ONE, Algebra, Finite
from guideforce.fj.syntax import Emit
from guideforce.graphs import components
from guideforce.inference.signatures import Departure, Edge, Return, Signature


@dataclass(slots=True)
class Solution:
    nodes: list[Finite]
    """The traces from the start of the method to each node."""
    exits: dict[int, Finite] = field(default_factory=dict)
    prefixes: Finite = ONE
    """Every trace so far of every run, those that are still inside a call too."""


def settle(
    component: list[Signature], update: Callable[[Signature], bool], *, eventful_only: bool = False
) -> None:
    """Updates mutually recursive signatures, and their callers whenever one changes."""
    callers: dict[Signature, list[Signature]] = {each: [] for each in component}
    for signature in component:
        for callee in dict.fromkeys(signature.callees()):
            if callee in callers and (callee.eventful or not eventful_only):
                callers[callee].append(signature)
    pending = dict.fromkeys(reversed(component))
    while pending:
        batch, pending = pending, {}
        for signature in batch:
            pending.pop(signature, None)
            if update(signature):
                pending.update(dict.fromkeys(callers[signature]))


class FiniteEffects:
    def __init__(self, algebra: Algebra, *, excused: bool) -> None:
        self.algebra = algebra
        self.excused = excused
        """Whether the runs that meet an unchecked exception count."""
        self._solutions: dict[Signature, Solution] = {}

    def of(self, signature: Signature) -> Solution:
        if signature not in self._solutions:
            for component in components([signature], self._unsolved_callees):
                for each in component:
                    self._solutions[each] = Solution([])
                settle(component, self._update, eventful_only=True)
        return self._solutions[signature]

    def calls(self, signature: Signature) -> Iterator[tuple[Departure, Finite]]:
        """S: each call or halt that is reached, with the traces that lead to it."""
        nodes = self.of(signature).nodes
        for departure in signature.graph.departures:
            if nodes[departure.node] and departure.excused <= self.excused:
                yield departure, nodes[departure.node]

    def along(self, edge: Edge) -> Finite:
        label = edge.label
        if edge.excused > self.excused:
            return 0
        if label is None:
            return ONE
        if isinstance(label, Emit):
            return self.algebra.letter(label.event)
        if isinstance(label, Return):
            return self._solutions[label.callee].exits.get(label.exit, 0)
        return 0  # Nothing is known of what happens in a gap, so nothing after it is judged.

    def _unsolved_callees(self, signature: Signature) -> list[Signature]:
        return [c for c in signature.callees() if c.eventful and c not in self._solutions]

    def _update(self, signature: Signature) -> bool:
        graph, times = signature.graph, self.algebra.times
        nodes = [ONE] + [0] * (len(graph.edges) - 1)
        pending = [0]
        while pending:
            node = heappop(pending)  # Most edges lead to a later node.
            if pending and pending[0] == node:
                continue
            for edge in graph.edges[node]:
                if more := times(nodes[node], self.along(edge)) & ~nodes[edge.target]:
                    nodes[edge.target] |= more
                    heappush(pending, edge.target)
        old = self._solutions[signature]
        new = Solution(nodes, {index: nodes[node] for index, node in graph.exits.items()})
        self._solutions[signature] = new
        for effect in nodes:
            new.prefixes |= effect
        for departure, prefix in self.calls(signature):
            if (callee := departure.callee) and callee.eventful:
                inside = old if callee is signature else self._solutions[callee]
                new.prefixes |= times(prefix, inside.prefixes)
        return (new.exits, new.prefixes) != (old.exits, old.prefixes)
