"""The primitive operations, and what they give on constants.

A function here raises `Unfoldable` where it cannot be sure of the JVM's answer. The result is then
some value of the operation's type, as it is for operands that are not constants.
"""

import operator
import re
from collections.abc import Callable, Sequence

from guideforce.names import BOXES, STRING, Const

NULL_POINTER = "java.lang.NullPointerException"
CLASS_CAST = "java.lang.ClassCastException"
OUT_OF_BOUNDS = "java.lang.ArrayIndexOutOfBoundsException"
ARRAY_STORE = "java.lang.ArrayStoreException"
NEGATIVE_SIZE = "java.lang.NegativeArraySizeException"
DIVISION_BY_ZERO = "java.lang.ArithmeticException"
FAILED_BEFORE = "java.lang.NoClassDefFoundError"

HEAP_OPERATIONS = {
    "some": "a value of the type, not null, tainted by what the operands hold",
    "any": "the same, or null",
    "foreign": "the same, from code that can make the application's objects, as reflection can",
    "quoting": "like `some`, for an exception; that it has the operands' taint is a guess",
    "part": "null, or some part of the first operand, tainted by what the others hold",
    "alias": "null, or a shared object of the type that the operands are or directly hold",
    "supplied": "an object of an entry's caller; the same one for the same type and operands",
    "guess": "the first operand, by the guess that the second one spells out; null marks the path",
    "narrow": "the operand, taken to be of the type",
    "share": "gives the operands to code that is not analysed; each may then hold the others",
    "held": "an application object that library code can reach from the operands, or null",
    "kept": "the same, but only those known to be of the application",
    "store": "lets both operands escape; the first may then hold the second",
    "either": "one of the operands; unlike `choose`, it does not split the path",
    "known": "whether the analysis knows which few constants the operand may be",
    "drop": "empties the family of fields that the second operand names, if the first is local",
    "copy": "a shallow copy of the operand",
    "class": "the operand's class",
    "taint": "the first operand with the kinds of taint in the second; the third is the source",
    "sanitise": "the first operand with the kinds of taint in the second made harmless",
    "decode": "the first operand with those kinds made harmful again",
}

COMPARISONS: dict[str, Callable[[int, int], bool]] = {
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}

_LONGEST_STRING = 300
_BITS = {"byte": 8, "short": 16, "int": 32, "long": 64}
_UNBOXED = {box: name for name, box in BOXES.items()}


class Unfoldable(Exception):
    pass


def _quotient(a: int, b: int) -> int:
    return abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1)


ARITHMETIC: dict[str, Callable[[int, int, int], int]] = {
    "add": lambda a, b, bits: a + b,
    "sub": lambda a, b, bits: a - b,
    "mul": lambda a, b, bits: a * b,
    "div": lambda a, b, bits: _quotient(a, b),
    "rem": lambda a, b, bits: a - b * _quotient(a, b),
    "and": lambda a, b, bits: a & b,
    "or": lambda a, b, bits: a | b,
    "xor": lambda a, b, bits: a ^ b,
    "shl": lambda a, b, bits: a << (b % bits),
    "shr": lambda a, b, bits: a >> (b % bits),
    "ushr": lambda a, b, bits: (a % (1 << bits)) >> (b % bits),
    "neg": lambda a, b, bits: -a,
    "cmp": lambda a, b, bits: (a > b) - (a < b),
}


def _needle(value: int | str) -> str:
    return value if isinstance(value, str) else chr(value)


def _slice(text: str, start: int, end: int | None = None) -> str:
    if not 0 <= start <= (len(text) if end is None else end) <= len(text):
        raise Unfoldable
    return text[start:end]


def _ascii(text: str) -> str:
    """For changes of case, which beyond ASCII, and for the letter i, depend on the locale."""
    if not text.isascii():
        raise Unfoldable
    return text


def _recase(text: str, dotted: str, change: Callable[[str], str]) -> str:
    if dotted in text:
        raise Unfoldable
    return change(_ascii(text))


def _hash(text: str) -> int:
    code = 0
    for character in text:
        code = wrap(31 * code + ord(character), "int")
    return code


def _parse(text: str) -> int:
    if not re.fullmatch(r"[-+]?[0-9]{1,9}", text):
        raise Unfoldable
    return int(text)


