"""A digest of values, files and folders, and the stamps that show whether a file was touched."""

import copy
import hashlib
import os
import stat
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

MOST_BYTES = 2 << 30
MOST_FILES = 500_000


class TooMuchError(Exception):
    """Reading it all would cost more than the cache saves."""


class Stamp(NamedTuple):
    inode: int
    modified: int
    changed: int


class Snapshot:
    def __init__(self) -> None:
        self.stamps: dict[str, Stamp] = {}
        self._hash = hashlib.sha256()
        self._bytes = self._files = 0

    @property
    def digest(self) -> str:
        """Of names and contents. The stamps play no part in it."""
        return self._hash.hexdigest()

    def copy(self) -> "Snapshot":
        other = copy.copy(self)
        other.stamps, other._hash = dict(self.stamps), self._hash.copy()
        return other

    def add_values(self, *values: object) -> None:
        self._hash.update(ascii(values).encode())

    def add(self, path: Path, is_wanted: Callable[[os.DirEntry[str]], bool] = bool) -> None:
        """A file; or what is wanted below a folder, through links; or that there is nothing."""
        self.add_values(os.path.realpath(path))
        pending, entered = [str(path)], set()
        while pending:
            name = pending.pop()
            try:
                found = os.stat(name)  # noqa: PTH116
            except (FileNotFoundError, NotADirectoryError):
                self.add_values(name, None)
                continue
            self._spend(found.st_size)
            self.stamps[name] = Stamp(found.st_ino, found.st_mtime_ns, found.st_ctime_ns)
            self.add_values(name, stat.S_IFMT(found.st_mode))
            if stat.S_ISREG(found.st_mode):
                self.add_values(_content_digest(name, found.st_size))
            elif stat.S_ISDIR(found.st_mode):
                self.add_values(real := os.path.realpath(name))
                if real not in entered:
                    entered.add(real)
                    with os.scandir(name) as entries:
                        pending += sorted(entry.path for entry in entries if is_wanted(entry))

    def _spend(self, size: int) -> None:
        self._bytes += size
        self._files += 1
        if self._bytes > MOST_BYTES or self._files > MOST_FILES:
            raise TooMuchError


def _content_digest(name: str, size: int) -> str:
    """`hashlib.file_digest` clears a large buffer for each of thousands of small files."""
    content = hashlib.sha256()
    with open(name, "rb", buffering=0) as file:  # noqa: PTH123
        while block := file.read(min(size + 1, 1 << 20)):
            content.update(block)
    return content.hexdigest()
