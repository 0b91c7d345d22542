"""The user's source files, for excerpts."""

import os
from collections.abc import Sequence
from pathlib import Path

from guideforce.textfile import decode


def printable(text: str) -> str:
    """Text from the analysed code must not steer a terminal."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else c.encode("unicode_escape").decode() for c in text)


class Sources:
    def __init__(self, roots: Sequence[Path] = (), relative_to: Path | None = None) -> None:
        self._roots = roots
        self._base = (relative_to or Path.cwd()).resolve()
        self._lines: dict[str, list[str]] = {}

    def find(self, file: str) -> Path | None:
        """The name comes from a class file, and must not lead out of the roots."""
        if Path(file).is_absolute() or ".." in Path(file).parts or "\0" in file:
            return None
        return next((root / file for root in self._roots if os.path.isfile(root / file)), None)  # noqa: PTH113

    def path(self, file: str) -> str:
        found = self.find(file)
        if found and found.resolve().is_relative_to(self._base):
            found = found.resolve().relative_to(self._base)
        return found.as_posix() if found else file

    def line(self, file: str, number: int | None) -> str:
        if file not in self._lines:
            self._lines[file] = self._read(file)
        lines = self._lines[file]
        return lines[number - 1].expandtabs(4) if number and number <= len(lines) else ""

    def _read(self, file: str) -> list[str]:
        """An excerpt is only a help: a file that cannot be read or decoded does not fail a check."""
        found = self.find(file)
        data = found.read_bytes() if found and os.access(found, os.R_OK) else b""
        try:
            return decode(data).split("\n")
        except UnicodeDecodeError:
            return decode(data.decode("cp1252", "replace").encode()).split("\n")
