"""Loops that no run repeats for ever."""

from guideforce.jimple import syntax as j
from guideforce.jimple.classes import ClassInfo
from guideforce.names import Const
from guideforce.translate.dynamic import SWITCHES
from guideforce.translate.flow import Block, Flow


def ends(flow: Flow, loop: list[Block], owner: ClassInfo) -> bool:
    """`loop` is a loop's blocks, its head first."""
    return _restarts_switch(flow, loop, owner)


def _restarts_switch(flow: Flow, loop: list[Block], owner: ClassInfo) -> bool:
    """A `case` whose guard fails jumps back to its switch, to go on from the next label."""
    for s in flow.statements_of(loop[0]):
        if isinstance(s, j.Dynamic) and owner.sites[s.site].bootstrap.startswith(SWITCHES):
            statements = (each for block in loop for each in flow.statements_of(block))
            return all(
                isinstance(each, j.Copy)
                and isinstance(each.value, Const)
                and bool(each.value.value)
                for each in statements
                if j.defined(each) == s.args[1]
            ) and all(
                any(j.defined(each) == s.args[1] for each in flow.statements_of(latch))
                for latch in loop[0].latches
            )
    return False
