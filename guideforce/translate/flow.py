"""Basic blocks, their order, their loops, and the variables that are live in them."""

from collections.abc import Sequence
from itertools import pairwise

from guideforce.graphs import reachable, reverse_postorder
from guideforce.jimple import syntax as j
from guideforce.translate.linkage import is_linked

_HARMLESS = frozenset({j.Copy, j.Parameter, j.Caught, j.Goto, j.If, j.Switch, j.Return, j.Negate})


def may_throw(statement: j.Statement) -> bool:
    """Leaving a monitor is taken never to fail, so a handler that covers itself is no loop."""
    if type(statement) is j.Binary:
        return statement.operator in ("/", "%")
    if type(statement) is j.Monitor:
        return statement.enter
    return type(statement) not in _HARMLESS or is_linked(statement)


class BasicBlock:
    __slots__ = ("handlers", "indices", "latches", "live", "order", "predecessors", "successors")

    def __init__(self, indices: range, successors: Sequence["BasicBlock"] = ()) -> None:
        self.indices = indices
        self.successors = successors
        self.handlers: list[tuple[str, BasicBlock]] = []
        """In the order in which the JVM tries them."""
        self.predecessors: list[BasicBlock] = []
        self.latches: list[BasicBlock] = []
        """The blocks that jump back here. If there are any, this is a loop head."""
        self.order = -1
        self.live: set[str] = set()

    def following(self) -> Sequence["BasicBlock"]:
        if not self.handlers:
            return self.successors
        return [*self.successors, *[block for _, block in self.handlers]]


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
                if block.order >= successor.order:
                    successor.latches.append(block)

    def _ordered(self) -> list[BasicBlock]:
        blocks = [self.at[0]]
        if blocks[0].following():
            blocks = reverse_postorder(blocks[0], lambda block: block.following()[::-1])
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
        """Without loops, one pass finds them all."""
        defined = {block: self._start_liveness(block) for block in self.blocks}
        has_changed = True
        while has_changed:
            has_changed = False
            for block in reversed(self.blocks):
                live, before = block.live, len(block.live)
                for successor in block.successors:
                    live |= successor.live - defined[block]
                for _, handler in block.handlers:
                    live |= handler.live
                has_changed |= len(live) != before and bool(block.latches)

    def _start_liveness(self, block: BasicBlock) -> set[str | None]:
        """Makes live what the block reads before it assigns it. Returns what it assigns."""
        defined: set[str | None] = set()
        for statement in self.statements_of(block):
            for operand in statement.operands:
                if type(operand) is str and operand not in defined:
                    block.live.add(operand)
            defined.add(statement.target)
        return defined


def _blocks(body: j.Body) -> dict[int, BasicBlock]:
    statements = body.statements
    leaders = {0, len(statements), *(index for trap in body.traps for index in trap[:3])}
    for index, statement in enumerate(statements):
        if type(statement) in j.JUMPS:
            leaders.update((index + 1, *j.successors(statement, index)))
    at = {start: BasicBlock(range(start, end)) for start, end in pairwise(sorted(leaders))}
    for start, block in at.items():
        last = block.indices[-1]
        block.successors = [at[index] for index in j.successors(statements[last], last)]
        traps = body.traps and [trap for trap in body.traps if trap.start <= start < trap.end]
        if traps and any(may_throw(statements[index]) for index in block.indices):
            block.handlers = [(trap.type, at[trap.handler]) for trap in traps]
    return at
