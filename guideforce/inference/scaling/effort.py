"""Spends precision where it can change a verdict, and limits it where the work grows.

Each method may cost a multiple of its size. Past that, it is typed with tighter bounds and for
fewer signatures. Work is counted in typing steps, never in seconds, so results are repeatable.
"""

from dataclasses import dataclass, field, replace

from guideforce.fj.syntax import Method, Primitive
from guideforce.fj.walking import operands, terms_of
from guideforce.inference.bounds import Bounds, Scale
from guideforce.inference.signatures import Signature
from guideforce.inference.values import Value
from guideforce.names import PRIMITIVE_TYPES

EXACT, BLURRED, SHARED, WEAK, NAMELESS = range(5)
"""Levels of detail for a signature's arguments: as they are; without numbers and strings; without
local objects; with `Unknown` for every object; without even saying which holds the subject."""

UNUSED, FOR_TAINT, USED = range(3)

_RELEVANCE = 4
"""How much more a method may cost if it has events or is given taint."""
_TINY, _SMALL = 10, 60


@dataclass(slots=True)
class Account:
    name: str
    size: int
    uses: tuple[int, ...]
    """For each parameter: UNUSED, FOR_TAINT or USED."""
    is_sketched: bool
    """In a crowded program. Library models are small, and need their local objects."""
    mixes_operands: bool = False
    """It may put any of them into any other, as a library method without a model does."""
    steps: int = 0
    level: int = EXACT
    is_relevant: bool = False
    needs: int = 0
    generality: int = 8
    """Rises with each generic signature that is reused, and falls with each that fails."""
    flat: dict[tuple[tuple[Value, ...], bool], Signature] = field(default_factory=dict)
    """By their arguments without taint, and by whether they admit it."""
    sites: set[int] = field(default_factory=set)

    @property
    def is_tiny(self) -> bool:
        """Such as an accessor."""
        return self.size <= _TINY


class Effort:
    def __init__(self, bounds: Bounds) -> None:
        self._bounds = bounds
        self._accounts: dict[Method, Account] = {}
        self._sites: dict[object, int] = {}
        self.total = 0
        self.sketched = 0
        """Steps that do not count towards the total."""
        self.is_crowded = bounds.scale >= Scale.CROWDED
        self.is_swamped = bounds.scale >= Scale.SWAMPED
        self.is_tight = self.is_crowded
        self.is_spent = False
        """A crowded program has had all the detail that it can do without."""
        self._size = 0
        self._by_level = [
            bounds,
            replace(bounds, paths=min(bounds.paths, 3), loop_states=2, unrolling=0),
            *[replace(bounds, paths=1, loop_states=1, unrolling=0)] * 3,
        ]

    @property
    def is_sparing(self) -> bool:
        return self.is_swamped or self.is_spent

    @property
    def methods(self) -> list[Method]:
        """All that have been looked at."""
        return list(self._accounts)

    def is_small(self, method: Method) -> bool:
        return self.account(method).size <= (_TINY if self.is_swamped else _SMALL)

    def account(self, method: Method) -> Account:
        account = self._accounts.get(method)
        if account is None:
            account = self._accounts[method] = _new_account(method)
            self._size += account.size
        return account

    def charge(self, signature: Signature, steps: int) -> None:
        account, bounds = self.account(signature.method), self._bounds
        if signature.is_flat and not account.is_sketched:
            self.sketched += steps
            return
        account.steps += steps
        self.total += steps
        self.is_tight |= self.total > bounds.roomy
        self.is_spent = self.is_crowded and self.total > bounds.spent * bounds.effort

    def is_overrun(self, *, is_tangled: bool) -> bool:
        bounds = self._bounds
        most = max(bounds.most_steps, bounds.most_passes * self._size)
        return self.total > (bounds.most_tangled_steps if is_tangled else most) * bounds.effort

    def level(self, method: Method) -> int:
        """A small method, such as a model or an accessor, may cost more for each caller it has."""
        account = self.account(method)
        roomy = self._bounds.roomy
        free = self._bounds.free_steps * roomy // max(self.total, roomy)
        if account.steps <= free:
            return account.level
        callers = len(account.sites) if self.is_small(method) or not method.source else 0
        is_generous = not self.is_tight or (account.is_relevant and not self.is_sparing)
        passes = self._bounds.passes if is_generous else 2
        allowance = account.size * (passes + 2 * callers) + free + 1
        allowance *= _RELEVANCE if account.is_relevant and not self.is_crowded else 1
        spent = account.steps // allowance
        most = 2 * WEAK * (_RELEVANCE if self.is_crowded and not self.is_sparing else 1)
        is_bearable = spent < most or (self.is_crowded and self.is_small(method))
        account.level = min(spent, WEAK) if is_bearable else NAMELESS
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
    name, terms = f"{method.ref.owner}#{method.ref.name}", terms_of(method)
    if method.source:
        return Account(name, len(terms), (), is_sketched=True)
    uses: dict[object, int] = {}
    for term in terms:
        use = FOR_TAINT if isinstance(term, Primitive) and term.name in ("some", "any") else USED
        for operand in operands(term):
            uses[operand] = max(use, uses.get(operand, UNUSED))
    by_position = tuple([uses.get(name, UNUSED) for name in method.params])
    mixes = any(isinstance(term, Primitive) and term.name in ("share", "store") for term in terms)
    return Account(name, len(terms), by_position, bool(method.fan), mixes)
