"""Replaces Jimple statements by sequences, keeping jumps and traps pointed at the right places."""

from collections.abc import Mapping, Sequence
from itertools import accumulate

from msgspec.structs import replace

from guideforce.jimple import syntax as j


def rewrite(
    body: j.Body,
    replacements: Mapping[int, Sequence[j.Statement]],
    prologue: Sequence[j.Statement] = (),
) -> j.Body:
    parts = [replacements.get(index, (old,)) for index, old in enumerate(body.statements)]
    moved = list(accumulate(map(len, parts), initial=len(prologue)))
    statements = (_retarget(statement, moved) for part in parts for statement in part)
    traps = (j.Trap(moved[t.start], moved[t.end], moved[t.handler], t.type) for t in body.traps)
    return j.Body((*prologue, *statements), tuple(traps))


def _retarget(statement: j.Statement, moved: list[int]) -> j.Statement:
    if type(statement) is j.If or type(statement) is j.Goto:
        return replace(statement, goto=moved[statement.goto])
    if type(statement) is j.Switch:
        cases = tuple((key, moved[goto]) for key, goto in statement.cases)
        return replace(statement, cases=cases, default=moved[statement.default])
    return statement
