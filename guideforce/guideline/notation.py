"""Places a mistake inside a formula, an expression or a trace at its line of the file."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from guideforce.automata.expressions import ExpressionError
from guideforce.tomlfile import Item

_CONTEXT = 40


@contextmanager
def mistakes_at(item: Item) -> Iterator[None]:
    try:
        yield
    except ExpressionError as error:
        text = item.of(str)
        index = min(error.column - 1, len(text.rstrip()))
        start = text.rfind("\n", 0, index) + 1
        row = text[start:].partition("\n")[0]
        where = item.where
        if "\n" in text:
            first = where.line + text.count("\n", 0, index)
            lines = range(first, len(item.lines) + 1)
            where = replace(where, line=next((n for n in lines if row in item.lines[n - 1]), first))
        column = index - start
        shown = row[max(0, column - _CONTEXT) : column + _CONTEXT].strip()
        raise where.error(f'in "{shown}", at column {column + 1}: {error.message}') from error
