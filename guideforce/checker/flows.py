"""Puts the way of the tainted data into the path of a finding."""

from guideforce.inference.signatures import Sink
from guideforce.pointsto.constraints import Guess
from guideforce.taint.paths import Hop, path_to
from guideforce.taint.tabulation import TaintFlow
from guideforce.witness.places import Place
from guideforce.witness.steps import RawStep

_REFUTED = Guess("where the data gets here without a guess, the path is ruled out")


class Flows:
    def __init__(self, flow: TaintFlow, kind: int) -> None:
        self._flow = flow
        self._kind = kind
        self._found: dict[Sink, list[RawStep]] = {}

    def into(self, steps: list[RawStep]) -> list[RawStep]:
        """The hops come just before the last event, in place of the calls that they repeat."""
        tests = (s.sink for s in reversed(steps) if s.sink and s.place[:2] == steps[-1].place[:2])
        sink = next((each for each in tests if any(t.live & self._kind for t in each.taints)), None)
        if sink is None:
            return steps
        if sink not in self._found:
            self._found[sink] = self._hops(sink)
        hops = self._found[sink]
        passed = {(hop.place[:2], hop.detail) for hop in hops if hop.hop == "argument"}
        before = [
            s for s in steps[:-1] if s.kind != "call" or (s.place[:2], s.detail) not in passed
        ]
        return [*before, *hops, steps[-1]]

    def _hops(self, sink: Sink) -> list[RawStep]:
        taints = [each for each in sink.taints if each.live & self._kind]
        traced = [each for each in taints if not each.is_guessed]
        origins = [each.origin for each in traced or taints]
        hops = path_to(self._flow, sink.node, self._kind, origins, is_guessed=not traced)
        if not traced and not any(hop.guesses for hop in hops):
            hops[-1] = hops[-1]._replace(guesses=(_REFUTED,))
        return list(map(_step, hops))


def _step(hop: Hop) -> RawStep:
    place = Place(hop.source, hop.line)
    return RawStep(
        "source" if hop.kind == "source" else "flow",
        place,
        hop.detail,
        None,
        hop.guesses,
        None,
        hop.kind,
    )
