"""Makes a test that is repeated on unchanged operands read the result of the first one.

The inference learns about variables, not about expressions. After this pass, two branches on
`a < b`, `x instanceof C`, `s.equals("k")` or a final field depend on one variable, and agree.
"""

from collections import Counter
from collections.abc import Hashable
from typing import NamedTuple

from msgspec.structs import replace

from guideforce.jimple import syntax as j
from guideforce.jimple.classes import FINAL, MethodInfo
from guideforce.jimple.hierarchy import Hierarchy
from guideforce.names import FALSE, STRING, Const, Operand
from guideforce.translate.flow import Flow
from guideforce.translate.rewriting import rewrite

_PURE_ON_STRINGS = frozenset(
    {"equals", "equalsIgnoreCase", "startsWith", "endsWith", "isEmpty", "isBlank", "length"}
    | {"matches", "charAt", "indexOf"}
)
_BRANCHES = frozenset({j.If, j.Switch})
_EXPRESSIONS = frozenset({j.If, j.Binary, j.InstanceOf, j.GetField, j.Invoke})
_BY_LESS_OR_EQUAL = {
    "==": ("==", False, False),
    "!=": ("==", False, True),
    "<": ("<", False, False),
    ">=": ("<", False, True),
    ">": ("<", True, False),
    "<=": ("<", True, True),
}
"""For each comparison: the one that it is tested by, whether swapped, and whether negated."""


class _Expression(NamedTuple):
    operation: Hashable
    operands: tuple[Hashable, ...]


def correlate(body: j.Body, method: MethodInfo, hierarchy: Hierarchy) -> j.Body:
    if _BRANCHES.isdisjoint(map(type, body.statements)):
        return body
    expressions = _Expressions(body, method, hierarchy).by_statement()
    counts = Counter(expressions.values())
    repeated = {index: each for index, each in expressions.items() if counts[each] > 1}
    known = _known_already(Flow(body), repeated) if repeated else set()
    reused = dict.fromkeys(repeated[index] for index in sorted(known))
    names = {expression: f"same{number}" for number, expression in enumerate(reused)}
    replacements = {
        index: _through(body.statements[index], names[expression], is_known=index in known)
        for index, expression in repeated.items()
        if expression in names
    }
    return rewrite(body, replacements) if replacements else body


class _Expressions:
    def __init__(self, body: j.Body, method: MethodInfo, hierarchy: Hierarchy) -> None:
        self._body = body
        self._method = method
        self._hierarchy = hierarchy
        definitions = Counter([each.target for each in body.statements])
        self._constants = {
            each.target: each.field
            for each in body.statements
            if type(each) is j.GetField and each.base is None
            if definitions[each.target] == 1 and self._is_final(each)
        }

    def by_statement(self) -> dict[int, _Expression]:
        return {
            index: expression
            for index, s in enumerate(self._body.statements)
            if type(s) in _EXPRESSIONS and (expression := self._expression(s))
        }

    def _expression(self, s: j.Statement) -> _Expression | None:
        match s:
            case j.Invoke():
                is_pure = (
                    s.target and s.method.owner == STRING and s.method.name in _PURE_ON_STRINGS
                )
                return self._of(s.method, *s.args) if is_pure else None
            case j.If(left=str(), right=str()):
                operator, is_swapped, _ = _BY_LESS_OR_EQUAL[s.operator]
                return self._of(operator, *((s.right, s.left) if is_swapped else (s.left, s.right)))
            case j.Binary(operator="&" | "%" | "cmp" | "cmpl" | "cmpg"):
                return self._of(s.operator, s.left, s.right)
            case j.InstanceOf():
                return self._of(("instanceof", s.type), s.value)
            case j.GetField() if self._is_final(s):
                return self._of(s.field, s.base)
        return None

    def _of(self, operation: Hashable, *operands: Operand | None) -> _Expression | None:
        if any(isinstance(each, Const) and each.value is None for each in operands):
            return None
        named = [self._constants.get(o) or o if isinstance(o, str) else o for o in operands]
        return _Expression(operation, tuple(named))

    def _is_final(self, read: j.GetField) -> bool:
        """An initialiser may yet assign the field; and System's streams only claim to be final."""
        resolved = self._hierarchy.resolve_field(read.field)
        if resolved is None or self._method.ref.name[0] == "<":
            return False
        return bool(resolved[1].access & FINAL) and resolved[0].name != "java.lang.System"


def _known_already(flow: Flow, expressions: dict[int, _Expression]) -> set[int]:
    """The statements whose expression every path has computed, since its operands last changed."""
    everything = frozenset(expressions.values())
    entering = {block: everything if block.order else frozenset() for block in flow.blocks}
    known: set[int] = set()
    has_changed = True
    while has_changed:
        has_changed = False
        known.clear()
        for block in flow.blocks:
            available = throughout = entering[block]
            for index in block.indices:
                if expression := expressions.get(index):
                    known.update([index] * (expression in available))
                    available |= {expression}
                if available and (target := flow.statements[index].target):
                    available = frozenset(e for e in available if target not in e.operands)
                    throughout &= available
            leaving = [(each, available) for each in block.successors]
            for successor, offered in leaving + [(each, throughout) for _, each in block.handlers]:
                has_changed |= not entering[successor] <= offered
                entering[successor] &= offered
    return known


def _through(s: j.Statement, name: str, *, is_known: bool) -> list[j.Statement]:
    if isinstance(s, j.If):
        operator, is_swapped, is_negated = _BY_LESS_OR_EQUAL[s.operator]
        left, right = (s.right, s.left) if is_swapped else (s.left, s.right)
        test = j.If(s.line, "==" if is_negated else "!=", name, FALSE, s.goto)
        return [test] if is_known else [j.Binary(s.line, name, operator, left, right), test]
    copy = j.Copy(s.line, s.target or "", name)
    if not is_known:
        return [replace(s, target=name), copy]
    # The call is still made, since it may be an event.
    return [replace(s, target=None), copy] if isinstance(s, j.Invoke) else [copy]
