"""Writes out a model's shapes and `$` words for one method, so that the FJ parser can read it."""

import re

from guideforce.jimple.hierarchy import Hierarchy
from guideforce.models.catalogue import Text
from guideforce.names import MethodRef, simple_name

_WORD = r""""(?:[^"\\]|\\.)*"|(?<![\w.#$:^])\w+(?![\w(:#])"""
"""A string, which is left alone, or a word that may be the name of a shape."""
_LONGEST = 100_000
_EACH = re.compile(r"\$(each|pairs)\(([^;]*?\$it\))\)")


def expand(
    text: Text,
    shapes: dict[str, Text],
    ref: MethodRef,
    params: tuple[str, ...],
    hierarchy: Hierarchy,
) -> str:
    args = [name for name in params if name != "this"]
    code = _with_shapes(text, shapes)
    code = _EACH.sub(lambda found: _for_each(found[2], args, pairs=found[1] == "pairs"), code)
    if "$same" in code:
        code = code.replace("$same", _same_call(ref, args, hierarchy))
    code = code.replace("$type", f'"{simple_name(ref.params[-1])}"' if ref.params else "null")
    code = code.replace("$last", args[-1] if args else "null")
    code = code.replace("$all", ", ".join(params) or "null")
    return code.replace("$args", ", ".join(args) or "null")


def _with_shapes(text: Text, shapes: dict[str, Text]) -> str:
    def written_out(word: re.Match[str]) -> str:
        shape = shapes.get(word[0])
        return "{ " + " ".join(shape.code.split("\n")) + " }" if shape else word[0]

    code = text.code
    for _ in shapes:
        shorter, code = code, re.sub(_WORD, written_out, code)
        if code == shorter:
            break
        if len(code) > _LONGEST:
            raise text.error(
                f"with its shapes, this is longer than {_LONGEST:,} characters;"
                " for a shape that uses itself, write a helper"
            )
    return code


def _for_each(code: str, args: list[str], *, pairs: bool) -> str:
    step = 2 if pairs else 1
    groups = (", ".join(args[index : index + step]) for index in range(0, len(args), step))
    return "{ " + "; ".join(code.replace("$it", group) for group in groups) + " }"


def _same_call(ref: MethodRef, args: list[str], hierarchy: Hierarchy) -> str:
    """Names the topmost declaration: the receiver need not have a wrapper's every type."""
    owner = ref.owner
    for info in hierarchy.known_supertypes(ref.owner):
        if ref.descriptor in info.by_descriptor and hierarchy.is_subtype(owner, info.name):
            owner = info.name
    return f"^{owner}#{ref.name}:({','.join(ref.params)}){ref.returns}({', '.join(args)})"
