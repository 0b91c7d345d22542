"""Spends precision where it can change a verdict, and limits it where the work grows.

Each method may cost a multiple of its size. Past that, it is typed with tighter bounds and for
fewer signatures. Work is counted in typing steps, never in seconds, so results are repeatable.
"""

from dataclasses import dataclass, field, replace

from guideforce.fj.syntax import Method, Primitive, operands, terms_of
from guideforce.inference.bounds import Bounds
from guideforce.inference.taint import Taints
from guideforce.names import PRIMITIVE_TYPES

EXACT, BLURRED, SHARED, WEAK, NAMELESS = range(5)
"""Levels of detail for a signature's arguments: as they are; without numbers and strings; without
local objects; with `Unknown` for every object; without even saying which holds the subject."""

UNUSED, FOR_TAINT, USED = range(3)

_RELEVANCE = 4
"""How much more a method may cost if it has events or is given taint."""
_TINY, _SMALL, _HUGE = 10, 60, 100


@dataclass(slots=True)
class Account:
    size: int
    uses: tuple[int, ...]
    """For each parameter: UNUSED, FOR_TAINT or USED."""
    steps: int = 0
    level: int = EXACT
    is_relevant: bool = False
    needs: int = 0
    generality: int = 8
    """Rises with each generic signature that is reused, and falls with each that fails."""
    taints: Taints = ()
    """All that it has been given since the program became crowded."""
    tainted: set[tuple[bool, ...]] = field(default_factory=set)
    """The combinations of parameters that were given it."""
    sites: set[int] = field(default_factory=set)


class Effort:
    def __init__(self, bounds: Bounds) -> None:
        self._bounds = bounds
        self._accounts: dict[Method, Account] = {}
        self._sites: dict[object, int] = {}
        self.total = 0
        self.is_crowded = False
        self._size = 0
        self._by_level = [
            bounds,
            replace(bounds, paths=min(bounds.paths, 3), loop_states=2, unrolling=0),
            *[replace(bounds, paths=1, loop_states=1, unrolling=0)] * 3,
        ]

    @property
    def is_tight(self) -> bool:
        return self.total > self._bounds.roomy

    def is_small(self, method: Method) -> bool:
        return self.account(method).size <= (_TINY if self.is_crowded else _SMALL)

    def is_flat(self, method: Method) -> bool:
        """Whether a crowded program can afford it only a signature or two."""
        if not self.is_crowded:
            return False
        most = _HUGE if not method.source else _SMALL if method.ref.name == "<init>" else 0
        return self.account(method).size > most

    def account(self, method: Method) -> Account:
        account = self._accounts.get(method)
        if account is None:
            account = self._accounts[method] = _new_account(method)
            self._size += account.size
        return account

    def charge(self, method: Method, steps: int) -> None:
        self.account(method).steps += steps
        self.total += steps
        if self.total > max(self._bounds.crowded, self._bounds.crowded_passes * self._size):
            self.is_crowded = True

    def level(self, method: Method) -> int:
        """A small method, such as a model or an accessor, may cost more for each caller it has."""
        account = self.account(method)
        roomy = self._bounds.roomy
        free = self._bounds.free_steps * roomy // max(self.total, roomy)
        if account.steps <= free:
            return account.level
        callers = len(account.sites) if self.is_small(method) or not method.source else 0
        is_generous = not self.is_tight or (account.is_relevant and not self.is_crowded)
        passes = self._bounds.passes if is_generous else 2
        allowance = account.size * (passes + 2 * callers) + free + 1
        allowance *= _RELEVANCE if account.is_relevant and is_generous else 1
        spent = account.steps // allowance
        if self.is_flat(method) and account.steps > account.size:
            spent = max(spent, WEAK)
        account.level = min(spent, WEAK) if spent < 2 * WEAK else NAMELESS
        return account.level

    def affords_contexts(self, method: Method) -> bool:
        account = self.account(method)
        if not self._bounds.context or self.level(method) > EXACT:
            return False
        is_factory = method.ref.returns not in PRIMITIVE_TYPES and account.size <= _SMALL
        return (is_factory or not method.source) and (account.is_relevant or not self.is_tight)

    def bounds(self, method: Method) -> Bounds:
        return self._by_level[self.level(method)]

    def uses(self, budget: object) -> int:
        """Counts one more signature against a call site, and returns how many there were."""
        self._sites[budget] = self._sites.get(budget, 0) + 1
        return self._sites[budget] - 1


def _new_account(method: Method) -> Account:
    terms = list(terms_of(method))
    if method.source:
        return Account(len(terms), ())
    uses: dict[object, int] = {}
    for term in terms:
        use = FOR_TAINT if isinstance(term, Primitive) and term.name in ("some", "any") else USED
        for operand in operands(term):
            uses[operand] = max(use, uses.get(operand, UNUSED))
    return Account(len(terms), tuple([uses.get(name, UNUSED) for name in method.params]))
