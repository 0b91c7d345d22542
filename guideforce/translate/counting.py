"""Proves that a counted loop ends.

A counter must move the same way in every round, and every round must pass a test which shows that
this step cannot overflow. The bound need not be fixed: `i < n` keeps `i` below the largest int.
"""

from collections.abc import Container, Iterator
from typing import NamedTuple

from guideforce.jimple import syntax as j
from guideforce.names import STRING, Const, Operand
from guideforce.translate.flow import BasicBlock, Flow

_NEGATED = {"==": "!=", "!=": "==", "<": ">=", ">=": "<", ">": "<=", "<=": ">"}
_MIRRORED = {"==": "==", "!=": "!=", "<": ">", ">": "<", "<=": ">=", ">=": "<="}
_LARGEST = (1 << 31) - 1
_LONGEST_STEP = 1 << 20


class Offset(NamedTuple):
    """A variable's value at the start of the round, plus something in a range."""

    base: str
    low: int = 0
    high: int = 0


class Range(NamedTuple):
    low: int
    high: int


class Comparison(NamedTuple):
    """The result of `cmp` on two longs."""

    left: "Number"
    right: "Number"


Number = Offset | Range | Comparison | None


class Test(NamedTuple):
    """`base + offset` was seen to stand in this relation to the bound."""

    base: str
    offset: int
    operator: str
    bound: Offset | Range | None
    bits: int


class _Round(NamedTuple):
    values: dict[str, Number]
    """A variable that is not listed is as it was at the start of the round."""
    tests: frozenset[Test]


def is_counted(flow: Flow, loop: list[BasicBlock]) -> bool:
    head, inside = loop[0], set(loop)
    assigned = {s.target for block in loop for s in flow.statements_of(block)}
    arrivals = {head: _Round(_lengths_before(flow, assigned), frozenset())}
    end: _Round | None = None
    for block in sorted(loop, key=lambda each: each.order):
        start = arrivals[block]
        if block is not head and block.latches:
            inner = (s.target for each in flow.loop(block) for s in flow.statements_of(each))
            start = start._replace(values=start.values | dict.fromkeys(filter(None, inner)))
        for successor, state in _through(flow, inside, block, start):
            if successor is head:
                end = _meet(end, state)
            elif successor.order > block.order:
                arrivals[successor] = _meet(arrivals.get(successor), state)
    return end is not None and any(_bounds(test, end, assigned) for test in end.tests)


def _bounds(test: Test, end: _Round, assigned: set[str | None]) -> bool:
    step, bound = end.values.get(test.base), test.bound
    if not isinstance(step, Offset) or step.base != test.base or step.low * step.high <= 0:
        return False
    if test.operator == "!=":  # Stepping by one, it comes by every value, wrapping if need be.
        is_fixed = bound.base not in assigned if isinstance(bound, Offset) else bound is not None
        return (
            is_fixed
            and step.low == step.high in (1, -1)
            and bound is not None
            and bound.low == bound.high
        )
    largest = (1 << (test.bits - 1)) - 1
    low, high = bound if isinstance(bound, Range) else (-largest - 1, largest)
    if step.low > 0:
        return test.operator in ("<", "<=") and high - (test.operator == "<") + step.high <= largest
    return test.operator in (">", ">=") and low + (test.operator == ">") + step.low >= -largest - 1


def _through(
    flow: Flow, loop: Container[BasicBlock], block: BasicBlock, start: _Round
) -> Iterator[tuple[BasicBlock, _Round]]:
    values = dict(start.values)
    handlers = [handler for _, handler in block.handlers if handler in loop]
    for s in flow.statements_of(block):
        for handler in handlers:
            yield handler, _Round(dict(values), start.tests)
        if target := s.target:
            values[target] = _value(s, values)
    last = flow.statements[block.indices[-1]]
    for index, successor in enumerate(block.successors):
        tests = start.tests
        if isinstance(last, j.If):
            tests |= set(_tests(last.operator if index else _NEGATED[last.operator], last, values))
        yield successor, _Round(values, tests)


def _tests(operator: str, s: j.If, values: dict[str, Number]) -> Iterator[Test]:
    left, right, bits = _read(s.left, values), _read(s.right, values), 32
    if isinstance(left, Comparison) and right == Range(0, 0):
        left, right, bits = *left, 64
    for one, relation, other in ((left, operator, right), (right, _MIRRORED[operator], left)):
        if isinstance(one, Offset) and one.low == one.high and not isinstance(other, Comparison):
            yield Test(one.base, one.low, relation, other, bits)


def _value(s: j.Statement, values: dict[str, Number]) -> Number:
    if isinstance(s, j.Copy):
        return _read(s.value, values)
    if _is_length(s):
        return Range(0, _LARGEST)
    if not isinstance(s, j.Binary):
        return None
    left, right = _read(s.left, values), _read(s.right, values)
    if s.operator == "cmp":
        return Comparison(left, right)
    if s.operator == "+" and isinstance(right, Offset):
        left, right = right, left
    if s.operator not in ("+", "-") or not isinstance(right, Range) or right.low != right.high:
        return None
    step = right.low if s.operator == "+" else -right.low
    if not isinstance(left, Offset | Range) or abs(step) > _LONGEST_STEP:
        return None
    moved = left._replace(low=left.low + step, high=left.high + step)
    return None if isinstance(moved, Range) and max(-moved.low, moved.high) > _LARGEST else moved


def _is_length(s: j.Statement) -> bool:
    return isinstance(s, j.Length) or (
        isinstance(s, j.Invoke) and s.method[:2] == (STRING, "length")
    )


def _lengths_before(flow: Flow, assigned: set[str | None]) -> dict[str, Number]:
    """The variables that the loop leaves alone, and that are only ever given one constant."""
    found: dict[str, Number] = {}
    for s in flow.statements:
        if (target := s.target) and target not in assigned:
            is_constant = type(s) is j.Copy and type(s.value) is Const
            found[target] = _value(s, {}) if is_constant and target not in found else None
    return {name: value for name, value in found.items() if value}


def _read(operand: Operand, values: dict[str, Number]) -> Number:
    if isinstance(operand, str):
        return values[operand] if operand in values else Offset(operand)
    is_whole = isinstance(operand.value, int)
    return Range(int(operand.value or 0), int(operand.value or 0)) if is_whole else None


def _meet(first: _Round | None, second: _Round) -> _Round:
    if first is None:
        return second
    values = dict(first.values)
    for name, _ in first.values.items() ^ second.values.items():
        one, other = _read(name, first.values), _read(name, second.values)
        if isinstance(one, Offset) and isinstance(other, Offset) and one.base == other.base:
            values[name] = Offset(one.base, min(one.low, other.low), max(one.high, other.high))
        else:
            values[name] = one if one == other else None
    return _Round(values, first.tests & second.tests)
