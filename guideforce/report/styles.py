"""Lines of styled text. Only here does an escape sequence get into a report."""

from collections.abc import Iterable, Sequence
from typing import TypeAlias
from unicodedata import combining, east_asian_width

from guideforce.report.escaping import printable

Line: TypeAlias = Sequence[str | tuple[str, str]]
"""Pieces of plain text, or of a style and text."""

_CODES = {
    "error": "1;31",
    "warning": "1;33",
    "note": "1;36",
    "good": "1;32",
    "frame": "1;34",
    "loop": "1;35",
    "strong": "1",
    "faint": "2",
}


def painted(lines: Iterable[Line], *, colour: bool = False) -> str:
    def paint(piece: str | tuple[str, str]) -> str:
        if isinstance(piece, str):
            return printable(piece)
        style, text = piece[0], printable(piece[1])
        return f"\x1b[{_CODES[style]}m{text}\x1b[0m" if colour and text.strip() else text

    return "".join("".join(map(paint, line)).rstrip() + "\n" for line in lines)


def columns(text: str) -> int:
    """How wide printable text is in a terminal."""
    if text.isascii():
        return len(text)
    return sum(1 + (east_asian_width(c) in "WF") for c in text if not combining(c))
