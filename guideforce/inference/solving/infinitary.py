"""The infinitary effect typing η: the paper's theorem that X = A·X ⊔ F has the solution A*·F ⊔ A^ω.

It is not a greatest fixed point in the abstract lattice. Each strongly connected component is
solved by its heads: the cycles through a head give its A^ω, the head is taken out, and what is
left is split again. The A* part is a least fixed point, and is found by iteration.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Generic, TypeAlias, TypeVar

from guideforce import bits
from guideforce.buchi.algebra import ONE, Algebra, Endless, Finite
from guideforce.graphs import components
from guideforce.inference.signatures import Signature
from guideforce.inference.solving.effects import FiniteEffects, settle

N = TypeVar("N", bound=Hashable)
Equations: TypeAlias = Mapping[N, Mapping[N, Finite]]


class Cycle(Generic[N]):
    """The ways from a head back to itself that stay among the members."""

    def __init__(self, head: N, members: frozenset[N], effect: Finite) -> None:
        self.head = head
        self.members = members
        self.effect = effect


@dataclass(slots=True)
class Departures:
    """The runs of a signature that neither return nor throw."""

    endless: Endless = 0
    halts: Finite = 0
    loops: list[Cycle[int]] = field(default_factory=list)
    recursion: Cycle[Signature] | None = None


class InfinitaryEffects:
    def __init__(self, finite: FiniteEffects) -> None:
        self.finite = finite
        self._algebra = finite.algebra
        self._solutions: dict[Signature, Departures] = {}
        self._calls: dict[Signature, dict[Signature, Finite]] = {}

    def of(self, signature: Signature) -> Departures:
        if signature not in self._solutions:
            for component in components([signature], self._unsolved_callees):
                self._solve(component)
        return self._solutions[signature]

    def calls(self, signature: Signature) -> dict[Signature, Finite]:
        """The call expression S."""
        if signature not in self._calls:
            summands = self._calls[signature] = {}
            for departure, prefix in self.finite.calls(signature):
                if departure.callee:
                    summands[departure.callee] = summands.get(departure.callee, 0) | prefix
        return self._calls[signature]

    def _unsolved_callees(self, signature: Signature) -> list[Signature]:
        return [callee for callee in self.calls(signature) if callee not in self._solutions]

    def _solve(self, component: list[Signature]) -> None:
        for signature in component:
            self._solutions[signature] = self._within(signature)
        equations = {signature: self.calls(signature) for signature in component}
        for cycle in _cycles(self._algebra, equations, _recursion_heads(equations)):
            self._solutions[cycle.head].recursion = cycle
            self._solutions[cycle.head].endless |= self._algebra.omega(cycle.effect)
        settle(component, self._update)

    def _within(self, signature: Signature) -> Departures:
        """What the method's own loops and halts contribute."""
        graph, nodes = signature.graph, self.finite.of(signature).nodes
        result = Departures()
        for departure, prefix in self.finite.calls(signature):
            result.halts |= 0 if departure.callee else prefix
        if all(head.finite for head in graph.heads.values()):
            return result
        equations: dict[int, dict[int, Finite]] = {n: {} for n, there in enumerate(nodes) if there}
        for node, summands in equations.items():
            for edge in graph.edges[node]:
                if effect := self.finite.along(edge):
                    summands[edge.target] = summands.get(edge.target, 0) | effect

        def outermost(members: list[int]) -> tuple[list[int], bool]:
            head = min(graph.heads[node] for node in members if node in graph.heads)
            nodes = sorted(node for node in members if graph.heads.get(node) == head)
            return (nodes, False) if head.finite else (nodes[:1], True)

        result.loops = list(_cycles(self._algebra, equations, outermost))
        for loop in result.loops:
            result.endless |= self._algebra.before(
                nodes[loop.head], self._algebra.omega(loop.effect)
            )
        return result

    def _update(self, signature: Signature) -> bool:
        own = self._solutions[signature]
        old = own.endless, own.halts
        for callee, prefix in self.calls(signature).items():
            inside = self._solutions[callee]
            own.endless |= self._algebra.before(prefix, inside.endless)
            own.halts |= self._algebra.times(prefix, inside.halts)
        return old != (own.endless, own.halts)


def _recursion_heads(
    equations: Equations[Signature],
) -> Callable[[list[Signature]], tuple[list[Signature], bool]]:
    def heads(members: list[Signature]) -> tuple[list[Signature], bool]:
        """A class is initialised once, and library code that calls only itself comes to an end."""
        if initialisers := [each for each in members if each.is_initialiser]:
            return initialisers, False
        callers = dict.fromkeys((each for each in members if each.method.source), 0)
        for caller in members:
            for callee in equations[caller]:
                if callee in callers:
                    callers[callee] += 1
        if not callers:
            return members, False
        return [
            max(callers, key=lambda each: (callers[each] * len(equations[each]), -each.serial))
        ], True

    return heads


def _cycles(
    algebra: Algebra, equations: Equations[N], heads: Callable[[list[N]], tuple[list[N], bool]]
) -> Iterator[Cycle[N]]:
    """`heads` picks what to take out of a component, and says if a run can go back for ever."""
    pending: list[Iterable[N]] = [equations]
    while pending:
        part = dict.fromkeys(pending.pop())
        for members in list(components(part, lambda n: filter(part.__contains__, equations[n]))):  # noqa: B023
            if len(members) == 1 and members[0] not in equations[members[0]]:
                continue
            removed, recurs = heads(members)
            if recurs:
                inside = frozenset(members)
                yield Cycle(
                    removed[0], inside, _round_trips(algebra, equations, removed[0], inside)
                )
                removed = _level_with(algebra, equations, removed[0], inside)
            gone = set(removed)
            pending.append([member for member in members if member not in gone])


def _level_with(
    algebra: Algebra, equations: Equations[N], head: N, members: frozenset[N]
) -> list[N]:
    """What the head reaches and is reached from by neutral words. Its cycles add no new ones."""
    words = 0
    for member in members:
        for successor, effect in equations[member].items():
            words |= effect if successor in members else 0
    neutral = _neutral(algebra, words)

    def level(node: N) -> list[N]:
        return [n for n, effect in equations[node].items() if effect & neutral and n in members]

    return next(part for part in components([head], level) if head in part)


def _neutral(algebra: Algebra, words: Finite) -> Finite:
    """Those that change none of these words, before it or after, as the empty one does."""
    singles, neutral = [1 << word for word in bits.members(words)], ONE
    for one in singles:
        if all(algebra.times(one, each) == each == algebra.times(each, one) for each in singles):
            neutral |= one
    return neutral


def _round_trips(
    algebra: Algebra, equations: Equations[N], head: N, members: frozenset[N]
) -> Finite:
    reached: dict[N, Finite] = {}
    pending = [(head, ONE)]
    while pending:
        node, prefix = pending.pop()
        for successor, effect in equations[node].items():
            if successor in members and (
                more := algebra.times(prefix, effect) & ~reached.get(successor, 0)
            ):
                reached[successor] = reached.get(successor, 0) | more
                pending += [] if successor == head else [(successor, more)]
    return reached[head]
