"""Basic blocks, their order, their loops, and the variables that are live in them."""

from dataclasses import dataclass, field
from itertools import pairwise

from guideforce.graphs import reachable, reverse_postorder
from guideforce.jimple import syntax as j
from guideforce.translate.linkage import is_linked

_HARMLESS = (j.Copy, j.Parameter, j.Caught, j.Goto, j.If, j.Switch, j.Return, j.Negate)


def may_throw(statement: j.Statement) -> bool:
    """Leaving a monitor is taken never to fail, so a handler that covers itself is no loop."""
    if isinstance(statement, j.Binary):
        return statement.operator in ("/", "%")
    if isinstance(statement, j.Monitor):
        return statement.enter
    return not isinstance(statement, _HARMLESS) or is_linked(statement)


@dataclass(eq=False, slots=True)
class BasicBlock:
    indices: range
    successors: list["BasicBlock"] = field(default_factory=list)
    handlers: list[tuple[str, "BasicBlock"]] = field(default_factory=list)
    """In the order in which the JVM tries them."""
    predecessors: list["BasicBlock"] = field(default_factory=list)
    order: int = -1
    live: frozenset[str] = frozenset()

    def following(self) -> list["BasicBlock"]:
        return self.successors + [block for _, block in self.handlers]

    @property
    def latches(self) -> list["BasicBlock"]:
        """The blocks that jump back here. If there are any, this is a loop head."""
        return [each for each in self.predecessors if each.order >= self.order]


class Flow:
    def __init__(self, body: j.Body) -> None:
        self.statements = body.statements
        self.at = _blocks(body)
        """The block that starts at a statement."""
        self.blocks = self._ordered()
        while self._split_handler_entries():
            self.blocks = self._ordered()
        for block in self.blocks:
            for successor in block.following():
                successor.predecessors.append(block)

    def _ordered(self) -> list[BasicBlock]:
        blocks = reverse_postorder(self.at[0], lambda block: block.following()[::-1])
        for order, block in enumerate(blocks):
            block.order = order
        return blocks

    def _split_handler_entries(self) -> bool:
        """A handler's entry cannot be a loop head, so a throw that goes back gets a copy of it."""
        is_split = False
        for block in self.blocks:
            for index, (type_, entry) in enumerate(block.handlers):
                if entry.order <= block.order:
                    block.handlers[index] = type_, BasicBlock(entry.indices, entry.successors)
                    is_split = True
        return is_split

    def statements_of(self, block: BasicBlock) -> tuple[j.Statement, ...]:
        return self.statements[block.indices.start : block.indices.stop]

    def loop(self, head: BasicBlock) -> list[BasicBlock]:
        """The head, and the blocks that can get back to it without passing it."""
        return reachable(
            [head, *head.latches], lambda block: () if block is head else block.predecessors
        )

    def find_live_variables(self) -> None:
        effects = {block: self._uses_and_definitions(block) for block in self.blocks}
        has_changed = True
        while has_changed:
            has_changed = False
            for block in reversed(self.blocks):
                used, defined = effects[block]
                after = frozenset[str]().union(*[each.live for each in block.successors])
                live = (after - defined).union(used, *[each.live for _, each in block.handlers])
                if len(live) != len(block.live):
                    block.live, has_changed = live, True

    def _uses_and_definitions(self, block: BasicBlock) -> tuple[set[str], set[str]]:
        used: set[str] = set()
        defined: set[str] = set()
        for statement in self.statements_of(block):
            for operand in j.operands(statement):
                if isinstance(operand, str) and operand not in defined:
                    used.add(operand)
            if target := j.defined(statement):
                defined.add(target)
        return used, defined


def _blocks(body: j.Body) -> dict[int, BasicBlock]:
    statements = body.statements
    leaders = {0, len(statements), *(index for trap in body.traps for index in trap[:3])}
    for index, statement in enumerate(statements):
        if isinstance(statement, j.If | j.Goto | j.Switch | j.Return | j.Throw):
            leaders.update((index + 1, *j.successors(statement, index)))
    at = {start: BasicBlock(range(start, end)) for start, end in pairwise(sorted(leaders))}
    for start, block in at.items():
        last = block.indices[-1]
        block.successors = [at[index] for index in j.successors(statements[last], last)]
        traps = [trap for trap in body.traps if trap.start <= start < trap.end]
        if traps and any(may_throw(statements[index]) for index in block.indices):
            block.handlers = [(trap.type, at[trap.handler]) for trap in traps]
    return at
