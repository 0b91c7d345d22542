"""The order in which signatures are typed: in rounds, and within a round callees first."""

from collections.abc import Container, Iterable, Iterator
from heapq import heapify, heappop, heappush

from guideforce.graphs import postorder
from guideforce.inference.signatures import Signature

_Turn = tuple[bool, int, Signature]


class Worklist:
    def __init__(self) -> None:
        self._ranks: dict[Signature, int] = {}
        self._waiting: dict[Signature, None] = {}
        self._round: list[_Turn] = []
        self._in_round: set[Signature] = set()
        self._now: _Turn | None = None

    def __bool__(self) -> bool:
        return bool(self._waiting)

    def add(self, signature: Signature) -> None:
        """One whose turn is still to come joins the round, so that a change travels far in it."""
        if signature in self._in_round:
            return
        turn = self._turn(signature)
        if self._now and signature.revisions and turn[:2] > self._now[:2]:
            self._in_round.add(signature)
            heappush(self._round, turn)
        else:
            self._waiting[signature] = None

    def rank(self, roots: Iterable[Signature]) -> Container[Signature]:
        """Orders the signatures by the calls that they make now. Gives those that are reached."""
        self._ranks = {each: rank for rank, each in enumerate(postorder(roots, Signature.callees))}
        return self._ranks

    def round(self) -> Iterator[Signature]:
        self._round = list(map(self._turn, self._waiting))
        self._in_round, self._waiting = set(self._waiting), {}
        heapify(self._round)
        while self._round:
            turn = heappop(self._round)
            self._now = max(self._now or turn, turn, key=lambda each: each[:2])
            self._in_round.remove(turn[-1])
            yield turn[-1]
        self._now = None

    def _turn(self, signature: Signature) -> _Turn:
        """Those that were never typed keep the order in which they were asked for."""
        if not signature.revisions:
            return True, signature.serial, signature
        return False, self._ranks.get(signature, -1 - signature.serial), signature
