"""One input method, from Jimple to FJ."""

import re
from collections.abc import Container

from msgspec.structs import replace

from guideforce.fj import syntax as fj
from guideforce.fj.build import Block, parameters
from guideforce.jimple import syntax as j
from guideforce.jimple.classes import SYNTHETIC, MethodInfo
from guideforce.translate.context import Code
from guideforce.translate.control import Control
from guideforce.translate.correlation import correlate
from guideforce.translate.lambdas import source_of
from guideforce.translate.statements import Statements
from guideforce.translate.statics import Statics


class Translator:
    def __init__(self, code: Code, modelled_fields: Container[str] = ()) -> None:
        self._modelled_fields = modelled_fields
        self.statics = Statics(code)
        self._code = code

    def translate(self, method: MethodInfo) -> fj.Method | None:
        """None if the method is abstract or native."""
        hierarchy = self._code.hierarchy
        owner, body = hierarchy.inputs[method.ref.owner], self._code.body(method)
        if body is None:
            return None
        if isinstance(body, j.Failure):
            reason = f"the body of {method.ref} could not be lowered: {body.reason}"
            return gap(method, reason, source_of(owner, method))
        if method.ref.name == "<clinit>":
            body = self.statics.localise(owner, body)
        statements = Statements(hierarchy, owner, method, self._modelled_fields)
        translated = Control(statements, owner, method, correlate(body, method, hierarchy)).method()
        return replace(translated, source=None) if _is_accessor(method) else translated


def gap(method: MethodInfo, reason: str, source: fj.Source | None = None) -> fj.Method:
    """Stands for unreadable code. Its callers are typed on, for what they do to the heap."""
    params = parameters(len(method.ref.params), static=method.is_static)
    block = Block(method.line)
    block.do(fj.Gap(reason))
    block.primitive("share", "void", *params)
    body = block.end(fj.Primitive("any", method.ref.returns, params))
    return fj.Method(method.ref, params, body, source=source)


def _is_accessor(method: MethodInfo) -> bool:
    """Before Java 11, nested classes share private members through these."""
    return bool(method.access & SYNTHETIC and re.fullmatch(r"access\$\d+", method.ref.name))
