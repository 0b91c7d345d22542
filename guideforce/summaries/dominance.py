"""A body's blocks in an order that keeps each loop together, with their control dependences."""

from guideforce.jimple import syntax as j
from guideforce.summaries.budget import NoSummary
from guideforce.translate.flow import BasicBlock, Flow


class Outline:
    """A block that only throws is *abrupt*. It is copied into the branches that lead to it, so that
    what follows a check of an argument does not depend on that check.
    """

    def __init__(self, body: j.Body) -> None:
        self.flow = flow = Flow(body)
        flow.find_live_variables()
        self.abrupt = {block for block in flow.blocks[1:] if self._is_abrupt(block)}
        blocks = [block for block in flow.blocks if block not in self.abrupt]
        self._dominators = _dominators(blocks)
        self._postdominators = self._find_postdominators(blocks)
        self.loops: dict[BasicBlock, list[BasicBlock]] = {block: [] for block in blocks}
        """The heads of the loops around each block, from the outside in."""
        for head in (block for block in blocks if block.latches):
            if any(not self._dominators[latch] >> head.order & 1 for latch in head.latches):
                raise NoSummary("an irreducible loop")
            for member in flow.loop(head):
                self.loops[member].append(head)
        self.blocks = sorted(blocks, key=lambda b: [each.order for each in (*self.loops[b], b)])

    def dominator(self, block: BasicBlock) -> BasicBlock:
        """The immediate one."""
        return self.flow.blocks[(self._dominators[block] ^ 1 << block.order).bit_length() - 1]

    def follows(self, block: BasicBlock, earlier: BasicBlock) -> bool:
        """Whether the block postdominates the earlier one."""
        return bool(self._postdominators[earlier] >> block.order & 1)

    def last(self, block: BasicBlock) -> j.Statement:
        return self.flow.statements[block.indices[-1]]

    def _is_abrupt(self, block: BasicBlock) -> bool:
        is_branch = all(
            type(self.last(each)) in (j.If, j.Switch) and not each.handlers
            for each in block.predecessors
        )
        return is_branch and type(self.last(block)) is j.Throw and not block.handlers

    def _find_postdominators(self, blocks: list[BasicBlock]) -> dict[BasicBlock, int]:
        """As bit sets. Loops are taken to end, so this is the greatest fixed point."""
        found = dict.fromkeys(blocks, -1)
        has_changed = True
        while has_changed:
            has_changed = False
            for block in reversed(blocks):
                following = [each for each in block.following() if each not in self.abrupt]
                common = -1 if following and block.successors else 0
                for each in following:
                    common &= found[each]
                has_changed |= found[block] != common | 1 << block.order
                found[block] = common | 1 << block.order
        return found


def _dominators(blocks: list[BasicBlock]) -> dict[BasicBlock, int]:
    """As bit sets. In a reducible graph, one pass in reverse postorder finds them."""
    found: dict[BasicBlock, int] = {}
    for block in blocks:
        common = -1 if block.order else 0
        for each in block.predecessors:
            common &= found.get(each, -1)
        found[block] = common | 1 << block.order
    return found
