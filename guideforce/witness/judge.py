"""Judges roots against one automaton, and finds a counterexample for each place at fault.

The verdict comes from the algebra. The search then follows only those calls whose solved effects
say that something is wrong below them, so it needs no bound and cannot come back empty.
"""

from collections.abc import Iterator
from typing import Literal

from guideforce.automata.automaton import Automaton, members
from guideforce.buchi.algebra import ONE
from guideforce.buchi.profiles import EMPTY_WORD, ProfileAlgebra
from guideforce.fj.syntax import Emit
from guideforce.inference.effects import FiniteEffects
from guideforce.inference.infinitary import InfinitaryEffects
from guideforce.inference.signatures import Edge, Return, Signature
from guideforce.witness.cycles import Cycles, Route, route_cost
from guideforce.witness.derivations import Derivation, Search, Table, extend
from guideforce.witness.descent import Descent, Inside, Kind, Violation, Visit
from guideforce.witness.observers import Monitor, Place, Watch, place_in


class Judge:
    def __init__(self, automaton: Automaton, *, excuses: bool) -> None:
        """With `excuses`, a run that meets an unchecked exception can only be `forbidden`."""
        excuses &= bool(automaton.initial & automaton.live)  # Else no run is ever right.
        self.algebra = ProfileAlgebra(automaton)
        self.monitor = Monitor(automaton, excuses=excuses)
        self._automaton = automaton
        self._all_runs = FiniteEffects(self.algebra, excused=True)
        self._judged_runs = (
            FiniteEffects(self.algebra, excused=False) if excuses else self._all_runs
        )
        self._departures = InfinitaryEffects(self._judged_runs)
        self._search = Search(self.monitor, self._passes)
        self._cycles = Cycles(self.algebra, excused=not excuses)
        self._descent = Descent(self._look_inside)
        self._emits: dict[Signature, list[tuple[int, Edge, Emit]]] = {}
        self._idle: dict[tuple[int, int], bool] = {}
        self._suspects: dict[tuple[Signature, int, bool], bool] = {}

    @property
    def has_left_out(self) -> bool:
        """Whether a root has more violations than were given for it."""
        return self._descent.has_left_out or self._search.has_left_out

    def adheres(self, root: Signature) -> bool:
        start = Watch(self._automaton.initial)
        if self._is_suspect(root, start):
            return False
        ends = () if self._automaton.only_forbids else self._judged_runs.of(root).exits.values()
        return all(self.algebra.accepts(effect, start.states) for effect in ends)

    def violations(self, root: Signature) -> list[Violation]:
        """For each kind and place, the violation with the shortest way to it."""
        if self.adheres(root):
            return []
        best: dict[tuple[Kind, Place | None], Violation] = {}
        start = Visit(root, Watch(self._automaton.initial), Place(None, 0))
        for found in (*self._descent.violations(start), *self._ended(start)):
            known = best.setdefault((found.kind, found.place), found)
            if route_cost(found.prefix + found.cycle) < route_cost(known.prefix + known.cycle):
                best[found.kind, found.place] = found
        if not best:
            raise AssertionError(f"the effect of {root} is rejected, but no run shows it")
        return list(best.values())

    def _is_suspect(self, signature: Signature, watch: Watch) -> bool:
        """Whether a run can go wrong between entering the signature and leaving it."""
        key = signature, watch.states, watch.excused
        if key not in self._suspects:
            algebra, states = self.algebra, watch.states
            may_forbid = signature.eventful and not self._automaton.never_forbids
            is_good = not may_forbid or algebra.survives(
                self._all_runs.of(signature).prefixes, states
            )
            if is_good and not (watch.excused or self._automaton.only_forbids):
                departures = self._departures.of(signature)
                is_good = algebra.accepts(departures.halts, states)
                is_good &= algebra.accepts_endless(departures.endless, states)
            self._suspects[key] = not (is_good and states & self._automaton.live)
        return self._suspects[key]

    def _passes(self, watch: Watch, call: Return) -> bool:
        automaton, states = self._automaton, watch.states
        if automaton.only_bans:
            return bool(self._all_runs.of(call.callee).exits.get(call.exit))
        effect = self._judged_runs.of(call.callee).exits.get(call.exit, 0)
        if (states, effect) not in self._idle:
            after = [self.algebra.after(states, word) for word in members(effect)]
            is_harmless = all(each == states or each & automaton.carefree for each in after)
            self._idle[states, effect] = (
                automaton.never_forbids and is_harmless and bool(effect & ONE)
            )
        return self._idle[states, effect]

    def _table(self, visit: Visit) -> Table[Watch]:
        return self._search.from_start(visit.signature, self.monitor.enter(visit.watch))

    def _look_inside(self, visit: Visit) -> Inside:
        signature, table = visit.signature, self._table(visit)
        found = list(self._forbidden(visit, table))
        if not (visit.watch.excused or self._automaton.only_forbids):
            found += self._endless(visit, table)
        calls: dict[Visit, Derivation] = {}
        for call in signature.graph.departures:
            for inner, way in table.reached.get(call.node, {}).items():
                watch = self.monitor.move(self._watch(visit, inner), signature, call)
                if call.callee is None and self._owes(watch):
                    leg = extend(way, signature, call)
                    found.append(Violation("unfinished", watch.debt, (leg,), ending="halts"))
                elif call.callee and self._is_suspect(call.callee, watch):
                    leg = extend(way, signature, call)
                    place = Place(None, 0) if call.callee.method.source else _at(visit, call.line)
                    deeper = Visit(call.callee, watch, place)
                    if deeper not in calls or leg.cost < calls[deeper].cost:
                        calls[deeper] = leg
        return Inside(found, calls)

    def _forbidden(self, visit: Visit, table: Table[Watch]) -> Iterator[Violation]:
        signature = visit.signature
        if signature not in self._emits:
            edges = ((n, edge) for n, edges in enumerate(signature.graph.edges) for edge in edges)
            self._emits[signature] = [
                (n, e, e.label) for n, e in edges if isinstance(e.label, Emit)
            ]
        for node, edge, emit in self._emits[signature]:
            for watch, way in table.reached.get(node, {}).items():
                if self.monitor.forbids(watch.states, emit.event):
                    leg = extend(way, signature, edge)
                    yield Violation("forbidden", _at(visit, edge.line, emit.site), (leg,))

    def _ended(self, visit: Visit) -> Iterator[Violation]:
        table = self._table(visit)
        for index, node in visit.signature.graph.exits.items():
            for watch, way in table.reached.get(node, {}).items():
                if self._owes(watch):
                    throws = visit.signature.exits[index].throws
                    ending: Literal["returns", "throws"] = "throws" if throws else "returns"
                    yield Violation("unfinished", watch.debt, _route(way), ending=ending)

    def _endless(self, visit: Visit, table: Table[Watch]) -> Iterator[Violation]:
        departures = self._departures.of(visit.signature)
        if (recursion := departures.recursion) and self._may_stray(recursion.effect, visit.watch):
            yield from self._lassos(visit.watch, (), self._cycles.of_recursion(recursion))
        for loop in departures.loops:
            for inner, way in table.reached.get(loop.head, {}).items():
                if self._may_stray(loop.effect, watch := self._watch(visit, inner)):
                    cycles = self._cycles.of_loop(visit.signature, loop)
                    yield from self._lassos(watch, _route(way), cycles)

    def _may_stray(self, cycles: int, watch: Watch) -> bool:
        endless = self.algebra.omega(cycles)
        return not (watch.excused or self.algebra.accepts_endless(endless, watch.states))

    def _lassos(self, watch: Watch, prefix: Route, cycles: dict[int, Route]) -> Iterator[Violation]:
        for word, cycle in cycles.items():
            lasso = self.algebra.lasso(EMPTY_WORD, word)
            is_alive = self.algebra.after(watch.states, self.algebra.pairs(lasso)[0].prefix)
            is_hopeless = not watch.states & self._automaton.live and word == EMPTY_WORD
            # A cycle that kills the automaton holds a forbidden event, and is reported as that.
            if (is_alive or is_hopeless) and not self.algebra.accepts_endless(lasso, watch.states):
                kind: Kind = "silent" if word == EMPTY_WORD else "infinite"
                yield Violation(kind, watch.debt, prefix, cycle)

    def _watch(self, visit: Visit, inner: Watch) -> Watch:
        return self.monitor.within(visit.watch, inner, visit.call)

    def _owes(self, watch: Watch) -> bool:
        return not (watch.excused or watch.states & self._automaton.final)


def _at(visit: Visit, line: int, site: int = 0) -> Place:
    return place_in(visit.signature, line, site) if visit.signature.method.source else visit.call


def _route(way: Derivation | None) -> Route:
    return (way,) if way else ()
