"""The two things that a search for counterexamples watches: the automaton, and the algebra."""

from collections.abc import Iterable
from typing import NamedTuple

from guideforce.automata.automaton import Automaton
from guideforce.buchi.profiles import EMPTY_WORD, ProfileAlgebra
from guideforce.fj.syntax import Emit
from guideforce.inference.signatures import Departure, Edge, Signature
from guideforce.witness.places import Place


def place_in(signature: Signature, line: int, site: int = 0) -> Place:
    source = signature.method.source
    return Place(source, line, site) if source else Place(None, 0)


INHERITED = Place(None, -1)
"""The obligation that was open when the method was entered."""


class Watch(NamedTuple):
    states: int
    obligation: Place | None = None
    """The event since which the trace could not have ended."""
    excused: bool = False


class Monitor:
    """Runs the automaton, and goes on after a forbidden event as if it had not happened."""

    excused = True

    def __init__(self, automaton: Automaton, *, excuses: bool, lost: str = "") -> None:
        """`lost` is an event that revives an obligation, which then keeps its first place."""
        self._automaton = automaton
        self._excuses = excuses
        self._settled = automaton.final
        for state, after in enumerate(automaton.transitions.get(lost, ())):
            if not after & automaton.final:
                self._settled &= ~(1 << state)

    def forbids(self, states: int, event: str) -> bool:
        automaton = self._automaton
        return event in automaton.transitions and not automaton.step(states, event) & automaton.live

    def read(self, state: Watch, event: str, place: Place) -> Watch:
        automaton = self._automaton
        if event not in automaton.transitions or self.forbids(state.states, event):
            return state
        states = automaton.step(state.states, event) & automaton.live
        is_settled = states & self._settled or state.excused
        return Watch(states, None if is_settled else state.obligation or place, state.excused)

    def move(self, state: Watch, signature: Signature, move: Edge | Departure) -> Watch:
        if move.excused and self._excuses:
            state = Watch(state.states, None, True)
        if isinstance(move, Edge) and isinstance(move.label, Emit):
            return self.read(
                state, move.label.event, place_in(signature, move.line, move.label.site)
            )
        return state

    def enter(self, state: Watch) -> Watch:
        return Watch(state.states, state.obligation and INHERITED, state.excused)

    def is_done(self, state: Watch) -> bool:
        automaton = self._automaton
        return bool(state.states & automaton.carefree) or (
            state.excused and automaton.never_forbids
        )

    def is_spare(self, state: Watch, known: Iterable[Watch]) -> bool:
        if state.obligation in (None, INHERITED):
            return False
        return any(
            w.states == state.states and w.obligation not in (None, INHERITED) for w in known
        )

    def resume(self, state: Watch, inner: Watch, signature: Signature, line: int) -> Watch:
        if inner.obligation == INHERITED:
            return inner._replace(obligation=state.obligation)
        is_in_library = inner.obligation and not inner.obligation.source
        return inner._replace(obligation=place_in(signature, line)) if is_in_library else inner


class Classifier:
    """Computes the class of the word that has been read."""

    def __init__(self, algebra: ProfileAlgebra, *, excused: bool) -> None:
        self.excused = excused
        self._algebra = algebra

    def move(self, state: int, signature: Signature, move: Edge | Departure) -> int:
        if isinstance(move, Edge) and isinstance(move.label, Emit):
            letter = self._algebra.letters.get(move.label.event, EMPTY_WORD)
            return self._algebra.product(state, letter)
        return state

    def enter(self, state: int) -> int:
        return EMPTY_WORD

    def is_done(self, state: int) -> bool:
        return False

    def is_spare(self, state: int, known: Iterable[int]) -> bool:
        return False

    def resume(self, state: int, inner: int, signature: Signature, line: int) -> int:
        return self._algebra.product(state, inner)
