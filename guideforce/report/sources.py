"""The user's source files, for excerpts."""

import os
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path

from guideforce.textfile import decode


class Sources:
    def __init__(self, roots: Sequence[Path] = (), relative_to: Path | None = None) -> None:
        self._roots = roots
        self._base = (relative_to or Path.cwd()).resolve()
        self._lines: dict[str, list[str]] = {}

    def find(self, file: str) -> Path | None:
        """The name comes from a class file, and must not lead out of the roots."""
        if Path(file).is_absolute() or ".." in Path(file).parts or "\0" in file:
            return None
        found = next((root / file for root in self._roots if os.path.isfile(root / file)), None)
        if found is None and file.endswith(".kt"):
            namesakes = self._kotlin_files.get(Path(file).name, {})
            return next(iter(namesakes.values())) if len(namesakes) == 1 else None
        return found

    @cached_property
    def _kotlin_files(self) -> dict[str, dict[str, Path]]:
        """Kotlin's files may be in any folder. By name and real path, since roots may overlap."""
        found: dict[str, dict[str, Path]] = {}
        for folder, _, names in (each for root in self._roots for each in os.walk(root)):
            for path in (Path(folder, name) for name in names if name.endswith(".kt")):
                if os.path.isfile(path):
                    found.setdefault(path.name, {}).setdefault(os.path.realpath(path), path)
        return found

    def path(self, file: str) -> str:
        found = self.find(file)
        if found and found.resolve().is_relative_to(self._base):
            found = found.resolve().relative_to(self._base)
        return found.as_posix() if found else file

    def line(self, file: str, number: int | None) -> str:
        if not number or number > self.length(file):
            return ""
        return self._lines[file][number - 1].expandtabs(4)

    def length(self, file: str) -> int:
        if file not in self._lines:
            self._lines[file] = self._read(file).removesuffix("\n").split("\n")
        return len(self._lines[file])

    def _read(self, file: str) -> str:
        """An excerpt is only a help: a file that cannot be read or decoded fails no check."""
        found = self.find(file)
        data = found.read_bytes() if found and os.access(found, os.R_OK) else b""
        try:
            return decode(data)
        except UnicodeDecodeError:
            return decode(data.decode("cp1252", "replace").encode())
