"""Keeps the number of paths bounded: at joins by merging them, at loop heads by widening."""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

from guideforce.budgets import Budgets
from guideforce.inference.lattice import Lattice
from guideforce.inference.paths import Path
from guideforce.inference.signatures import GUESS_DOUBT, Graph, LoopHead
from guideforce.inference.states import State, kind_of
from guideforce.inference.values import Value, Values

_MOST_COMPARED = 24


class _Typed(NamedTuple):
    state: State
    path: Path


class Merger:
    def __init__(self, values: Values, lattice: Lattice, budgets: Budgets, graph: Graph) -> None:
        self.values = values
        self.lattice = lattice
        self.budgets = budgets
        self.graph = graph

    def merge(self, paths: list[Path], names: Sequence[str], most: int = 0) -> list[Path]:
        """Fewer paths that cover the given ones, as far as the named variables go."""
        distinct: dict[State, _Typed] = {}
        for path in paths:
            new = _Typed(path.state(names), path)
            if (old := distinct.setdefault(new.state, new)) is not new:
                distinct[new.state] = _Typed(old.state, self._unite(old, new, old.state))
        typed = list(distinct.values())
        if 1 < len(typed) <= _MOST_COMPARED:
            typed = []
            for each in distinct.values():
                self._absorb(typed, each)
        for kind in (self._shape, self._history, self._taint, self._essence):
            if len(typed) > (most or self.budgets.paths):
                groups: dict[Hashable, _Typed] = {}
                for each in typed:
                    key = kind(each, len(names))
                    groups[key] = self._join(groups[key], each) if key in groups else each
                typed = list(groups.values())
        for state, path in typed:
            path.assume(state, names)
        return [path for _, path in typed]

    def _absorb(self, typed: list[_Typed], new: _Typed) -> None:
        """Adds a path, merging it with others wherever that loses nothing."""
        index = 0
        while index < len(typed):
            state = self._exact_union(typed[index], new)
            if state is None:
                index += 1
            else:
                new = _Typed(state, self._unite(typed.pop(index), new, state))
                index = 0
        typed.append(new)

    def _exact_union(self, first: _Typed, second: _Typed) -> State | None:
        one, other = first.state, second.state
        if one == other:
            return one
        if first.path.history != second.path.history or one[1:] != other[1:]:
            return None
        differing = [i for i, slot in enumerate(one.slots) if slot != other.slots[i]]
        if len(differing) == 1 and first.path.excused == second.path.excused:
            (index,) = differing
            left, right = one.slots[index], other.slots[index]
            if isinstance(left, int) or isinstance(right, int) or left.taints != right.taints:
                return None
            slots = (*one.slots[:index], self.values.join(left, right), *one.slots[index + 1 :])
            return State(slots, one.heap, one.facts)
        for wide, narrow in ((first, second), (second, first)):
            if wide.path.excused <= narrow.path.excused and self.lattice.covers(
                wide.state, narrow.state
            ):
                return wide.state
        return None

    def _join(self, first: _Typed, second: _Typed) -> _Typed:
        state = self.lattice.join(first.state, second.state)
        return _Typed(state, self._unite(first, second, state))

    def _unite(self, first: _Typed, second: _Typed, state: State) -> Path:
        """One path for both. Its trail is that of the one which best explains the state."""
        kept, other = first.path, second.path
        if kept.excused != other.excused:
            is_second_better = kept.excused
        elif kept.doubt // GUESS_DOUBT != other.doubt // GUESS_DOUBT or (
            kept.doubt != other.doubt and first.state == second.state
        ):
            is_second_better = kept.doubt > other.doubt
        elif first.state is state or second.state is state:
            is_second_better = first.state is not state
        else:
            merits = [(_count_tainted(each.state), -each.path.doubt) for each in (first, second)]
            is_second_better = merits[1] > merits[0]
        if is_second_better:
            kept, other = other, kept
        if kept.node != other.node:
            kept.advance(self.graph)
            other.connect(self.graph, kept.node)
            if kept.history != other.history:
                kept.history = kept.node
        kept.is_undecided |= other.is_undecided
        return kept

    # What paths must have in common to be joined, from the strictest demand to the loosest.

    def _shape(self, typed: _Typed, named: int) -> Hashable:
        locals_ = tuple([slot if type(slot) is int else -1 for slot in typed.state.slots])
        regions = tuple([type(each.region) is Value or each.region for each in typed.state.heap])
        return self._history(typed, named), locals_, regions

    def _history(self, typed: _Typed, named: int) -> Hashable:
        return self._taint(typed, named), typed.path.history

    def _taint(self, typed: _Typed, named: int) -> Hashable:
        return self._essence(typed, named), _count_tainted(typed.state) > 0

    def _essence(self, typed: _Typed, named: int) -> Hashable:
        still_local = sum(type(slot) is int for slot in typed.state.slots[named:])
        return typed.path.excused, kind_of(typed.state), still_local


def _count_tainted(state: State) -> int:
    return len([slot for slot in state.slots if not isinstance(slot, int) and slot.taints])


class _Visit(NamedTuple):
    state: State
    excused: bool
    node: int
    history: int


class Loop:
    """The typings of one loop head. Each gets a node, so that cycles show in the graph."""

    def __init__(self, merger: Merger, names: Sequence[str]) -> None:
        self._merger = merger
        self._names = names
        self._visits: list[_Visit] = []
        self._widest: dict[Hashable, _Visit] = {}

    def admit(self, path: Path, head: LoopHead) -> bool:
        """Whether the body must be typed for this path; if not, an earlier typing covers it."""
        lattice, budgets, graph = self._merger.lattice, self._merger.budgets, self._merger.graph
        state = path.state(self._names)
        for visit in self._visits:
            # After an event, a narrower state is worth a typing of its own while there is room.
            is_picky = visit.history != path.history and len(self._visits) < budgets.loop_states
            is_covered = visit.state == state if is_picky else lattice.covers(visit.state, state)
            if visit.excused <= path.excused and is_covered and graph.heads[visit.node] == head:
                path.connect(graph, visit.node)
                return False
        most = (
            budgets.loop_states
            if path.is_undecided
            else max(budgets.unrolling, budgets.loop_states)
        )
        widens = len(self._visits) >= most
        kind = path.excused, kind_of(state), head
        if widens and kind in self._widest:
            widest = self._widest[kind]
            state = lattice.join(widest.state, state, widen=True)
            if state == widest.state:
                path.connect(graph, widest.node)
                return False
        path.assume(state, self._names)
        path.advance(graph)
        path.is_undecided = False
        graph.heads[path.node] = head
        self._visits.append(_Visit(state, path.excused, path.node, path.history))
        self._widest[kind] = self._visits[-1]
        return True
