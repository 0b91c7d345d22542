"""The parsers. Working out their tables is a tenth of a small check, so the build does it.

The build runs this file too, so it imports nothing of the package.
"""

import shutil
from functools import cache
from hashlib import sha256
from pathlib import Path

import lark

_PACKAGE = Path(__file__).parent
_TABLES = _PACKAGE / "data" / "grammars"
_OPTIONS: dict[str, dict[str, object]] = {
    "automata/expressions.lark": {"start": "choice"},
    "automata/formulas.lark": {"start": "equivalence", "propagate_positions": True},
    "fj/fj.lark": {"start": ["program", "body"], "maybe_placeholders": True},
}


@cache
def parser(grammar: str) -> lark.Lark:
    try:
        with _stored(grammar).open("rb") as file:
            return lark.Lark.load(file)
    except FileNotFoundError:  # The grammar has been edited, or this is another release of lark.
        return _made(grammar)


def store_tables() -> None:
    shutil.rmtree(_TABLES, ignore_errors=True)
    _TABLES.mkdir(parents=True)
    for grammar in _OPTIONS:
        with _stored(grammar).open("wb") as file:
            _made(grammar).save(file)


def _made(grammar: str) -> lark.Lark:
    text = (_PACKAGE / grammar).read_text(encoding="utf-8")
    return lark.Lark(text, parser="lalr", **_OPTIONS[grammar])


def _stored(grammar: str) -> Path:
    settings = f"{lark.__version__} {_OPTIONS[grammar]}".encode()
    return _TABLES / sha256(settings + (_PACKAGE / grammar).read_bytes()).hexdigest()