def _formats_character(pattern: str) -> bool:
    """Whether a format has a `%c`, which writes a number as the character of that code."""
    conversions = re.findall(r"%[-#+ ,(<$.0-9]*(.)", pattern, re.DOTALL)
    return "c" in conversions or "C" in conversions


TEXT: dict[str, Callable[..., int | str]] = {
    "length": len,
    "isEmpty": lambda text: not text,
    "hashCode": _hash,
    "charAt": lambda text, index: ord(_slice(text, index, index + 1)),
    "substring": _slice,
    "trim": lambda text: text.strip("".join(map(chr, range(33)))),
    "toLowerCase": lambda text: _recase(text, "I", str.lower),
    "toUpperCase": lambda text: _recase(text, "i", str.upper),
    "equalsIgnoreCase": lambda text, other: _ascii(text).lower() == _ascii(other).lower(),
    "startsWith": lambda text, start: text.startswith(start),
    "endsWith": lambda text, end: text.endswith(end),
    "contains": lambda text, part: _needle(part) in text,
    "indexOf": lambda text, part: text.find(_needle(part)),
    "lastIndexOf": lambda text, part: text.rfind(_needle(part)),
    "replace": lambda text, old, new: text.replace(_needle(old), _needle(new)),
    "parseInt": _parse,
    "formatsCharacter": _formats_character,
}
"""Methods of String, and tests of one, with the string first."""

RENDERING = frozenset({"concat", "show"})
"""Both join the text of their operands. `show` is for numbers and the like, whose text is inert."""

UNTAINTED = frozenset({"length", "indexOf", "lastIndexOf", "cmp", "show"})
"""Operations whose result, like any boolean, carries no taint."""

NAMES = frozenset({*HEAP_OPERATIONS, *ARITHMETIC, *TEXT, *RENDERING, "convert", "equals"})


def wrap(value: int, type_: str) -> int:
    if type_ == "char":
        return value & 0xFFFF
    half = 1 << (_BITS.get(type_, 32) - 1)
    return (value + half) % (2 * half) - half


def matches(text: str, pattern: str) -> bool:
    expression = ".*".join(map(re.escape, pattern.split("*")))
    return re.fullmatch(expression, text, re.IGNORECASE | re.DOTALL) is not None


def fold(name: str, type_: str, args: Sequence[Const]) -> Const:
    if name in ARITHMETIC:
        return _arithmetic(name, args[0], args[-1])
    if name == "convert":
        return _convert(args[0], type_)
    if name == "equals":
        return Const("int", int(args[0] == args[1]))
    try:
        result = "".join(map(_show, args)) if name in RENDERING else TEXT[name](*map(_plain, args))
    except (TypeError, ValueError, AttributeError) as error:
        raise Unfoldable from error
    if not isinstance(result, str):
        return Const("long" if type_ == "long" else "int", int(result))
    if len(result) > _LONGEST_STRING or re.search("[\ud800-\udfff]", result):
        raise Unfoldable
    return Const(STRING, result)


def _arithmetic(name: str, left: Const, right: Const) -> Const:
    if not isinstance(left.value, int) or not isinstance(right.value, int):
        raise Unfoldable
    if name in ("div", "rem") and right.value == 0:
        raise Unfoldable
    result = ARITHMETIC[name](left.value, right.value, _BITS.get(left.type, 32))
    return Const("int" if name == "cmp" else left.type, wrap(result, left.type))


def _convert(constant: Const, type_: str) -> Const:
    primitive = _UNBOXED.get(type_, type_)
    if not isinstance(constant.value, int) or primitive not in (*_BITS, "char", "boolean"):
        raise Unfoldable
    held_as = type_ if type_ in _UNBOXED or type_ == "long" else "int"
    return Const(held_as, wrap(constant.value, primitive))


def _plain(constant: Const) -> int | str:
    """Python counts code points and Java counts UTF-16 units: they agree only up to U+FFFF."""
    value = constant.value
    if isinstance(value, str) and constant.type == STRING and max(value, default="") <= "\uffff":
        return value
    if isinstance(value, int) and constant.type == "int":
        return value
    raise Unfoldable


def _show(constant: Const) -> str:
    kind, value = _UNBOXED.get(constant.type, constant.type), constant.value
    if kind == "null":
        return "null"
    if kind == "boolean":
        return "true" if value else "false"
    if kind == "char" and isinstance(value, int):
        return chr(value)
    if kind == STRING or kind in _BITS:
        return str(value)
    raise Unfoldable
