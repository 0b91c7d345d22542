"""The shapes of loop that may be proved to end, besides those of `counting.py`."""

from guideforce.graphs import reachable
from guideforce.jimple import syntax as j
from guideforce.jimple.classes import ClassInfo
from guideforce.names import Const
from guideforce.translate.dynamic import SWITCHES
from guideforce.translate.flow import BasicBlock, Flow

_ITERATING = ("hasNext", "next", "remove")


def is_natural(loop: list[BasicBlock]) -> bool:
    """Whether every way into the loop goes through its head, which is the first of its blocks."""
    return all(block.order >= loop[0].order for block in loop)


def drained_iterator(flow: Flow, loop: list[BasicBlock]) -> str | None:
    """An iterator that every round advances, and that nothing else can get at or rewind."""
    for block in loop if is_natural(loop) else ():
        for s in flow.statements_of(block):
            if type(s) is j.Invoke and s.method[1:3] == ("next", ()) and isinstance(s.args[0], str):
                name = s.args[0]
                if _is_unavoidable(loop, block) and _is_private(flow, loop, name):
                    return name
    return None


def _is_unavoidable(loop: list[BasicBlock], block: BasicBlock) -> bool:
    """A round that leaves the block by an exception may not have got to the call."""
    head, inside = loop[0], set(loop)

    def following(each: BasicBlock) -> list[BasicBlock]:
        ways = [handler for _, handler in each.handlers] if each is block else each.following()
        return [way for way in ways if way in inside]

    return head not in reachable(following(head), following)


def _is_private(flow: Flow, loop: list[BasicBlock], name: str) -> bool:
    inside = [s for block in loop for s in flow.statements_of(block)]
    return name in loop[0].live and all(
        s.target != name
        and (
            name not in s.operands
            or (isinstance(s, j.Invoke) and s.method.name in _ITERATING and s.args == (name,))
        )
        for s in inside
    )


def restarts_switch(flow: Flow, loop: list[BasicBlock], owner: ClassInfo) -> bool:
    """A `case` whose guard fails jumps back to its switch, to go on from the next label."""
    for s in flow.statements_of(loop[0]):
        if isinstance(s, j.Dynamic) and owner.sites[s.site].bootstrap.startswith(SWITCHES):
            statements = (each for block in loop for each in flow.statements_of(block))
            return all(
                isinstance(each, j.Copy)
                and isinstance(each.value, Const)
                and bool(each.value.value)
                for each in statements
                if each.target == s.args[1]
            ) and all(
                any(each.target == s.args[1] for each in flow.statements_of(latch))
                for latch in loop[0].latches
            )
    return False
