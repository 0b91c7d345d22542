"""Reads a TOML file so that each mistake is reported at its line, with a suggestion."""

import re
import tomllib
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from guideforce.errors import InputError, suggest
from guideforce.textfile import read_text

T = TypeVar("T")
_KINDS = {
    str: "a string",
    int: "a whole number",
    bool: "true or false",
    dict: "a table",
    list: "a list",
}


@dataclass(frozen=True)
class Location:
    file: Path
    line: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"

    def error(self, message: str) -> InputError:
        return InputError(f"{self}: {message}")


@dataclass(frozen=True)
class Item:
    """A value, and where it stands."""

    value: Any
    name: str
    where: Location
    lines: tuple[str, ...]

    def error(self, message: str) -> InputError:
        return self.where.error(message)

    def of(self, kind: type[T]) -> T:
        if type(self.value) is not kind:
            raise self.error(f"'{self.name}' must be {_KINDS[kind]}")
        return self.value

    def text(self) -> str:
        return self.of(str).strip()

    def choice(self, options: Iterable[str]) -> str:
        if (value := self.text()) not in (listed := list(options)):
            raise self.error(f"'{self.name}' cannot be '{value}'{suggest(value, listed)}")
        return value

    def table(self, known: Iterable[str] | None = None) -> dict[str, "Item"]:
        """The entries, in the file's order. With `known`, any other key is an error."""
        items = {key: self._entry(key, value) for key, value in self.of(dict).items()}
        allowed = list(items if known is None else known)
        for key, item in items.items():
            if key not in allowed:
                within = f" in '{self.name}'" if self.name else ""
                raise item.error(f"unknown key '{key}'{within}{suggest(key, allowed)}")
        return items

    def each(self) -> list["Item"]:
        """The elements of a list. A single value counts as a list of one."""
        if not isinstance(self.value, list):
            return [self]
        items: list[Item] = []
        for value in self.value:
            start = items[-1].where.line if items else self.where.line
            if isinstance(value, dict):
                opening = rf"""^\s*\[\[\s*["']?{re.escape(self.name)}\b"""
                after = start + bool(items)
                line = self._find(opening, after) or self._find(r"^[^#]*\{", after) or start
            else:
                line = self._find(_spelling(value), start) or start
            items.append(Item(value, self.name, Location(self.where.file, line), self.lines))
        return items

    def _entry(self, key: str, value: object) -> "Item":
        quoted = rf"""["']?{re.escape(key)}["']?"""
        pattern = rf"^\s*\[+(?:[^\]]*\.)?\s*{quoted}\s*[\].]|^(?:[^#]*[{{,.])?\s*{quoted}\s*[=.]"
        line = self._find(pattern, self.where.line) or self.where.line
        return Item(value, key, Location(self.where.file, line), self.lines)

    def _find(self, pattern: str, start: int) -> int | None:
        numbers = range(start, len(self.lines) + 1)
        return next((n for n in numbers if re.search(pattern, self.lines[n - 1])), None)


def _spelling(value: object) -> str:
    if isinstance(value, list):
        return r"\s*,\s*".join(map(_spelling, value))
    return rf"""["']{re.escape(value)}["']""" if isinstance(value, str) else ""


def load(path: Path) -> Item:
    text = read_text(path)
    lines = tuple(text.split("\n"))
    try:
        return Item(tomllib.loads(text), "", Location(path, 1), lines)
    except RecursionError as error:
        raise InputError(f"{path}: the values are nested too deeply") from error
    except ValueError as error:
        reason, _, place = str(error).rpartition(" (at ")
        found = re.match(r"line (\d+)", place)
        line = int(found[1]) if found else len(text.rstrip().split("\n"))
        curly = re.search("[\u201c\u201d\u2018\u2019\u00a0]", lines[line - 1])
        advice = (
            "replace typographic quotes and spaces by plain ones"
            if curly
            else "check the quotes, brackets and commas there"
        )
        raise Location(path, line).error(f"not valid TOML: {reason or error}; {advice}") from error
