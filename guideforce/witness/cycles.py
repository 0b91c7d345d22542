"""A shortest way round a loop or a recursion, for each class of words that it can emit."""

from heapq import heappop, heappush
from itertools import count
from typing import TypeAlias

from guideforce.buchi.profiles import EMPTY_WORD, ProfileAlgebra
from guideforce.inference.signatures import Signature
from guideforce.inference.solving.infinitary import Cycle
from guideforce.witness.derivations import Derivation, Search, extend
from guideforce.witness.observers import Classifier

Route: TypeAlias = tuple[Derivation, ...]
"""Ways through nested calls: each but the last ends by entering the method of the next."""


def route_cost(route: Route) -> int:
    return sum(each.cost for each in route)


class Cycles:
    def __init__(self, algebra: ProfileAlgebra, *, excused: bool) -> None:
        self._algebra = algebra
        self._search = Search(Classifier(algebra, excused=excused))
        self._routes: dict[tuple[Signature, int], dict[int, Route]] = {}
        self._descents: dict[tuple[Signature, int], dict[int, Route]] = {}

    def of_loop(self, signature: Signature, loop: Cycle[int]) -> dict[int, Route]:
        if (signature, loop.head) not in self._routes:
            table = self._search.around(signature, loop.head, loop.members, EMPTY_WORD)
            ways = table.reached.get(loop.head, {})
            self._routes[signature, loop.head] = {word: (way,) for word, way in ways.items() if way}
        return self._routes[signature, loop.head]

    def of_recursion(self, recursion: Cycle[Signature], words: int) -> dict[int, Route]:
        """For the wanted classes alone, as the others may be far to seek."""
        if (recursion.head, words) not in self._descents:
            self._descents[recursion.head, words] = self._descend(recursion, words)
        return self._descents[recursion.head, words]

    def _descend(self, recursion: Cycle[Signature], words: int) -> dict[int, Route]:
        serial = count(1)
        queue: list[tuple[int, int, Signature, int, Route]] = [
            (0, 0, recursion.head, EMPTY_WORD, ())
        ]
        found: dict[tuple[Signature, int], Route] = {}
        while queue and words:
            cost, _, signature, word, route = heappop(queue)
            if (signature, word) in found:
                continue
            if route:
                found[signature, word] = route
                words &= ~((signature is recursion.head) << word)
            table = self._search.from_start(signature, EMPTY_WORD)
            for call in signature.graph.departures:
                if (
                    call.callee in recursion.members
                    and call.excused <= self._search.observer.excused
                ):
                    assert call.callee is not None
                    for more, way in table.reached.get(call.node, {}).items():
                        leg, longer = (
                            extend(way, signature, call),
                            self._algebra.product(word, more),
                        )
                        heappush(
                            queue,
                            (cost + leg.cost, next(serial), call.callee, longer, (*route, leg)),
                        )
        return {word: route for (end, word), route in found.items() if end is recursion.head}
